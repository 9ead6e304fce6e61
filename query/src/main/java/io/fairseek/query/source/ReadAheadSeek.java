package io.fairseek.query.source;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.block.Window;
import io.fairseek.store.kernel.SortedKeys;

/** A cursor over a structure that is slow to position and quick to read on, a fixed number of keys at a time. */
abstract class ReadAheadSeek extends BlockSeek {
    /** After a jump few keys are read, since the next target is likely a jump too. Reading on doubles the number. */
    private static final int AFTER_JUMP = 4;

    private final long[] ahead = new long[256];
    private int wanted = AFTER_JUMP;
    private int held;
    private int index;

    /**
     * Reads members at or above {@code from}, in signed order, into {@code keys} until it has {@code count}. Returns
     * how many it read, which is zero only if there are none. Each call starts beyond the one before.
     */
    abstract int read(long from, long[] keys, int count);

    abstract boolean contains(long key);

    @Override
    protected final void advance(long target) {
        seeks++;
        move(target);
    }

    @Override
    public final long reach(long first, int keys) {
        seek(first);
        return isDone() ? Long.MAX_VALUE : Math.max(super.reach(first, keys), ahead[Math.min(held, index + keys) - 1]);
    }

    /** Judges the whole window by the keys that have been read ahead. */
    @Override
    public final int effort(long first) {
        seek(first);
        if (isDone() || ahead[held - 1] > Window.lastOf(first)) {
            return 0;
        }
        return (int) ((held - index - 1L) * Window.KEYS / (ahead[held - 1] - key() + 1));
    }

    @Override
    protected final void collectBlock(long first, long last, Batch out) {
        for (seek(first); isFound() && key() <= last; move(ahead[held - 1] + 1)) {
            int end = SortedKeys.above(ahead, index, held, last);
            out.add(ahead, index, end);
            if (ahead[held - 1] >= last) {
                return;
            }
        }
    }

    @Override
    protected final void siftBlock(Batch batch, int from, boolean keep) {
        int out = from;
        for (int i = from; i < batch.size; i++) {
            long candidate = batch.keys[i];
            if ((candidate >= key() && contains(candidate)) == keep) {
                batch.keys[out++] = candidate;
            }
        }
        batch.size = out;
    }

    private void move(long target) {
        index = SortedKeys.atLeast(ahead, index, held, target);
        if (index == held) {
            boolean readsOn = held > 0 && target == ahead[held - 1] + 1;
            wanted = readsOn ? Math.min(ahead.length, 2 * wanted) : AFTER_JUMP;
            held = read(target, ahead, wanted);
            index = 0;
        }
        if (held == 0) {
            done();
        } else {
            found(ahead[index]);
        }
    }
}
