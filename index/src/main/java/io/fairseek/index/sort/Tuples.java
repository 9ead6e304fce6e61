package io.fairseek.index.sort;

import java.util.List;

/** A cursor over tuples of one width, ordered column by column as signed numbers. */
public abstract class Tuples implements Sorted<Tuples> {
    /** The current tuple. Only {@link #next()} writes to it. */
    public final long[] tuple;

    protected Tuples(int width) {
        this.tuple = new long[width];
    }

    /** Merges {@code inputs}, keeping every repeat. */
    public static Tuples merge(int width, List<? extends Tuples> inputs) {
        return inputs.size() == 1 ? inputs.getFirst() : new MergedTuples(width, inputs, false);
    }

    /** Merges {@code inputs}, each without repeats. Of equal tuples it gives that of the earliest input. */
    public static Tuples union(int width, List<? extends Tuples> inputs) {
        return inputs.size() == 1 ? inputs.getFirst() : new MergedTuples(width, inputs, true);
    }

    @Override
    public final long lead() {
        return tuple[0];
    }

    @Override
    public int compareCurrent(Tuples other) {
        return compare(tuple, 0, other.tuple, 0, tuple.length);
    }

    /** Compares {@code width} numbers at two places. For so few, a loop beats {@code Arrays.compare}. */
    public static int compare(long[] left, int leftStart, long[] right, int rightStart, int width) {
        for (int i = 0; i < width; i++) {
            if (left[leftStart + i] != right[rightStart + i]) {
                return left[leftStart + i] < right[rightStart + i] ? -1 : 1;
            }
        }
        return 0;
    }

    /** Copies {@code width} numbers. For one or two, plain stores beat a call. */
    public static void copy(long[] from, int fromStart, long[] to, int toStart, int width) {
        to[toStart] = from[fromStart];
        if (width == 2) {
            to[toStart + 1] = from[fromStart + 1];
        } else if (width > 2) {
            System.arraycopy(from, fromStart, to, toStart, width);
        }
    }
}
