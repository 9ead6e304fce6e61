package io.fairseek.query.join;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.column.ColumnSeek;
import io.fairseek.store.column.Marks;
import io.fairseek.store.kernel.SortedKeys;

/**
 * A copy of keys that stay the same while an inner variable moves. It is a cursor like any other, and also a bitmap,
 * so that each key of a moving input is tested against it with one load.
 */
final class Stencil extends BlockSeek {
    static final int MOST_KEYS = 1 << 16;

    /** Testing a key against the bitmap is about this many times quicker than seeking it in a column. */
    static final int ADVANTAGE = 16;

    /** A bitmap beyond 2 MiB would miss the cache on every test. */
    private static final long WIDEST_SPAN = 1 << 24;

    private final Marks marks = new Marks();
    private long[] keys = {};
    private int size;
    private int index;

    /** Takes the keys of {@code batch} in place of its own, unless they lie too far apart. */
    boolean load(Batch batch) {
        if (batch.size > 0 && Long.compareUnsigned(batch.keys[batch.size - 1] - batch.keys[0], WIDEST_SPAN) > 0) {
            return false;
        }
        marks.wipe(keys, size);
        size = batch.size;
        keys = keys.length < size ? new long[2 * size] : keys;
        System.arraycopy(batch.keys, 0, keys, 0, size);
        if (size > 0) {
            marks.mark(keys, size);
        }
        return true;
    }

    /** Becomes a fresh cursor. */
    Stencil open() {
        index = 0;
        bound(Long.MIN_VALUE);
        return this;
    }

    /** Returns whether no key is at or above {@code first}. */
    boolean endsBefore(long first) {
        return size == 0 || keys[size - 1] < first;
    }

    /** Counts the keys in {@code first..last} that {@code column} holds too. There is a key here. */
    long count(ColumnSeek column, long first, long last) {
        return marks.count(column, Math.max(first, keys[0]), Math.min(last, keys[size - 1]));
    }

    /** Appends the keys that {@link #count} counts, for a {@code column} that fits in one block of candidates. */
    void collect(ColumnSeek column, long first, long last, Batch out) {
        marks.collect(column, Math.max(first, keys[0]), Math.min(last, keys[size - 1]), out);
    }

    /** Overstates the size, so that the stencil leads only where that beats testing the other's keys. */
    @Override
    public long estimate() {
        return (long) ADVANTAGE * size;
    }

    @Override
    public long reach(long first, int count) {
        seek(first);
        return size - index <= count ? Long.MAX_VALUE : keys[index + count - 1];
    }

    @Override
    protected void advance(long target) {
        seeks++;
        index = SortedKeys.atLeast(keys, index, size, target);
        if (index == size) {
            done();
        } else {
            found(keys[index]);
        }
    }

    @Override
    protected void collectBlock(long first, long last, Batch out) {
        seek(first);
        out.add(keys, index, SortedKeys.above(keys, index, size, last));
    }

    @Override
    protected void siftBlock(Batch batch, int from, boolean keep) {
        if (!keep || size == 0) {
            super.siftBlock(batch, from, keep);
            return;
        }
        marks.sift(batch, from, keys[0], keys[size - 1]);
    }
}
