package io.fairseek.store.block;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Lends windows and batches to the cursors of one running query, which give them back in the reverse order.
 *
 * <p>A cursor borrows for the length of one block operation, so a query holds as many as its tree is deep, however
 * much data it reads. Closing hands the scratch on to the next query, which spares a short query the cost of zeroing
 * fresh memory.
 */
public final class Scratch implements AutoCloseable {
    /** What a very deep or very wide query has made beyond this is left to the collector. */
    private static final long MOST_BYTES_KEPT = 2 << 20;

    /** Threads are spread over these. An entry is made on first use, and a race to do so only wastes one. */
    private static final Scratch[] SHARED = new Scratch[64];

    private final AtomicBoolean inUse = new AtomicBoolean();

    // Stacks with counters, so that lending stores no reference, which would cost a collector's barrier.
    private final List<Window> windows = new ArrayList<>();
    private final List<Batch> batches = new ArrayList<>();
    private int windowsLent;
    private int batchesLent;
    private long bytes;

    /** Returns a scratch that belongs to the caller until it is closed. */
    public static Scratch acquire() {
        int slot = (int) Thread.currentThread().threadId() & (SHARED.length - 1);
        for (int next = slot; next < slot + 4; next++) {
            Scratch shared = SHARED[next & (SHARED.length - 1)];
            if (shared == null) {
                shared = new Scratch();
                SHARED[next & (SHARED.length - 1)] = shared;
            }
            if (!shared.inUse.get() && shared.inUse.compareAndSet(false, true)) {
                return shared;
            }
        }
        return new Scratch();
    }

    /** Lends a window over the keys from {@code first} to the end of their window. Its bits are arbitrary. */
    public Window window(long first) {
        if (windowsLent == windows.size()) {
            windows.add(new Window(this));
            grew(Window.WORDS);
        }
        Window window = windows.get(windowsLent++);
        window.moveTo(first);
        return window;
    }

    /** Lends an empty batch. */
    public Batch batch() {
        if (batchesLent == batches.size()) {
            batches.add(new Batch(this));
        }
        Batch batch = batches.get(batchesLent++);
        batch.size = 0;
        return batch;
    }

    void takeBackWindow() {
        windowsLent--;
    }

    void takeBackBatch() {
        batchesLent--;
    }

    void grew(int longs) {
        bytes += (long) longs * Long.BYTES;
    }

    @Override
    public void close() {
        windowsLent = 0;
        batchesLent = 0;
        if (bytes > MOST_BYTES_KEPT) {
            windows.clear();
            batches.clear();
            bytes = 0;
        }
        inUse.setRelease(false);
    }
}
