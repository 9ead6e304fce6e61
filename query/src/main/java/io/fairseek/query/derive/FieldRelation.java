package io.fairseek.query.derive;

import io.fairseek.index.table.FieldLayer;
import io.fairseek.index.table.TableField;
import io.fairseek.query.join.Arithmetic;
import io.fairseek.query.join.IndexedLevel;
import io.fairseek.query.join.Level;
import io.fairseek.query.join.Relation;
import io.fairseek.query.join.TrieLevel;
import io.fairseek.query.program.Symbol;
import io.fairseek.query.program.TextIds;
import io.fairseek.query.runs.Pile;
import io.fairseek.query.runs.Space;
import io.fairseek.query.runs.TupleRun;
import io.fairseek.store.block.Batch;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.block.Scratch;
import io.fairseek.store.column.ColumnSeek;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A field of a table as pairs of a key and a value, read in place both ways: from a key to its codes, and from a value
 * to its posting. Only a table with changes that are not yet merged is copied.
 */
final class FieldRelation implements Relation {
    private final String name;
    private final FieldLayer values;
    private final Supplier<LongUnaryOperator> translators;
    private final boolean keysAscendWithCodes;
    private final Context context;

    /** Where text has ids from elsewhere: the pairs of an id and a code, made when first needed. */
    private @Nullable TupleRun codesById;

    private FieldRelation(Symbol symbol, TableField field, TextIds texts, Context context) {
        this.name = symbol.name();
        this.values = field.parts().getFirst().values();
        this.keysAscendWithCodes = !field.isText() || texts.keepsCodes(symbol);
        this.translators = () ->
                !field.isText() ? values::number : keysAscendWithCodes ? code -> code : new Translator(field, texts);
        this.context = context;
    }

    static Relation of(Symbol symbol, TableField field, TextIds texts, Context context) {
        if (field.table().layers().size() == 1 && !field.parts().isEmpty()) {
            return new FieldRelation(symbol, field, texts, context);
        }
        Space space = context.space();
        Pile pairs = new Pile(2, Arithmetic.NONE, space, space.share(2));
        LongUnaryOperator keyOf = field.isText() ? new Translator(field, texts) : field::number;
        long[] pair = new long[2];
        field.forEach((key, id) -> {
            pair[0] = key;
            pair[1] = keyOf.applyAsLong(id);
            pairs.add(pair);
        });
        context.journal().note("built a temporary copy of " + symbol.name());
        Relation copy = TrieRelation.of(symbol, pairs.sorted(), false, context);
        pairs.clear();
        return copy;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isWeighted() {
        return false;
    }

    @Override
    public long size() {
        return values.before(values.distinct());
    }

    @Override
    public long distinct(int column) {
        return column == 0 ? new ColumnSeek(values.pages(), values.header().present()).size() : values.distinct();
    }

    @Override
    public double orderingCost(List<Integer> columns) {
        boolean sorts = !columns.isEmpty() && columns.getFirst() == 1 && !keysAscendWithCodes && codesById == null;
        return sorts ? TrieRelation.SORTING * values.distinct() : 0;
    }

    @Override
    public List<Level> open(List<Integer> columns) {
        return (columns.getFirst() == 0 ? byKey() : byValue()).subList(0, columns.size());
    }

    private List<Level> byKey() {
        TrieLevel ranks = TrieLevel.of(values.pages(), values.header().domain());
        LongUnaryOperator keyOf = translators.get();
        Batch own = new Scratch().batch();
        IndexedLevel below = new IndexedLevel(index -> own.keys[(int) index]);
        Level keys = new Parent(TrieLevel.of(values.pages(), values.header().present()), (key, found) -> {
            own.size = 0;
            if (found && ranks.choose(key)) {
                for (long i = values.start(ranks.rank()), end = values.start(ranks.rank() + 1); i < end; i++) {
                    own.add(keyOf.applyAsLong(values.codes().get(i)));
                }
                Arrays.sort(own.keys, 0, own.size);
            }
            below.aim(own.size);
        });
        return List.of(keys, below);
    }

    private List<Level> byValue() {
        TupleRun sorted = keysAscendWithCodes ? null : codesById();
        IndexedLevel distinct = new IndexedLevel(sorted == null ? translators.get() : row -> sorted.get(row, 0));
        distinct.aim(values.distinct());
        TrieLevel below = TrieLevel.of(values.pages(), TrieLevel.NOTHING);
        Level above = new Parent(
                distinct,
                (_, found) -> below.aim(
                        found
                                ? values.posting(sorted == null ? distinct.index() : sorted.get(distinct.index(), 1))
                                : TrieLevel.NOTHING));
        return List.of(above, below);
    }

    private TupleRun codesById() {
        if (codesById == null) {
            Space space = context.space();
            Pile pairs = new Pile(2, Arithmetic.NONE, space, space.share(2));
            LongUnaryOperator idOf = translators.get();
            for (long[] pair = {0, 0}; pair[1] < values.distinct(); pair[1]++) {
                pair[0] = idOf.applyAsLong(pair[1]);
                pairs.add(pair);
            }
            codesById = space.rows(pairs.sorted());
            pairs.clear();
            context.journal().note("built a temporary order of the texts of " + name);
        }
        return codesById;
    }

    /** A level that is told how to aim the one below it. */
    private static final class Parent extends Level {
        private interface Aim {
            void under(long key, boolean found);
        }

        private final Level keys;
        private final Aim aim;

        Parent(Level keys, Aim aim) {
            this.keys = keys;
            this.aim = aim;
        }

        @Override
        public BlockSeek open() {
            return keys.open();
        }

        @Override
        public long size() {
            return keys.size();
        }

        @Override
        public boolean choose(long key) {
            boolean found = keys.choose(key);
            aim.under(key, found);
            return found;
        }

        @Override
        public long seeks() {
            return keys.seeks();
        }
    }
}
