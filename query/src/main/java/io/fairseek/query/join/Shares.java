package io.fairseek.query.join;

import io.fairseek.store.LimitException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Deals one join out among threads. It starts whole, and a thread that has work splits off part of what is left
 * whenever another has none. A hub is therefore shared too, one variable further down.
 */
public final class Shares {
    private final Deque<Share> waiting = new ArrayDeque<>(List.of(Share.WHOLE));
    private int working;
    private int idle;
    private boolean abandoned;
    private volatile boolean wanted;

    /** Waits for a share, after which the caller must call {@link #finish}. Returns null when all the work is done. */
    public synchronized @Nullable Share take() {
        idle++;
        try {
            while (waiting.isEmpty() && working > 0 && !abandoned) {
                wanted = true;
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LimitException("the query was interrupted");
        }
        idle--;
        Share share = abandoned ? null : waiting.poll();
        working += share == null ? 0 : 1;
        wanted = abandoned || idle > waiting.size();
        return share;
    }

    /** Splits {@code join} above the depth {@code limit} if a thread is idle. Returns whether work should go on. */
    public boolean offer(Join join, int limit) {
        return !wanted || split(join, limit);
    }

    public synchronized void finish() {
        working--;
        notifyAll();
    }

    /** Stops every thread, because one has failed. */
    public synchronized void abandon() {
        abandoned = true;
        wanted = true;
        notifyAll();
    }

    private synchronized boolean split(Join join, int limit) {
        Share share = abandoned ? null : join.spare(limit);
        if (share != null) {
            waiting.add(share);
            wanted = idle > waiting.size();
            notifyAll();
        }
        return !abandoned;
    }
}
