package io.fairseek.query.cursor;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.block.Scratch;
import io.fairseek.store.block.Window;
import io.fairseek.store.kernel.BitOperation;

/**
 * A union of so many inputs that visiting one costs a cache miss, which is more than its few keys in a window do.
 *
 * <p>While it is asked for one window after another, it drains each input into several windows at one visit, and
 * serves those from memory. The number doubles up to a limit, so the work that a jump wastes stays within a constant.
 */
final class WideUnion extends BlockSeek {
    /** From about here the processor no longer fetches ahead in all the inputs at once. */
    static final int FEWEST_INPUTS = 64;

    /** These take 256 KiB. */
    private static final int MOST_WINDOWS = 32;

    /** An input with this many keys in a window paints it by itself. Fewer are collected from many windows at once. */
    private static final int WORTH_PAINTING = 32;

    private final BlockSeek[] inputs;
    private final BlockSeek tree;

    /** The members that are left: those painted ahead, and those still in the tree. */
    private BlockSeek rest;

    private Window[] ahead = {};
    private int span = 1;
    private long drainedThrough = Long.MIN_VALUE;

    /** Takes the inputs, and the ordinary union of them. */
    WideUnion(BlockSeek[] inputs, BlockSeek tree) {
        this.inputs = inputs;
        this.tree = tree;
        this.rest = tree;
    }

    @Override
    protected void advance(long target) {
        seeks++;
        rest.seek(target);
        follow(rest);
    }

    @Override
    public long reach(long first, int keys) {
        return rest.reach(first, keys);
    }

    @Override
    public int effort(long first) {
        return rest.effort(first);
    }

    @Override
    protected void collectBlock(long first, long last, Batch out) {
        rest.collect(first, last, out);
    }

    @Override
    protected void siftBlock(Batch batch, int from, boolean keep) {
        rest.sift(batch, from, keep);
    }

    @Override
    protected void paintBlock(Window window, BitOperation operation) {
        long first = Math.max(window.first(), key());
        if (first > drainedThrough) {
            boolean follows = Window.baseOf(first) == drainedThrough + 1;
            long windowsLeft = ((Long.MAX_VALUE - first) >>> Character.SIZE) + 1;
            span = follows ? (int) Math.min(Math.min(MOST_WINDOWS, 2 * span), windowsLeft) : 1;
            drainedThrough = window.last() + (span - 1L) * Window.KEYS;
            if (span > 1) {
                paintAhead(first, window.scratch());
            }
        }
        rest.paint(window, operation);
    }

    private void paintAhead(long first, Scratch scratch) {
        if (ahead.length < span) {
            Scratch own = new Scratch();
            ahead = new Window[span];
            for (int i = 0; i < span; i++) {
                ahead[i] = own.window(first);
            }
        }
        for (int i = 0; i < span; i++) {
            ahead[i].moveTo(i == 0 ? first : Window.baseOf(first) + (long) i * Window.KEYS);
            ahead[i].clear();
        }
        try (Batch batch = scratch.batch()) {
            for (BlockSeek input : inputs) {
                drain(input, first, batch);
            }
        }
        tree.seekPast(drainedThrough);
        rest = Union.of(new PaintedWindows(ahead, drainedThrough), tree);
    }

    private void drain(BlockSeek input, long first, Batch batch) {
        long base = Window.baseOf(first);
        while (!input.isDone() && input.key() <= drainedThrough) {
            long next = Math.max(first, input.key());
            if (input.effort(next) >= WORTH_PAINTING) {
                input.paint(ahead[(int) (next - base) / Window.KEYS], BitOperation.OR);
                continue;
            }
            batch.size = 0;
            input.collect(next, Math.min(drainedThrough, input.reach(next, DENSE)), batch);
            for (int i = 0; i < batch.size; i++) {
                long key = batch.keys[i];
                ahead[(int) (key - base) >>> Character.SIZE].words[Window.wordOf(key)] |= 1L << key;
            }
        }
    }

    /** The cursor over consecutive windows, up to a last key. */
    private static final class PaintedWindows extends BlockSeek {
        private final Window[] windows;
        private final long last;

        PaintedWindows(Window[] windows, long last) {
            this.windows = windows;
            this.last = last;
            bound(windows[0].first());
        }

        @Override
        protected void advance(long target) {
            for (long key = target; key <= last; key = (key | (Long.SIZE - 1)) + 1) {
                long bits = windowOf(key).words[Window.wordOf(key)] >>> key;
                if (bits != 0) {
                    found(key + Long.numberOfTrailingZeros(bits));
                    return;
                }
                if ((key | (Long.SIZE - 1)) == last) {
                    break;
                }
            }
            done();
        }

        @Override
        public int effort(long first) {
            return first <= last ? VERY_DENSE : 0;
        }

        @Override
        public long reach(long first, int keys) {
            return first <= last ? super.reach(first, keys) : Long.MAX_VALUE;
        }

        @Override
        protected void paintBlock(Window window, BitOperation operation) {
            long first = Math.max(window.first(), key());
            if (first <= last) {
                Window painted = windowOf(first);
                painted.clearBelow(first);
                window.apply(operation, painted);
            } else if (operation.clearsGaps()) {
                window.clear();
            }
        }

        private Window windowOf(long key) {
            return windows[(int) (key - Window.baseOf(windows[0].first())) >>> Character.SIZE];
        }
    }
}
