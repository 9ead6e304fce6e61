package io.fairseek.query.drive;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.block.Scratch;
import io.fairseek.store.block.Window;
import io.fairseek.store.kernel.BitOperation;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a cursor tree in two gears.
 *
 * <p>Each step is one fair seek of the whole tree, which skips whatever any leaf can rule out, and then one bounded
 * block from the bound that it reached: a window where the tree is dense, and a batch of candidates where it is sparse.
 * Between steps the driver can stop, and {@link #resumeKey()} is all that is needed to go on.
 */
public final class Driver implements AutoCloseable {
    /** The candidates that a leaf proposes for a full batch, and the keys handed out at once: 8 KiB of them. */
    public static final int FULL_BATCH = 1024;

    /** The first batch for a caller that may want only a few keys. Each further one is twice as large. */
    public static final int SMALL_BATCH = 16;

    private final BlockSeek root;
    private final Budget budget;
    private final @Nullable Slices slices;
    private final Scratch scratch = Scratch.acquire();
    private final Batch batch = scratch.batch();

    private int batchSize;
    private long blocks;

    // The keys next..last are still to be evaluated, unless the range is finished.
    private long next;
    private long last = Long.MAX_VALUE;
    private boolean rangeFinished;
    private boolean stopped;

    /** The latest block if it is a window with keys still to hand out, which start at {@link #word}. */
    private @Nullable Window window;

    private int word;

    /** Makes a driver for the keys from {@code first} on, whose first block has about {@code batchSize} candidates. */
    public Driver(BlockSeek root, long first, int batchSize, Budget budget) {
        this(root, first, batchSize, budget, null);
    }

    /** Makes one of several drivers, each with a cursor tree of its own, that take their keys from {@code slices}. */
    Driver(BlockSeek root, Slices slices, Budget budget) {
        this(root, Long.MIN_VALUE, FULL_BATCH, budget, slices);
        rangeFinished = true;
    }

    private Driver(BlockSeek root, long first, int batchSize, Budget budget, @Nullable Slices slices) {
        this.root = root;
        this.next = first;
        this.batchSize = batchSize;
        this.budget = budget;
        this.slices = slices;
    }

    /** Makes two seeks, and says whether they ran off the end. Many an empty result needs no more, and so no driver. */
    public static boolean provesEmpty(BlockSeek root, long first) {
        root.seek(first);
        root.seek(first);
        return root.isDone();
    }

    /** Returns the size of a first batch that suits a caller who wants {@code limit} keys. */
    public static int batchFor(long limit) {
        return Math.clamp(limit, SMALL_BATCH, FULL_BATCH);
    }

    /** Returns the keys of the latest {@link #step()}. The caller may change them. */
    public Batch batch() {
        return batch;
    }

    /**
     * Does a bounded amount of work, and leaves the next keys, possibly none, in {@link #batch()}. Returns false when
     * there are no more or the budget is spent.
     */
    public boolean step() {
        return step(null);
    }

    /** Steps, first showing any new window to {@code taker}, which clears the keys that it needs no list of. */
    public boolean step(@Nullable Consumer<Window> taker) {
        batch.size = 0;
        if (window == null) {
            if (!evaluateBlock(taker != null || root.narrows() ? BlockSeek.DENSE : BlockSeek.VERY_DENSE)) {
                return false;
            }
            if (window != null && taker != null) {
                taker.accept(window);
            }
        }
        if (window != null) {
            word = window.read(word, FULL_BATCH, batch);
            if (word == Window.WORDS) {
                releaseWindow();
            }
        }
        return true;
    }

    /** Counts the keys until there are no more, or {@code enough}, or the budget is spent. It may count past enough. */
    public long count(long enough) {
        long count = 0;
        for (batch.size = 0; count < enough && evaluateBlock(BlockSeek.DENSE); batch.size = 0) {
            count += window == null ? batch.size : window.count();
            releaseWindow();
        }
        return count;
    }

    /** Returns the {@link #resumeKey()} if the budget ended the work before the keys did. */
    public OptionalLong rest() {
        return stopped ? OptionalLong.of(resumeKey()) : OptionalLong.empty();
    }

    /** Returns the key below which everything has been handed out, once a step has been made that left work to do. */
    public long resumeKey() {
        return window == null ? next : Window.baseOf(window.first()) + (long) word * Long.SIZE;
    }

    /** Returns whether every key has been handed out. */
    public boolean isFinished() {
        return rangeFinished && window == null;
    }

    public long blocks() {
        return blocks;
    }

    @Override
    public void close() {
        releaseWindow();
        batch.close();
        scratch.close();
    }

    private boolean evaluateBlock(int denseEffort) {
        if (!hasWork()) {
            return false;
        }
        root.seek(next);
        long first = root.key();
        long end = last;
        if (root.isDone() || first > last) {
            rangeFinished = true;
            return slices != null;
        }
        blocks++;
        if (batchSize == FULL_BATCH && root.effort(first) >= denseEffort) {
            window = scratch.window(first);
            word = Window.wordOf(first);
            end = window.last();
            root.paint(window, BitOperation.COPY);
        } else {
            end = Math.min(end, root.reach(first, batchSize));
            root.collect(first, end, batch);
            batchSize = Math.min(FULL_BATCH, 2 * batchSize);
        }
        rangeFinished = end == last;
        next = rangeFinished ? last : end + 1;
        return true;
    }

    /** A slice that has been claimed is always finished, so that what was counted is all the keys below one. */
    private boolean hasWork() {
        if (slices == null) {
            stopped = !rangeFinished && budget.isSpentAfter(blocks);
            return !rangeFinished && !stopped;
        }
        if (rangeFinished) {
            Slices.Slice slice = slices.claim(root, budget);
            if (slice == null) {
                return false;
            }
            next = slice.first();
            last = slice.last();
        }
        return true;
    }

    private void releaseWindow() {
        if (window != null) {
            window.close();
            window = null;
        }
    }
}
