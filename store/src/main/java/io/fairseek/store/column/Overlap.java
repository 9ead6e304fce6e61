package io.fairseek.store.column;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.Scratch;
import io.fairseek.store.kernel.Kernels;

/** Counts the keys that two stored columns share, block against block, without writing those keys anywhere. */
public final class Overlap {
    private Overlap() {}

    /**
     * Counts the shared keys up to the end of the nearer of the two cursors' blocks, and leaves both past it. Counting
     * starts at the higher of their bounds. Repeated until either is done, the steps add up to the whole overlap.
     */
    public static int step(ColumnSeek left, ColumnSeek right, Scratch scratch) {
        left.seek(right.key());
        right.seek(left.key());
        if (left.isDone() || right.isDone() || right.key() > left.block.last) {
            return 0;
        }
        long first = right.key();
        long end = Math.min(left.block.last, right.block.last);
        int common = countCommon(left, right, first, end, scratch);
        left.seekPast(end);
        right.seekPast(end);
        return common;
    }

    private static int countCommon(ColumnSeek left, ColumnSeek right, long first, long end, Scratch scratch) {
        boolean leftIsSmaller = elementsLeft(left.block) <= elementsLeft(right.block);
        Block few = leftIsSmaller ? left.block : right.block;
        Block many = leftIsSmaller ? right.block : left.block;
        if (few.encoding == many.encoding) {
            if (few.encoding == Descriptor.BITMAP) {
                return Bitmap.countCommon(few, many, first, end);
            }
            if (few.encoding == Descriptor.RUNS) {
                return Runs.countCommon(few, many, first);
            }
            // Two blocks of one encoding that overlap have one base, so their offsets compare as they are.
            if (Offsets.suitsProbing(elementsLeft(few), elementsLeft(many))) {
                return Kernels.ACTIVE.countCommonOffsets(
                        few.encoding,
                        few.memory,
                        Offsets.position(few),
                        elementsLeft(few),
                        many.memory,
                        Offsets.position(many),
                        elementsLeft(many));
            }
        }
        try (Batch batch = scratch.batch()) {
            (leftIsSmaller ? left : right).collect(first, end, batch);
            (leftIsSmaller ? right : left).sift(batch, 0, true);
            return batch.size;
        }
    }

    private static int elementsLeft(Block block) {
        return block.holdsOffsets() ? block.length - block.index : block.count;
    }
}
