package io.fairseek.query.derive;

import io.fairseek.index.WeightType;
import io.fairseek.index.relation.RelationLayer;
import io.fairseek.index.relation.Trie;
import io.fairseek.index.sort.Tuples;
import io.fairseek.index.table.TableField;
import io.fairseek.query.join.Arithmetic;
import io.fairseek.query.join.Relation;
import io.fairseek.query.plan.Opener;
import io.fairseek.query.plan.Plan;
import io.fairseek.query.program.Backing;
import io.fairseek.query.program.Symbol;
import io.fairseek.query.program.TextIds;
import io.fairseek.store.block.BlockSeek;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Opens what a store holds as relations. */
final class StoredRelations {
    private StoredRelations() {}

    static Relation open(Symbol symbol, TextIds texts, Context context) {
        return switch (Objects.requireNonNull(symbol.backing())) {
            case Backing.OfRelation(List<RelationLayer> layers) -> relation(symbol, layers, context);
            case Backing.OfKeys(Plan plan) -> set(symbol, plan, context);
            case Backing.OfField(TableField field) -> FieldRelation.of(symbol, field, texts, context);
        };
    }

    private static Relation relation(Symbol symbol, List<RelationLayer> layers, Context context) {
        Map<List<Integer>, List<Trie>> orders = new LinkedHashMap<>();
        for (List<Integer> order : layers.getFirst().tries().keySet()) {
            orders.put(order, layers.stream().map(layer -> layer.trie(order)).toList());
        }
        WeightType type = layers.getFirst().weights();
        Arithmetic arithmetic = context.arithmetic();
        TrieRelation.Weights weights = type == WeightType.NONE || !arithmetic.readsStoredWeights()
                ? TrieRelation.Weights.IGNORED
                : type == arithmetic.type() ? TrieRelation.Weights.READ : TrieRelation.Weights.WIDENED;
        return new TrieRelation(symbol.name(), orders, weights, context);
    }

    /** A set is read in place, unless keys have been deleted from it since it was last merged. */
    private static Relation set(Symbol symbol, Plan plan, Context context) {
        List<Plan> parts = plan instanceof Plan.Or union ? union.inputs() : List.of(plan);
        if (parts.stream().allMatch(Plan.Column.class::isInstance)) {
            return new SetRelation(
                    symbol.name(), parts.stream().map(Plan.Column.class::cast).toList());
        }
        context.journal().note("built a temporary copy of " + symbol.name());
        return TrieRelation.of(symbol, keys(Opener.PLAIN.open(plan), context), false, context);
    }

    private static Tuples keys(BlockSeek cursor, Context context) {
        return new Tuples(1) {
            private long steps;

            @Override
            public boolean next() {
                if (cursor.isFound()) {
                    cursor.seekPast(cursor.key());
                }
                while (!cursor.isFound() && !cursor.isDone()) {
                    context.space().pace(++steps);
                    cursor.seek(cursor.key());
                }
                tuple[0] = cursor.key();
                return cursor.isFound();
            }
        };
    }
}
