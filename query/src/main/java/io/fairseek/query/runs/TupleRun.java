package io.fairseek.query.runs;

import io.fairseek.index.scratch.TemporarySink;
import io.fairseek.index.sort.Tuples;
import io.fairseek.store.block.Batch;
import io.fairseek.store.column.Marks;
import io.fairseek.store.file.Layouts;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/**
 * A run: ascending tuples that lie end to end, each followed by its weight if it has one. Unlike a trie it costs next to
 * nothing to make. A small one is an array, and a large one lies in chunks off the heap. It never changes.
 */
public final class TupleRun {
    public static final TupleRun EMPTY = new TupleRun(1, new long[0]);

    /** With more rows than this for each key that is looked for, galloping beats reading them all. */
    private static final int MOST_ROWS_READ = 24;

    private static final MemorySegment[] NO_CHUNKS = {};

    private final int width;
    private final long size;
    private final long @Nullable [] array;
    private final MemorySegment[] chunks;

    /** The chunks up to here are borrowed from the space. Any others are parts of {@link #file}. */
    private final int borrowed;

    private final @Nullable TemporarySink file;
    private int returned;

    TupleRun(int width, long[] array) {
        this.width = width;
        this.size = array.length / width;
        this.array = array;
        this.chunks = NO_CHUNKS;
        this.borrowed = 0;
        this.file = null;
    }

    TupleRun(int width, long size, MemorySegment[] chunks, int borrowed, @Nullable TemporarySink file) {
        this.width = width;
        this.size = size;
        this.array = null;
        this.chunks = chunks;
        this.borrowed = borrowed;
        this.file = file;
    }

    public long size() {
        return size;
    }

    /** Returns a cursor over all the tuples. Two such compare by their first {@code arity} numbers. */
    public Tuples tuples(int arity) {
        return new Tuples(width) {
            private long row;

            @Override
            public boolean next() {
                if (row == size) {
                    return false;
                }
                read(row++, tuple);
                return true;
            }

            @Override
            public int compareCurrent(Tuples other) {
                return compare(tuple, 0, other.tuple, 0, arity);
            }
        };
    }

    public long get(long row, int column) {
        return number(row * width + column);
    }

    /** Copies {@code count} of the numbers that lie end to end. */
    void copy(long index, long[] out, int at, int count) {
        if (array != null) {
            System.arraycopy(array, (int) index, out, at, count);
            return;
        }
        // Most stretches of a merge are a few rows, for which setting up a bulk copy would cost more.
        for (int i = 0; i < count; i++) {
            out[at + i] = inChunks(index + i);
        }
    }

    private long number(long index) {
        return array == null ? inChunks(index) : array[(int) index];
    }

    private long inChunks(long index) {
        return chunks[(int) (index >>> Space.CHUNK_SHIFT)].getAtIndex(Layouts.LONG, index & (Space.CHUNK_NUMBERS - 1));
    }

    /** Gallops to the first row in {@code from..to} whose key in {@code column}, which ascends there, is at least {@code key}. */
    long atLeast(long from, long to, int column, long key) {
        long below = from - 1;
        long step = 1;
        while (below + step < to && get(below + step, column) < key) {
            below += step;
            step <<= 1;
        }
        for (long span = Math.min(step, to - below); span > 1; ) {
            long half = span >>> 1;
            below += get(below + half, column) < key ? half : 0;
            span -= half;
        }
        return below + 1;
    }

    /**
     * Gallops from the row {@code from} to the one with the first {@code arity} keys of {@code tuple}. If there is none, it
     * returns the complement of the row where it would be.
     */
    long search(long from, long[] tuple, int arity) {
        long below = from - 1;
        long step = 1;
        int order = 1;
        while (below + step < size && (order = compare(below + step, tuple, arity)) < 0) {
            below += step;
            step <<= 1;
        }
        long above = Math.min(below + step, size);
        while (order != 0 && above - below > 1) {
            long middle = (below + above) >>> 1;
            order = compare(middle, tuple, arity);
            below = order < 0 ? middle : below;
            above = order < 0 ? above : middle;
        }
        return order == 0 ? above : ~above;
    }

    /** Unmarks those of the keys of {@code batch} that end one of the rows {@code from..to}, which differ in nothing else. */
    void strike(long from, long to, Batch batch, Marks marks) {
        if (to - from <= (long) MOST_ROWS_READ * batch.size) {
            for (long index = from * width + width - 1; index < to * width; index += width) {
                marks.unmark(number(index));
            }
            return;
        }
        long row = from;
        for (int i = 0; i < batch.size && (row = atLeast(row, to, width - 1, batch.keys[i])) < to; i++) {
            marks.unmark(get(row, width - 1));
        }
    }

    void read(long row, long[] tuple) {
        for (int column = 0; column < width; column++) {
            tuple[column] = get(row, column);
        }
    }

    long above(long from, long to, int column, long key) {
        return key == Long.MAX_VALUE ? to : atLeast(from, to, column, key + 1);
    }

    /** Gives back the chunks that hold only rows before {@code row}, which must not be read again. */
    void releaseBefore(long row, Space space) {
        giveBack(Math.min(borrowed, (row * width) >>> Space.CHUNK_SHIFT), space);
    }

    /** Gives back the memory. The run must not be read again. */
    void release(Space space) {
        if (array != null) {
            space.charge(-size * width * Long.BYTES);
        }
        giveBack(borrowed, space);
        if (file != null) {
            space.release(file);
        }
    }

    private void giveBack(long end, Space space) {
        while (returned < end) {
            space.giveBack(chunks[returned++]);
        }
    }

    private int compare(long row, long[] tuple, int arity) {
        for (int column = 0; column < arity; column++) {
            long key = get(row, column);
            if (key != tuple[column]) {
                return key < tuple[column] ? -1 : 1;
            }
        }
        return 0;
    }
}
