package io.fairseek.index.table.build;

import io.fairseek.index.table.Sketch;
import io.fairseek.store.column.ColumnWriter;
import io.fairseek.store.column.PackedLongs;
import io.fairseek.store.file.Sink;
import io.fairseek.store.file.Tape;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The half of a field that leads from a value to its keys, once written.
 *
 * @param pairs how many keys all the postings hold together
 * @param binEnds for each bin of the {@link Sketch}, the first code of a later one
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and a hot loop reads the array.
record Postings(long distinct, long pairs, FieldSource.Values values, long columns, long before, long[] binEnds) {
    /** Writes the postings and the values, or returns null if there are none. */
    static @Nullable Postings write(Sink sink, LayerKeys keys, FieldSource source, Pairs byValue) {
        try (Tape numbers = sink.newTape();
                Tape columns = sink.newTape();
                Tape before = sink.newTape()) {
            long pairs = writeColumns(sink, keys, byValue, numbers, columns, before);
            if (pairs == 0) {
                return null;
            }
            FieldSource.Values values = source.writeValues(sink, numbers);
            PackedLongs.Writer references = new PackedLongs.Writer(sink, -1L);
            columns.replay(references::add);
            PackedLongs.Writer counts = new PackedLongs.Writer(sink, pairs);
            before.replay(counts::add);

            return new Postings(
                    numbers.size(), pairs, values, references.reference(), counts.reference(), binEnds(before, pairs));
        }
    }

    private static long writeColumns(
            Sink sink, LayerKeys keys, Pairs byValue, Tape numbers, Tape columns, Tape before) {
        long pairs = 0;
        long number = 0;
        long rank = 0;
        try (ColumnWriter column = new ColumnWriter(sink, false)) {
            for (int size; (size = byValue.next()) > 0; ) {
                for (int i = 0; i < size; i++) {
                    if (pairs == 0 || byValue.values[i] != number) {
                        if (pairs > 0) {
                            columns.add(column.finish());
                        }
                        number = byValue.values[i];
                        numbers.add(number);
                        before.add(pairs);
                    } else if (byValue.ranks[i] == rank) {
                        continue;
                    }
                    rank = byValue.ranks[i];
                    column.add(keys.key(rank));
                    pairs++;
                }
            }
            columns.add(column.finish());
            before.add(pairs);
        }
        return pairs;
    }

    private static long[] binEnds(Tape before, long pairs) {
        long[] ends = new long[Sketch.BINS];
        long[] start = {0};
        before.replay(end -> {
            ends[Sketch.bin(start[0], end, pairs)] += end > 0 ? 1 : 0;
            start[0] = end;
        });
        Arrays.parallelPrefix(ends, Long::sum);
        return ends;
    }
}
