package io.fairseek.query.cursor;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.BlockSeek;
import java.util.function.LongPredicate;

/** The keys of the input that pass a test. A seek makes one test, so a filter that never passes still yields. */
public final class Filtered extends BlockSeek {
    private final BlockSeek input;
    private final LongPredicate test;

    public Filtered(BlockSeek input, LongPredicate test) {
        this.input = input;
        this.test = test;
    }

    @Override
    protected void advance(long target) {
        seeks++;
        input.seek(target);
        if (input.isFound() && !test.test(input.key())) {
            past(input.key());
        } else {
            follow(input);
        }
    }

    @Override
    public long reach(long first, int keys) {
        return input.reach(first, keys);
    }

    @Override
    protected void collectBlock(long first, long last, Batch out) {
        int from = out.size;
        input.collect(first, last, out);
        keepPassing(out, from);
    }

    @Override
    protected void siftBlock(Batch batch, int from, boolean keep) {
        if (keep) {
            input.sift(batch, from, true);
            keepPassing(batch, from);
        } else {
            siftByComplement(batch, from, false);
        }
    }

    private void keepPassing(Batch batch, int from) {
        int out = from;
        for (int i = from; i < batch.size; i++) {
            if (test.test(batch.keys[i])) {
                batch.keys[out++] = batch.keys[i];
            }
        }
        batch.size = out;
    }
}
