package io.fairseek.store.block;

import io.fairseek.store.kernel.Kernels;
import io.fairseek.store.kernel.SortedKeys;
import java.util.Arrays;

/**
 * The block of the sparse gear: a short array of keys. Cursors work on its <i>tail</i>, the keys from some index on,
 * which are strictly ascending. Closing returns it to its {@link Scratch}.
 */
public final class Batch implements AutoCloseable {
    /** Finding a difference between two arrays costs as much as walking past this many keys. */
    private static final int FEW_LEFT = 16;

    public long[] keys = {};
    public int size;

    private final Scratch scratch;

    Batch(Scratch scratch) {
        this.scratch = scratch;
    }

    public Scratch scratch() {
        return scratch;
    }

    /** Makes room for {@code more} keys after the present ones, and returns the array. */
    public long[] reserve(int more) {
        if (more > keys.length - size) {
            int length = Math.max(Math.max(64, 2 * keys.length), size + more);
            scratch.grew(length - keys.length);
            keys = Arrays.copyOf(keys, length);
        }
        return keys;
    }

    public void add(long key) {
        long[] room = reserve(1);
        room[size++] = key;
    }

    /** Appends {@code source[from..to)}. */
    public void add(long[] source, int from, int to) {
        System.arraycopy(source, from, reserve(to - from), size, to - from);
        size += to - from;
    }

    /** Appends the {@code count} consecutive keys that start at {@code first}. */
    public void addRun(long first, int count) {
        Kernels.ACTIVE.listRun(first, count, reserve(count + Kernels.SLACK), size);
        size += count;
    }

    /** Appends {@code base + i} for each bit {@code i} that is set in {@code word}. */
    public void addBits(long base, long word) {
        size = Kernels.listWord(base, word, reserve(Long.SIZE + Kernels.SLACK), size);
    }

    /** Turns round a tail whose keys were added in descending order. */
    public void reverseTail(int from) {
        for (int low = from, high = size - 1; low < high; low++, high--) {
            long key = keys[low];
            keys[low] = keys[high];
            keys[high] = key;
        }
    }

    /** Borrows a batch that holds a copy of the tail. */
    public Batch copyOfTail(int from) {
        Batch copy = scratch.batch();
        copy.add(keys, from, size);
        return copy;
    }

    /** Replaces the tail with the keys of {@code other}, which is left holding anything. */
    public void replaceTail(int from, Batch other) {
        if (from == 0) {
            long[] mine = keys;
            keys = other.keys;
            size = other.size;
            other.keys = mine;
            other.size = 0;
        } else {
            size = from;
            add(other.keys, 0, other.size);
        }
    }

    /** Removes from the tail the keys of {@code some}, all of which are in it. */
    public void removeFromTail(int from, Batch some) {
        if (size - from - some.size < some.size / FEW_LEFT) {
            keepStrangers(from, some);
            return;
        }
        int next = some.size == 0 ? size : SortedKeys.atLeast(keys, from, size, some.keys[0]);
        int out = next;
        for (int i = 0; i < some.size; next++) {
            long key = keys[next];
            int removed = key == some.keys[i] ? 1 : 0;
            keys[out] = key;
            out += removed ^ 1;
            i += removed;
        }
        size = SortedKeys.moveDown(keys, next, size, out);
    }

    /** Does the same where few keys will be left, by skipping from one difference between the two to the next. */
    private void keepStrangers(int from, Batch some) {
        int out = from;
        for (int next = from, i = 0, same; (same = Arrays.mismatch(keys, next, size, some.keys, i, some.size)) >= 0; ) {
            keys[out++] = keys[next + same];
            next += same + 1;
            i += same;
        }
        size = out;
    }

    /**
     * Makes one ascending tail of two, which start at {@code from} and {@code middle}. A key in both is kept once if
     * {@code keepShared}, and otherwise dropped.
     */
    public void mergeTails(int from, int middle, boolean keepShared) {
        if (from == middle || middle == size || keys[middle - 1] < keys[middle]) {
            return;
        }
        try (Batch merged = scratch.batch()) {
            merged.size = SortedKeys.merge(keys, from, middle, size, merged.reserve(size - from), 0, keepShared);
            replaceTail(from, merged);
        }
    }

    @Override
    public void close() {
        scratch.takeBackBatch();
    }
}
