package io.fairseek.store.block;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Lends windows and batches to the cursors of one running query.
 *
 * <p>A cursor borrows for the length of one block operation, so a query holds as many as its tree is deep, however
 * much data it reads. Closing hands the scratch on to the next query, which spares a short query the cost of zeroing
 * fresh memory.
 */
public final class Scratch implements AutoCloseable {
    private static final int SLOTS = 64;

    /** Slots lie this many references apart, so that two threads do not share a cache line. */
    private static final int SPACING = 32;

    /** A scratch that a very deep or very wide query has grown past this is left to the collector. */
    private static final long MOST_BYTES_KEPT = 2 << 20;

    private static final AtomicReferenceArray<@Nullable Scratch> IDLE = new AtomicReferenceArray<>(SLOTS * SPACING);

    private @Nullable Window freeWindows;
    private @Nullable Batch freeBatches;
    private long bytes;

    /** Returns a scratch that belongs to the caller until it is closed. */
    public static Scratch acquire() {
        Scratch idle = IDLE.getAndSet(slot(), null);
        return idle == null ? new Scratch() : idle;
    }

    /** Lends a window over the keys from {@code first} to the end of their window. Its bits are arbitrary. */
    public Window window(long first) {
        Window window = freeWindows;
        if (window == null) {
            window = new Window(this);
            grew(Window.WORDS);
        } else {
            freeWindows = window.nextFree;
        }
        window.moveTo(first);
        return window;
    }

    /** Lends an empty batch. */
    public Batch batch() {
        Batch batch = freeBatches;
        if (batch == null) {
            return new Batch(this);
        }
        freeBatches = batch.nextFree;
        batch.size = 0;
        return batch;
    }

    /** Returns how much memory has been made for lending. */
    public long bytes() {
        return bytes;
    }

    void takeBack(Window window) {
        window.nextFree = freeWindows;
        freeWindows = window;
    }

    void takeBack(Batch batch) {
        batch.nextFree = freeBatches;
        freeBatches = batch;
    }

    void grew(int longs) {
        bytes += (long) longs * Long.BYTES;
    }

    @Override
    public void close() {
        if (bytes <= MOST_BYTES_KEPT) {
            IDLE.setRelease(slot(), this);
        }
    }

    private static int slot() {
        return (int) (Thread.currentThread().threadId() & (SLOTS - 1)) * SPACING;
    }
}
