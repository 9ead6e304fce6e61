package io.fairseek.index.table.build;

import io.fairseek.index.scratch.TemporarySink;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.index.table.Gather;
import io.fairseek.store.column.PackedLongs;
import io.fairseek.store.file.Layouts;
import io.fairseek.store.file.Pages;
import io.fairseek.store.file.Sink;
import io.fairseek.store.file.Tape;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Holds the values of a build, field by field, until its keys are known.
 *
 * <p>Values wait on the heap until there are enough for a <i>group</i>. A group is a chunk for each field, followed by
 * a directory of them. A chunk is its rows and its numbers, each packed as offsets from their least.
 */
final class Spool implements AutoCloseable {
    private static final int LARGEST_GROUP = 1 << 18;
    private static final int SMALLEST_GROUP = 1 << 10;

    /** A waiting value is two numbers, in arrays that may be twice as long as is needed. */
    private static final int BYTES_PER_VALUE = 32;

    // A chunk's entry in the directory. The rows are 0 if they are consecutive.
    private static final int COUNT = 0;
    private static final int FIRST_ROW = 1;
    private static final int ROWS = 2;
    private static final int LEAST = 3;
    private static final int NUMBERS = 4;
    private static final int ENTRY_NUMBERS = 5;

    private final TemporarySink sink;
    private final Tape directories;
    private final Waiting[] fields;
    private final int groupSize;
    private int waiting;

    private @Nullable Pages pages;
    private long groups;

    Spool(int fieldCount, Workspace workspace) {
        this.sink = new TemporarySink(workspace.share(2));
        this.directories = sink.newTape();
        this.fields = new Waiting[fieldCount];
        Arrays.setAll(fields, _ -> new Waiting());
        this.groupSize = Math.clamp(workspace.memory() / 2 / BYTES_PER_VALUE, SMALLEST_GROUP, LARGEST_GROUP);
    }

    void add(int field, long row, long number) {
        fields[field].add(row, number);
        if (++waiting == groupSize) {
            writeGroup();
        }
    }

    /** Ends the adding. From then on any thread may read. */
    void finish() {
        writeGroup();
        groups = sink.align(Long.BYTES);
        directories.replay(sink::writeLong);
        pages = sink.finish();
    }

    long count(int field) {
        return fields[field].total;
    }

    long least(int field) {
        return fields[field].least;
    }

    long greatest(int field) {
        return fields[field].greatest;
    }

    /** Returns the values of a field as they were added, with their rows in the place of ranks. */
    Pairs pairs(int field) {
        return new Reader(Objects.requireNonNull(pages, "the spool is not finished"), field);
    }

    @Override
    public void close() {
        try (sink) {
            directories.close();
        }
    }

    private void writeGroup() {
        long[] directory = new long[fields.length * ENTRY_NUMBERS];
        for (int field = 0; field < fields.length; field++) {
            fields[field].writeChunk(sink, directory, field * ENTRY_NUMBERS);
        }
        directories.add(sink.align(Long.BYTES));
        for (long number : directory) {
            sink.writeLong(number);
        }
        waiting = 0;
    }

    /** The values of one field that are not yet in a group, and what is known of all its values. */
    private static final class Waiting {
        private long[] rows = new long[1];
        private long[] numbers = new long[1];
        private int size;

        private long total;
        private long least = Long.MAX_VALUE;
        private long greatest = Long.MIN_VALUE;

        void add(long row, long number) {
            if (size == rows.length) {
                resize(2 * size);
            }
            rows[size] = row;
            numbers[size++] = number;
        }

        void writeChunk(Sink sink, long[] directory, int entry) {
            if (size > 0) {
                long low = Long.MAX_VALUE;
                long high = Long.MIN_VALUE;
                boolean consecutive = true;
                for (int i = 0; i < size; i++) {
                    low = Math.min(low, numbers[i]);
                    high = Math.max(high, numbers[i]);
                    consecutive &= rows[i] == rows[0] + i;
                }
                directory[entry + COUNT] = size;
                directory[entry + FIRST_ROW] = rows[0];
                directory[entry + ROWS] = consecutive ? 0 : pack(sink, rows, rows[0], rows[size - 1]);
                directory[entry + LEAST] = low;
                directory[entry + NUMBERS] = pack(sink, numbers, low, high);
                total += size;
                least = Math.min(least, low);
                greatest = Math.max(greatest, high);
            }
            if (rows.length > 2 * size + 2) {
                resize(size + 1);
            }
            size = 0;
        }

        private long pack(Sink sink, long[] array, long low, long high) {
            PackedLongs.Writer packed = new PackedLongs.Writer(sink, high - low);
            for (int i = 0; i < size; i++) {
                packed.add(array[i] - low);
            }
            return packed.reference();
        }

        private void resize(int capacity) {
            rows = Arrays.copyOf(rows, capacity);
            numbers = Arrays.copyOf(numbers, capacity);
        }
    }

    private final class Reader extends Pairs {
        private final Pages spooled;
        private final int field;
        private final long[] entry = new long[ENTRY_NUMBERS];
        private long group;
        private long position;

        Reader(Pages spooled, int field) {
            super(count(field));
            this.spooled = spooled;
            this.field = field;
        }

        @Override
        int next() {
            while (position == entry[COUNT]) {
                if (group == directories.size()) {
                    return 0;
                }
                long at = spooled.getLong(groups + Long.BYTES * group++) + (long) field * ENTRY_NUMBERS * Long.BYTES;
                MemorySegment.copy(spooled.memory(), Layouts.LONG, at, entry, 0, ENTRY_NUMBERS);
                position = 0;
            }
            int size = (int) Math.min(ranks.length, entry[COUNT] - position);
            for (int i = 0; i < size; i++) {
                ranks[i] = position + i;
            }
            unpack(entry[NUMBERS], entry[LEAST], size, values);
            unpack(entry[ROWS], entry[FIRST_ROW], size, ranks);
            position += size;
            return size;
        }

        /** Reads the offsets at the positions that {@link #ranks} holds. Without a reference, those are the offsets. */
        private void unpack(long reference, long base, int size, long[] out) {
            if (reference != 0) {
                Gather.ascending(spooled, new PackedLongs(spooled, reference), ranks, 0, size, 0, out);
            }
            for (int i = 0; i < size; i++) {
                out[i] += base;
            }
        }
    }
}
