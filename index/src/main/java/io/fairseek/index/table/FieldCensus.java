package io.fairseek.index.table;

import io.fairseek.index.BuildOptions;
import io.fairseek.index.scratch.LongArray;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.store.column.ColumnSeek;
import java.util.PriorityQueue;

/** How many values a field has, how many keys have one, and the bytes that it takes. */
public record FieldCensus(long distinct, long keys, long bytes) {
    /** Reads the headers of a table with one layer, the values of one that never lost a key, and else the whole field. */
    public static FieldCensus of(TableField field) {
        long bytes = 0;
        for (TableField.Part part : field.parts()) {
            bytes += part.values().header().bytes();
        }
        if (field.parts().isEmpty()) {
            return new FieldCensus(0, 0, 0);
        }
        if (field.table().layers().stream().anyMatch(layer -> layer.deleted() != 0)) {
            return count(field, bytes);
        }
        long keys = 0;
        for (TableField.Part part : field.parts()) {
            keys += new ColumnSeek(part.values().pages(), part.values().header().present()).size();
        }
        return new FieldCensus(field.parts().size() == 1 ? field.noValue() : distinct(field), keys, bytes);
    }

    /** Merges the ascending values of the layers, each of which some key has. */
    private static long distinct(TableField field) {
        PriorityQueue<Long> heads = new PriorityQueue<>(field::compare);
        field.parts().forEach(part -> heads.add(part.firstId()));
        long distinct = 0;
        for (long previous = 0; !heads.isEmpty(); ) {
            long id = heads.remove();
            distinct += distinct == 0 || field.compare(previous, id) != 0 ? 1 : 0;
            previous = id;
            if (id + 1 < field.noValue() && field.partIndex(id + 1) == field.partIndex(id)) {
                heads.add(id + 1);
            }
        }
        return distinct;
    }

    private static FieldCensus count(TableField field, long bytes) {
        long words = Math.ceilDiv(field.noValue(), Long.SIZE);
        Workspace workspace = Workspace.of(BuildOptions.defaults());
        try (LongArray ids = new LongArray(words, workspace);
                LongArray ordinals = new LongArray(words, workspace)) {
            long[] keys = {0};
            long[] previous = {0};
            field.forEach((key, id) -> {
                keys[0] += keys[0] == 0 || key != previous[0] ? 1 : 0;
                previous[0] = key;
                mark(ids, id);
            });
            long distinct = 0;
            for (long id = 0; id < field.noValue(); id++) {
                distinct += isMarked(ids, id) && mark(ordinals, field.ordinal(id)) ? 1 : 0;
            }
            return new FieldCensus(distinct, keys[0], bytes);
        }
    }

    private static boolean isMarked(LongArray bits, long index) {
        return (bits.get(index / Long.SIZE) & (1L << index)) != 0;
    }

    /** Sets a bit, and returns whether it was clear. */
    private static boolean mark(LongArray bits, long index) {
        boolean fresh = !isMarked(bits, index);
        bits.set(index / Long.SIZE, bits.get(index / Long.SIZE) | 1L << index);
        return fresh;
    }
}
