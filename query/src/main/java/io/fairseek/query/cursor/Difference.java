package io.fairseek.query.cursor;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.block.Window;
import io.fairseek.store.kernel.BitOperation;

/** The keys of the left input that the right does not hold. The right is asked only about keys of the left. */
public final class Difference extends BlockSeek {
    private final BlockSeek left;
    private final BlockSeek right;

    public Difference(BlockSeek left, BlockSeek right) {
        this.left = left;
        this.right = right;
    }

    @Override
    protected void advance(long target) {
        seeks++;
        left.seek(target);
        long candidate = left.key();
        if (left.isFound()) {
            Merging.bringUp(right, candidate);
        }
        if (!left.isFound() || right.isDone() || right.key() > candidate) {
            follow(left);
        } else if (right.isFound()) {
            past(candidate);
        } else {
            bound(candidate);
        }
    }

    @Override
    public long reach(long first, int keys) {
        return left.reach(first, keys);
    }

    @Override
    public int effort(long first) {
        return left.effort(first);
    }

    @Override
    public boolean narrows() {
        return left.narrows();
    }

    @Override
    protected void collectBlock(long first, long last, Batch out) {
        int from = out.size;
        left.collect(first, last, out);
        right.sift(out, from, false);
    }

    @Override
    protected void siftBlock(Batch batch, int from, boolean keep) {
        if (keep) {
            left.sift(batch, from, true);
            right.sift(batch, from, false);
        } else {
            siftByComplement(batch, from, false);
        }
    }

    @Override
    protected void paintBlock(Window window, BitOperation operation) {
        if (operation != BitOperation.AND && effort(window.first()) < DENSE) {
            super.paintBlock(window, operation);
        } else if (operation.clearsGaps()) {
            left.paint(window, operation);
            right.paint(window, BitOperation.AND_NOT);
        } else {
            paintByCopy(window, operation);
        }
    }
}
