package io.fairseek.query.source;

import io.fairseek.store.InvalidInputException;
import io.fairseek.store.block.Batch;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.block.Window;
import java.util.function.LongUnaryOperator;

/** Gallops over strictly ascending keys that can be read by their index, wherever they lie. */
public final class IndexedSeek extends BlockSeek {
    private final LongUnaryOperator keys;
    private long size;
    private long index;

    /** Takes a function from each index below {@code size} to its key. */
    public IndexedSeek(long size, LongUnaryOperator keys) {
        this.keys = keys;
        this.size = size;
    }

    /** Makes a cursor over an array, which it does not copy. */
    public static IndexedSeek of(long[] keys) {
        return new IndexedSeek(keys.length, i -> keys[(int) i]);
    }

    /** Returns {@code keys}, having checked that they ascend strictly. */
    public static long[] requireAscending(long[] keys) {
        for (int i = 1; i < keys.length; i++) {
            requireAscending(i, keys[i - 1], keys[i]);
        }
        return keys;
    }

    /** Becomes a fresh cursor over the first {@code count} keys that its function now gives, allocating nothing. */
    public void open(long count) {
        size = count;
        index = 0;
        bound(Long.MIN_VALUE);
    }

    /** Returns the index of the key that is found. */
    public long index() {
        return index;
    }

    @Override
    protected void advance(long target) {
        seeks++;
        index = firstAtLeast(target);
        if (index == size) {
            done();
        } else {
            found(keys.applyAsLong(index));
        }
    }

    @Override
    public long estimate() {
        return size;
    }

    @Override
    public long reach(long first, int count) {
        seek(first);
        return isDone() || index + count >= size
                ? Long.MAX_VALUE
                : Math.max(key(), keys.applyAsLong(index + count - 1));
    }

    @Override
    public int effort(long first) {
        seek(first);
        return isDone() ? 0 : (int) Math.min(Window.KEYS, firstAtLeast(Window.lastOf(first)) - index);
    }

    @Override
    protected void collectBlock(long first, long last, Batch out) {
        seek(first);
        for (long next = key(); !isDone() && index < size && next <= last; ) {
            long key = next;
            out.add(key);
            if (++index < size) {
                next = keys.applyAsLong(index);
                requireAscending(index, key, next);
            }
        }
    }

    private long firstAtLeast(long target) {
        long below = index - 1;
        long step = 1;
        while (below + step < size && keys.applyAsLong(below + step) < target) {
            below += step;
            step <<= 1;
        }
        for (long span = Math.min(step, size - below); span > 1; ) {
            long half = span >>> 1;
            below += keys.applyAsLong(below + half) < target ? half : 0;
            span -= half;
        }
        return below + 1;
    }

    private static void requireAscending(long index, long previous, long key) {
        if (key <= previous) {
            throw new InvalidInputException("a cursor needs strictly ascending keys, but " + key + " at index " + index
                    + " follows " + previous + ". Sort them and remove repeats");
        }
    }
}
