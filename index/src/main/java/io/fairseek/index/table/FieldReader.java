package io.fairseek.index.table;

import io.fairseek.store.column.Ranks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks up the values of one field for batches of keys, which ascend from one batch to the next. For one thread. */
public final class FieldReader {
    private static final long[] NONE = {};

    private final TableField field;
    private final boolean several;
    private final List<Step> steps = new ArrayList<>();

    private long[] ids = NONE;

    // Where each key's codes lie in its layer, if any key has several.
    private long[] starts = NONE;
    private long[] counts = NONE;

    /** Keys that take their values from {@code part}, or lose them if there is none. */
    private record Step(Ranks keys, TableField.@Nullable Part part) {}

    public FieldReader(TableField field) {
        this.field = field;
        this.several = field.hasLists();
        List<TableField.Part> parts = field.parts();
        int next = 0;
        for (int level = 0; level < field.table().layers().size(); level++) {
            TableLayer layer = field.table().layers().get(level);
            if (layer.deleted() != 0 && !steps.isEmpty()) {
                steps.add(new Step(new Ranks(layer.pages(), layer.deleted()), null));
            }
            if (next < parts.size() && parts.get(next).level() == level) {
                steps.add(new Step(parts.get(next).values().ranks(), parts.get(next++)));
            }
        }
    }

    public TableField field() {
        return field;
    }

    /**
     * Looks up the first {@code size} of {@code keys}, at least one, which need not be keys of the table.
     *
     * @return the id of each key's least value, or {@link TableField#noValue()}, in an array that the next call reuses
     */
    public long[] load(long[] keys, int size) {
        if (ids.length < size) {
            ids = new long[Math.max(size, 2 * ids.length)];
            starts = several ? new long[ids.length] : NONE;
            counts = several ? new long[ids.length] : NONE;
        }
        int done = gatherOldest(keys, size) ? 1 : 0;
        if (done == 0) {
            Arrays.fill(ids, 0, size, field.noValue());
        }
        for (int i = done; i < steps.size(); i++) {
            apply(steps.get(i), keys, size);
        }
        return ids;
    }

    /** Returns how many values the loaded key at {@code index} has. */
    public long count(int index) {
        return ids[index] == field.noValue() ? 0 : several ? counts[index] : 1;
    }

    /** Returns the id of one of the values of the loaded key at {@code index}. They ascend with {@code position}. */
    public long id(int index, long position) {
        if (position == 0) {
            return ids[index];
        }
        TableField.Part part = field.partOf(ids[index]);
        return part.firstId() + part.values().codes().get(starts[index] + position);
    }

    /** Reads the oldest layer in one pass if its keys are consecutive and span the batch, as row numbers do. */
    private boolean gatherOldest(long[] keys, int size) {
        if (several || steps.isEmpty() || !steps.getFirst().keys.covers(keys[0], keys[size - 1])) {
            return false;
        }
        FieldLayer values = field.parts().getFirst().values();
        Gather.ascending(
                values.pages(),
                values.codes(),
                keys,
                0,
                size,
                steps.getFirst().keys.first(),
                ids);
        long none = values.distinct();
        if (none != field.noValue()
                && values.header().present() != values.header().domain()) {
            for (int i = 0; i < size; i++) {
                ids[i] = ids[i] == none ? field.noValue() : ids[i];
            }
        }
        return true;
    }

    private void apply(Step step, long[] keys, int size) {
        for (int i = 0; i < size && step.keys.meets(keys[i], keys[size - 1]); i++) {
            long rank = step.keys.of(keys[i]);
            if (rank != Ranks.ABSENT) {
                ids[i] = step.part == null ? field.noValue() : read(step.part, rank, i);
            }
        }
    }

    private long read(TableField.Part part, long rank, int index) {
        FieldLayer values = part.values();
        long start = values.start(rank);
        if (several) {
            starts[index] = start;
            counts[index] = values.start(rank + 1) - start;
        }
        long code = values.codes().get(start);
        return code == values.distinct() ? field.noValue() : part.firstId() + code;
    }
}
