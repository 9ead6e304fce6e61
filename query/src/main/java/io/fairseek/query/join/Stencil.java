package io.fairseek.query.join;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.column.ColumnSeek;
import io.fairseek.store.column.Marks;
import io.fairseek.store.column.ShortColumns;
import io.fairseek.store.file.Pages;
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
    private int work;

    // The first and the last key. With no key, they make an empty range.
    private long lowest = Long.MAX_VALUE;
    private long highest = Long.MIN_VALUE;

    /** Takes the keys of {@code batch} in place of its own, unless they lie too far apart or include the largest. */
    boolean load(Batch batch) {
        long last = batch.size == 0 ? 0 : batch.keys[batch.size - 1];
        if (batch.size > 0 && (last == Long.MAX_VALUE || Long.compareUnsigned(last - batch.keys[0], WIDEST_SPAN) > 0)) {
            return false;
        }
        marks.wipe(keys, size);
        size = batch.size;
        keys = keys.length < size ? new long[2 * size] : keys;
        System.arraycopy(batch.keys, 0, keys, 0, size);
        lowest = size == 0 ? Long.MAX_VALUE : keys[0];
        highest = size == 0 ? Long.MIN_VALUE : keys[size - 1];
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
        return size == 0 || highest < first;
    }

    int size() {
        return size;
    }

    long keyAt(int rank) {
        return keys[rank];
    }

    /** Returns the rank of one of its keys. */
    int rankOf(long key) {
        return marks.rank(key);
    }

    int countBelow(long key) {
        return SortedKeys.atLeast(keys, 0, size, key);
    }

    int countThrough(long key) {
        return SortedKeys.above(keys, 0, size, key);
    }

    /** Returns about how many keys {@link #count} or {@link #collect} has read since the last call. */
    int takeWork() {
        int taken = work;
        work = 0;
        return taken;
    }

    /** Says whether {@code column} is short, and not so much longer than this that seeking in it would be quicker. */
    boolean readsThrough(long column) {
        return ShortColumns.isShort(column, ADVANTAGE * (size + 2));
    }

    /** Counts the keys of a column that it {@link #readsThrough}, from one of its own keys to another. */
    int countShort(Pages pages, long column, long first, long last) {
        seeks++;
        return marks.countShort(pages, column, first, last);
    }

    /** Appends the keys that {@link #countShort} counts, in descending order. */
    void collectShort(Pages pages, long column, long first, long last, Batch out) {
        seeks++;
        marks.collectShort(pages, column, first, last, out);
    }

    /** Counts the keys in {@code first..last} that {@code level} holds too, reading whichever has fewer. */
    long count(TrieLevel level, long first, long last) {
        long from = Math.max(first, lowest);
        long to = Math.min(last, highest);
        if (from > to) {
            return 0;
        }
        if (readsThrough(level.column())) {
            return countShort(level.pages(), level.column(), from, to);
        }
        ColumnSeek column = level.open();
        if (isQuickerToTest(column)) {
            return marks.count(column, from, to);
        }
        long count = 0;
        for (int i = countBelow(from); i < size && keys[i] <= to; i++) {
            column.seek(keys[i]);
            count += column.isFound() && column.key() == keys[i] ? 1 : 0;
        }
        return count;
    }

    /** Appends the keys that {@link #count} counts. */
    void collect(TrieLevel level, long first, long last, Batch out) {
        long from = Math.max(first, lowest);
        long to = Math.min(last, highest);
        if (from > to) {
            return;
        }
        int tail = out.size;
        if (readsThrough(level.column())) {
            collectShort(level.pages(), level.column(), from, to, out);
            out.reverseTail(tail);
            return;
        }
        ColumnSeek column = level.open();
        if (isQuickerToTest(column)) {
            column.collect(from, to, out);
            marks.sift(out, tail, from, to);
        } else {
            out.add(keys, countBelow(from), countThrough(to));
            column.sift(out, tail, true);
        }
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
        marks.sift(batch, from, lowest, highest);
    }

    /** Says whether testing the keys of {@code column} beats seeking these in it, and notes the work of the better. */
    private boolean isQuickerToTest(ColumnSeek column) {
        work += (int) Math.min(column.size(), estimate()) / ADVANTAGE;
        return column.size() <= estimate();
    }
}
