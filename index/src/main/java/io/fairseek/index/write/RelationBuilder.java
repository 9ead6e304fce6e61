package io.fairseek.index.write;

import io.fairseek.index.KeyType;
import io.fairseek.index.RelationSchema;
import io.fairseek.index.WeightType;
import io.fairseek.index.catalog.Draft;
import io.fairseek.index.catalog.StoredKeys;
import io.fairseek.index.relation.RelationWriter;
import io.fairseek.store.InvalidInputException;

/**
 * Takes the tuples of a relation, in any order and with repeats, and sorts them within the writer's memory. For one
 * thread. A tuple is its keys in column order, then its weight if the relation has weights; it is complete with the last.
 *
 * {@snippet :
 * edges.add(1, 2);
 * roads.key("Bern").key("Thun").weight(28);
 * }
 *
 * <p>The change counts only once {@link #finish} has returned. Closing the writer frees an unfinished builder.
 */
public final class RelationBuilder {
    private final Draft draft;
    private final RelationWriter writer;
    private final KeyType[] columns;
    private final WeightType weights;
    private final long[] tuple;
    private int filled;

    RelationBuilder(Draft draft, RelationSchema schema) {
        this.draft = draft;
        this.writer = new RelationWriter(draft, schema);
        this.columns = schema.columns().toArray(KeyType[]::new);
        this.weights = schema.weights();
        this.tuple = new long[columns.length + (weights == WeightType.NONE ? 0 : 1)];
    }

    /** Takes all the keys of a tuple whose columns are integers. */
    public RelationBuilder add(long... keys) {
        if (filled != 0 || keys.length != columns.length) {
            throw misplaced("a tuple of " + keys.length + " keys");
        }
        for (long key : keys) {
            key(key);
        }
        return this;
    }

    /** Takes the key for the next column, which holds integers. */
    public RelationBuilder key(long key) {
        if (filled == columns.length || columns[filled] == KeyType.TEXT) {
            throw misplaced("an integer key");
        }
        return put(key ^ StoredKeys.flip(columns[filled]));
    }

    /** Takes the key for the next column, which holds text. */
    public RelationBuilder key(String key) {
        if (filled == columns.length || columns[filled] != KeyType.TEXT) {
            throw misplaced("a text key");
        }
        return put(writer.provisionalId(key));
    }

    /** Takes the weight for the keys just given. Floating weights take it as the nearest double. */
    public RelationBuilder weight(long weight) {
        if (filled != columns.length) {
            throw misplaced("a weight");
        }
        return put(weights == WeightType.INT ? weight : Double.doubleToLongBits((double) weight));
    }

    /** Takes the floating weight for the keys just given. */
    public RelationBuilder weight(double weight) {
        if (filled != columns.length || weights != WeightType.FLOAT) {
            throw misplaced("a floating weight");
        }
        return put(Double.doubleToLongBits(weight));
    }

    /**
     * Completes the change, for the next {@link StoreWriter#commit}, and returns how many distinct tuples it wrote.
     *
     * @throws InvalidInputException if a tuple has weights that the schema's rule cannot combine
     */
    public long finish() {
        if (filled != 0) {
            throw misplaced("the end of its tuples");
        }
        return writer.finish();
    }

    /** Gives up the change, unless it is finished, so that the writer can go on without it. */
    public void discard() {
        draft.discard();
    }

    private RelationBuilder put(long value) {
        tuple[filled++] = value;
        if (filled == tuple.length) {
            filled = 0;
            writer.add(tuple);
        }
        return this;
    }

    private RuntimeException misplaced(String given) {
        String expected = filled < columns.length
                ? "the " + columns[filled] + " key of column " + (filled + 1) + " of " + columns.length
                : (weights == WeightType.INT ? "an integer" : "a floating") + " weight";
        return draft.fail(new InvalidInputException(
                "the relation " + draft.name() + " was given " + given + " where it needs " + expected));
    }
}
