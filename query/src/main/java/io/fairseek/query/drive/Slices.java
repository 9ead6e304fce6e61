package io.fairseek.query.drive;

import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.block.Window;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Deals out the key range to the drivers of one query, in ascending slices.
 *
 * <p>A driver that is free sizes the next slice with its own cursor, so slices hold about equal work however the keys
 * are skewed, and no thread waits for another until the end.
 */
public final class Slices {
    /** Enough candidates to make claiming a slice negligible, and few enough to end soon after a deadline. */
    private static final int SLICE_KEYS = 1 << 15;

    /** The keys {@code first..last}. A slice ends with a window, so that no window is painted by two drivers. */
    record Slice(long first, long last) {}

    private long next;
    private long dealt;
    private boolean finished;
    private boolean abandoned;

    public Slices(long first) {
        this.next = first;
    }

    /** Makes a driver that works on slices until none is left. */
    public Driver driver(BlockSeek root, Budget budget) {
        return new Driver(root, this, budget);
    }

    /** Deals out no more, because one of the drivers has failed. */
    public synchronized void abandon() {
        abandoned = true;
    }

    /** Returns the first key that was not dealt out, if the budget was spent before the end. */
    public synchronized OptionalLong rest() {
        return finished ? OptionalLong.empty() : OptionalLong.of(next);
    }

    synchronized @Nullable Slice claim(BlockSeek root, Budget budget) {
        if (finished || abandoned || budget.isSpentAfter(dealt)) {
            return null;
        }
        dealt++;
        root.seek(next);
        long first = root.key();
        long last = root.isDone() ? Long.MAX_VALUE : Window.lastOf(root.reach(first, SLICE_KEYS));
        finished = last == Long.MAX_VALUE;
        next = finished ? last : last + 1;
        return new Slice(first, last);
    }
}
