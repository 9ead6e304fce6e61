package io.fairseek.store.kernel;

/** Searches and merges of strictly ascending keys on the heap. */
public final class SortedKeys {
    /** A merge copies keys in stretches of this many while one side is that far ahead, as clustered keys often are. */
    private static final int STRETCH = 8;

    /** Most targets are among the next few keys, which a search therefore looks at one by one. */
    private static final int NEAR = 16;

    private SortedKeys() {}

    /** Returns the first index in {@code from..to} whose key is at least {@code target}, or {@code to}. Gallops. */
    public static int atLeast(long[] keys, int from, int to, long target) {
        if (from == to || keys[to - 1] < target) {
            return to;
        }
        for (int near = from; near < from + NEAR; near++) {
            if (keys[near] >= target) {
                return near;
            }
        }
        int below = from + NEAR - 1;
        int step = NEAR;
        while (step < to - below && keys[below + step] < target) {
            below += step;
            step <<= 2;
        }
        for (int span = Math.min(step, to - below); span > 1; ) {
            int half = span >>> 1;
            below += keys[below + half] < target ? half : 0;
            span -= half;
        }
        return below + 1;
    }

    /** Returns the first index in {@code from..to} whose key is above {@code target}, or {@code to}. */
    public static int above(long[] keys, int from, int to, long target) {
        return target == Long.MAX_VALUE ? to : atLeast(keys, from, to, target + 1);
    }

    /** Moves {@code keys[from..to)} down to index {@code out}, and returns where they now end. */
    public static int moveDown(long[] keys, int from, int to, int out) {
        if (out != from && from != to) {
            System.arraycopy(keys, from, keys, out, to - from);
        }
        return out + to - from;
    }

    /**
     * Merges {@code keys[from..middle)} and {@code keys[middle..to)} to {@code target[out]}, which has room for them all,
     * and returns the end of the result. A key on both sides is written once if {@code keepShared}, and otherwise not at all.
     */
    public static int merge(long[] keys, int from, int middle, int to, long[] target, int out, boolean keepShared) {
        int shared = keepShared ? 1 : 0;
        int i = from;
        int j = middle;
        int leftEnd = middle;
        int rightEnd = to;
        int end = out + to - from;
        int back = end;
        // Each step waits for the one before it. Working from both ends gives the processor two to do at once.
        while (leftEnd - i >= 2 * STRETCH
                && rightEnd - j >= 2 * STRETCH
                && keys[i + 2 * STRETCH - 1] >= keys[j]
                && keys[j + 2 * STRETCH - 1] >= keys[i]) {
            for (int step = 0; step < STRETCH; step++) {
                long left = keys[i];
                long right = keys[j];
                int takeLeft = left <= right ? 1 : 0;
                int takeRight = right <= left ? 1 : 0;
                target[out] = Math.min(left, right);
                out += (takeLeft ^ takeRight) | shared;
                i += takeLeft;
                j += takeRight;

                left = keys[leftEnd - 1];
                right = keys[rightEnd - 1];
                takeLeft = left >= right ? 1 : 0;
                takeRight = right >= left ? 1 : 0;
                target[back - 1] = Math.max(left, right);
                back -= (takeLeft ^ takeRight) | shared;
                leftEnd -= takeLeft;
                rightEnd -= takeRight;
            }
        }
        return moveDown(target, back, end, mergeForwards(keys, i, leftEnd, j, rightEnd, target, out, shared));
    }

    private static int mergeForwards(
            long[] keys, int i, int middle, int j, int to, long[] target, int out, int shared) {
        while (i < middle && j < to) {
            if (i + STRETCH <= middle && keys[i + STRETCH - 1] < keys[j]) {
                int end = atLeast(keys, i + STRETCH, middle, keys[j]);
                out = copy(keys, i, end, target, out);
                i = end;
            } else if (j + STRETCH <= to && keys[j + STRETCH - 1] < keys[i]) {
                int end = atLeast(keys, j + STRETCH, to, keys[i]);
                out = copy(keys, j, end, target, out);
                j = end;
            } else {
                for (int steps = Math.min(STRETCH, Math.min(middle - i, to - j)); steps > 0; steps--) {
                    long left = keys[i];
                    long right = keys[j];
                    int takeLeft = left <= right ? 1 : 0;
                    int takeRight = right <= left ? 1 : 0;
                    target[out] = Math.min(left, right);
                    out += (takeLeft ^ takeRight) | shared;
                    i += takeLeft;
                    j += takeRight;
                }
            }
        }
        return copy(keys, j, to, target, copy(keys, i, middle, target, out));
    }

    private static int copy(long[] keys, int from, int to, long[] target, int out) {
        System.arraycopy(keys, from, target, out, to - from);
        return out + to - from;
    }
}
