package io.fairseek.query.source;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.block.Window;
import io.fairseek.store.kernel.BitOperation;
import io.fairseek.store.kernel.SortedKeys;

/** Every key from one to another, both included. */
public final class RangeSeek extends BlockSeek {
    private final long high;

    /** Makes a cursor that is empty if {@code low > high}. */
    public RangeSeek(long low, long high) {
        this.high = high;
        if (low > high) {
            done();
        } else {
            found(low);
        }
    }

    @Override
    protected void advance(long target) {
        seeks++;
        if (target > high) {
            done();
        } else {
            found(target);
        }
    }

    @Override
    public long reach(long first, int keys) {
        long reach = super.reach(first, keys);
        return reach >= high ? Long.MAX_VALUE : reach;
    }

    @Override
    public int effort(long first) {
        long from = Math.max(first, key());
        long to = Math.min(high, Window.lastOf(first));
        return isDone() || from > to ? 0 : (int) (to - from + 1);
    }

    @Override
    protected void collectBlock(long first, long last, Batch out) {
        if (first <= high) {
            out.addRun(first, (int) (Math.min(last, high) - first + 1));
        }
    }

    @Override
    protected void siftBlock(Batch batch, int from, boolean keep) {
        int start = SortedKeys.atLeast(batch.keys, from, batch.size, key());
        int end = SortedKeys.above(batch.keys, start, batch.size, high);
        batch.size = keep
                ? SortedKeys.moveDown(batch.keys, start, end, from)
                : SortedKeys.moveDown(batch.keys, end, batch.size, start);
    }

    @Override
    protected void paintBlock(Window window, BitOperation operation) {
        long from = Math.max(window.first(), key());
        if (from <= high) {
            window.applyRange(operation, from, Math.min(high, window.last()));
        } else if (operation.clearsGaps()) {
            window.clear();
        }
    }
}
