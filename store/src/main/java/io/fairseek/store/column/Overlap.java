package io.fairseek.store.column;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.Scratch;
import io.fairseek.store.kernel.Kernels;

/** Counts the keys that two stored columns share, block against block, without writing those keys anywhere. */
public final class Overlap {
    private Overlap() {}

    /**
     * Counts the shared keys from the higher of the two cursors' bounds to the end of one of their blocks, and leaves
     * both past it. Repeated until either is done, the steps add up to the whole overlap.
     */
    public static int step(ColumnSeek left, ColumnSeek right, Scratch scratch) {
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
        if (haveKernel(few.block, many.block)) {
            end = Math.min(end, many.block.last);
            common = countInPlace(few.block, many.block, first, end);
        } else {
            try (Batch batch = scratch.batch()) {
                few.collect(first, end, batch);
                many.sift(batch, 0, true);
                common = batch.size;
            }
        }
        left.seekPast(end);
        right.seekPast(end);
        return common;
    }

    /** Says whether {@code block} is the sparser: wide offsets mean thin windows, however many keys they add up to. */
    private static boolean proposes(Block block, Block other) {
        int wider = Integer.compare(width(block), width(other));
        return wider == 0 ? keysLeft(block) <= keysLeft(other) : wider > 0;
    }

    private static boolean haveKernel(Block few, Block many) {
        return few.encoding == many.encoding
                && (!few.holdsOffsets() || Offsets.suitsProbing(keysLeft(few), keysLeft(many)));
    }

    /** Two blocks of offsets that overlap and are equally wide have one base, so their offsets compare as they are. */
    private static int countInPlace(Block few, Block many, long first, long end) {
        return switch (few.encoding) {
            case Descriptor.BITMAP -> Bitmap.countCommon(few, many, first, end);
            case Descriptor.RUNS -> Runs.countCommon(few, many, first);
            default ->
                Kernels.ACTIVE.countCommonOffsets(
                        few.encoding,
                        few.memory,
                        Offsets.position(few),
                        keysLeft(few),
                        many.memory,
                        Offsets.position(many),
                        keysLeft(many));
        };
    }

    private static int width(Block block) {
        return block.holdsOffsets() ? block.encoding : Descriptor.OFFSETS_16;
    }

    private static int keysLeft(Block block) {
        return block.holdsOffsets() ? block.length - block.index : block.count;
    }
}
