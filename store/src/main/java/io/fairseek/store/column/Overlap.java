package io.fairseek.store.column;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.block.Scratch;
import io.fairseek.store.block.Window;
import io.fairseek.store.kernel.BitOperation;

/** Counts the keys that two stored columns share, block against block, in place where their encodings allow. */
public final class Overlap {
    /** Where both columns are dense a step takes in this many more windows, which is some tens of microseconds of work. */
    private static final int WINDOWS_AHEAD = 63;

    /** Up to this many keys are sought one by one sooner than a batch is set up. */
    private static final int MOST_SOUGHT = 6;

    private Overlap() {}

    /**
     * Counts the shared keys from the higher of the two cursors' bounds to the end of a block or a dense stretch, and leaves
     * both past it. Repeated until either is done, the steps add up to the whole overlap.
     */
    public static int step(ColumnSeek left, ColumnSeek right) {
        left.seek(right.key());
        right.seek(left.key());
        if (left.isDone() || right.isDone() || right.key() > left.block.last) {
            return 0;
        }
        boolean leftProposes = proposes(left.block, right.block);
        ColumnSeek few = leftProposes ? left : right;
        ColumnSeek many = leftProposes ? right : left;
        long first = right.key();
        long end = few.block.last;
        int common;
        if (DenseStretch.startsWith(few.block) && DenseStretch.startsWith(many.block)) {
            DenseStretch mine = few.stretch(WINDOWS_AHEAD);
            DenseStretch theirs = many.stretch(WINDOWS_AHEAD);
            end = Math.min(mine.last(), theirs.last());
            common = mine.countCommon(theirs, first, end);
        } else if (few.block.encoding == many.block.encoding && !few.block.holdsOffsets()) {
            end = Math.min(end, many.block.last);
            common = few.block.encoding == Descriptor.BITMAP
                    ? Bitmap.countCommon(few.block, many.block, first, end)
                    : Runs.countCommon(few.block, many.block, first);
        } else if (few.block.encoding == Descriptor.RUNS && many.block.holdsOffsets()) {
            end = Math.min(end, many.block.last);
            common = Runs.countCommonOffsets(few.block, many.block, first);
        } else if (few.block.holdsOffsets() && keysLeft(few.block) <= MOST_SOUGHT) {
            common = countBySeeking(few, many, end);
        } else {
            common = countInScratch(few, many, first, end);
        }
        left.skipThrough(end);
        right.skipThrough(end);
        return common;
    }

    private static int countBySeeking(ColumnSeek few, ColumnSeek many, long end) {
        int common = 0;
        for (few.seek(many.key()); few.isFound() && few.key() <= end; ) {
            long key = few.key();
            many.seek(key);
            if (many.isDone() || many.key() > end) {
                break;
            }
            common += many.key() == key ? 1 : 0;
            if (key == end) {
                break;
            }
            few.seek(Math.max(many.key(), key + 1));
        }
        return common;
    }

    private static int countInScratch(ColumnSeek few, ColumnSeek many, long first, long end) {
        try (Scratch scratch = Scratch.acquire()) {
            if (!few.block.holdsOffsets() && few.block.count >= BlockSeek.DENSE) {
                Window window = scratch.window(first);
                few.paint(window, BitOperation.COPY);
                many.paint(window, BitOperation.AND);
                return window.count();
            }
            Batch batch = scratch.batch();
            few.collect(first, end, batch);
            many.sift(batch, 0, true);
            return batch.size;
        }
    }

    /** Says whether {@code block} is the sparser: wide offsets mean thin windows, however many keys they add up to. */
    private static boolean proposes(Block block, Block other) {
        int wider = Integer.compare(width(block), width(other));
        return wider == 0 ? keysLeft(block) <= keysLeft(other) : wider > 0;
    }

    private static int width(Block block) {
        return block.holdsOffsets() ? block.encoding : Descriptor.OFFSETS_16;
    }

    private static int keysLeft(Block block) {
        return block.holdsOffsets() ? block.length - block.index : block.count;
    }
}
