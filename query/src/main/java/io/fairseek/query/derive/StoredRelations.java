package io.fairseek.query.derive;

import io.fairseek.index.WeightType;
import io.fairseek.index.catalog.Kind;
import io.fairseek.index.catalog.Stored;
import io.fairseek.index.relation.RelationLayer;
import io.fairseek.index.relation.Trie;
import io.fairseek.index.sort.Tuples;
import io.fairseek.query.bind.Sets;
import io.fairseek.query.join.Arithmetic;
import io.fairseek.query.join.Relation;
import io.fairseek.query.plan.Opener;
import io.fairseek.query.plan.Plan;
import io.fairseek.query.program.Symbol;
import io.fairseek.store.block.BlockSeek;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Opens what a store holds as relations. */
final class StoredRelations {
    private StoredRelations() {}

    static Relation open(Symbol symbol, Stored stored, Context context) {
        return stored.kind() == Kind.RELATION ? relation(stored, context) : set(symbol, stored, context);
    }

    /** Returns the type of the weights of {@code symbol}. */
    static WeightType weights(Symbol symbol) {
        Stored stored = symbol.stored();
        return stored != null && stored.kind() == Kind.RELATION
                ? RelationLayer.of(stored.layers().getLast()).weights()
                : WeightType.NONE;
    }

    private static Relation relation(Stored stored, Context context) {
        List<RelationLayer> layers = RelationLayer.of(stored.layers()).reversed();
        Map<List<Integer>, List<Trie>> orders = new LinkedHashMap<>();
        for (List<Integer> order : layers.getFirst().tries().keySet()) {
            orders.put(order, layers.stream().map(layer -> layer.trie(order)).toList());
        }
        WeightType type = layers.getFirst().weights();
        Arithmetic arithmetic = context.arithmetic();
        TrieRelation.Weights weights = type == WeightType.NONE || !arithmetic.readsStoredWeights()
                ? TrieRelation.Weights.IGNORED
                : type == arithmetic.type() ? TrieRelation.Weights.READ : TrieRelation.Weights.WIDENED;
        return new TrieRelation(stored.name(), orders, weights, context);
    }

    /** A set is read in place, unless keys have been deleted from it since it was last merged. */
    private static Relation set(Symbol symbol, Stored stored, Context context) {
        Plan plan = Sets.plan(stored);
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
