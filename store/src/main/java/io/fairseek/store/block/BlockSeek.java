package io.fairseek.store.block;

import io.fairseek.store.Seek;
import io.fairseek.store.kernel.BitOperation;

/**
 * A cursor that can also decide a whole block of keys at once.
 *
 * <p>There are three block operations. {@link #collect} proposes members, {@link #sift} tests someone else's proposals,
 * and {@link #paint} works on a bitmap. Each gives up the members below its block, as a seek would, and leaves the
 * cursor past the block. Two estimates, {@link #reach} and {@link #effort}, let a driver size a block and choose a
 * gear; they too may give up the members below {@code first}.
 *
 * <p>Every operation has a default in terms of {@link #seek}. The defaults are slow, and they are the definition that
 * an override must equal.
 */
public abstract class BlockSeek extends Seek {
    /**
     * The {@link #effort} from which a window beats a batch. Clearing, combining and counting a window costs about as
     * much as proposing and testing this many keys.
     */
    public static final int DENSE = 1024;

    /** The {@link #effort} from which a window wins even if its keys must then be listed. More need not be told. */
    public static final int VERY_DENSE = 4 * DENSE;

    /** Seeks that this cursor has worked on, for explaining a query. */
    protected long seeks;

    private long blocks;

    /** Returns {@code cursor} itself if it has block operations, and otherwise a wrapper with the default ones. */
    public static BlockSeek of(Seek cursor) {
        return cursor instanceof BlockSeek blockSeek ? blockSeek : new ForeignSeek(cursor);
    }

    public final long seeks() {
        return seeks;
    }

    public final long blocks() {
        return blocks;
    }

    /** Guesses how many members a fresh cursor has, for ordering inputs. {@link Long#MAX_VALUE} means no idea. */
    public long estimate() {
        return Long.MAX_VALUE;
    }

    /**
     * Returns how far a block that starts at {@code first} may extend if each leaf is to propose about {@code keys}
     * candidates at most. The answer is at least {@code first}, and larger for a sparser cursor.
     */
    public long reach(long first, int keys) {
        long start = Math.max(first, key());
        return start > Long.MAX_VALUE - keys ? Long.MAX_VALUE : start + keys - 1;
    }

    /**
     * Guesses the cost of collecting from {@code first} to the end of its window, where copying one stored key costs
     * one. Zero suits a cursor that is no faster at painting than at collecting.
     */
    public int effort(long first) {
        return 0;
    }

    /** Returns whether it tends to keep few of its candidates, so that a window that it paints is quick to list. */
    public boolean narrows() {
        return false;
    }

    /**
     * Appends the members in {@code first..last} to {@code out}. So that the work is bounded, {@code last} is within
     * the latest {@link #reach} or in the window of {@code first}.
     */
    public final void collect(long first, long last, Batch out) {
        if (enters(last)) {
            collectBlock(Math.max(first, key()), last, out);
            leave(last);
        }
    }

    /** Leaves in the tail of {@code batch} only the members, or if not {@code keep}, only the others. */
    public final void sift(Batch batch, int from, boolean keep) {
        if (from == batch.size) {
            return;
        }
        long last = batch.keys[batch.size - 1];
        if (enters(last)) {
            siftBlock(batch, from, keep);
            leave(last);
        } else if (keep) {
            batch.size = from;
        }
    }

    /** Applies the members in {@code window} to its bits. */
    public final void paint(Window window, BitOperation operation) {
        if (enters(window.last())) {
            paintBlock(window, operation);
            leave(window.last());
        } else if (operation.clearsGaps()) {
            window.clear();
        }
    }

    /** Does the work of {@link #collect}. The cursor is not done, and {@code key() <= first <= last}. */
    protected void collectBlock(long first, long last, Batch out) {
        for (seek(first); !isDone() && key() <= last; ) {
            if (isFound()) {
                out.add(key());
                seekPast(key());
            } else {
                seek(key());
            }
        }
    }

    /** Does the work of {@link #sift}. The cursor is not done, and its bound is not above the last candidate. */
    protected void siftBlock(Batch batch, int from, boolean keep) {
        int out = from;
        for (int i = from; i < batch.size; i++) {
            long candidate = batch.keys[i];
            if (decide(candidate) == keep) {
                batch.keys[out++] = candidate;
            }
        }
        batch.size = out;
    }

    /** Does the work of {@link #paint}. The cursor is not done, and its bound is not beyond the window. */
    protected void paintBlock(Window window, BitOperation operation) {
        try (Batch batch = window.scratch().batch()) {
            if (operation == BitOperation.AND) {
                window.read(0, Integer.MAX_VALUE, batch);
                sift(batch, 0, true);
                window.apply(BitOperation.COPY, batch);
            } else {
                collectBlock(Math.max(window.first(), key()), window.last(), batch);
                window.apply(operation, batch);
            }
        }
    }

    /** Sifts by way of the opposite question, for a cursor that answers only that one directly. */
    protected final void siftByComplement(Batch batch, int from, boolean keep) {
        try (Batch unwanted = batch.copyOfTail(from)) {
            siftBlock(unwanted, 0, !keep);
            batch.removeFromTail(from, unwanted);
        }
    }

    /** Paints by way of a copy, for an operation that cannot be handed down to the inputs. */
    protected final void paintByCopy(Window window, BitOperation operation) {
        try (Window copy = window.scratch().window(window.first())) {
            paintBlock(copy, BitOperation.COPY);
            window.apply(operation, copy);
        }
    }

    /** Stands where {@code other} stands. */
    protected final void follow(Seek other) {
        if (other.isDone()) {
            done();
        } else if (other.isFound()) {
            found(other.key());
        } else {
            bound(other.key());
        }
    }

    /** Seeks until {@code candidate} is decided, which the progress law bounds, and says whether it is a member. */
    private boolean decide(long candidate) {
        while (!isDone() && (key() < candidate || (key() == candidate && !isFound()))) {
            seek(candidate);
        }
        return isFound() && key() == candidate;
    }

    private boolean enters(long last) {
        if (isDone() || key() > last) {
            return false;
        }
        blocks++;
        return true;
    }

    private void leave(long last) {
        if (!isDone() && key() <= last) {
            past(last);
        }
    }
}
