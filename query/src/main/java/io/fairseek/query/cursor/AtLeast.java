package io.fairseek.query.cursor;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.block.Window;
import io.fairseek.store.kernel.BitOperation;
import io.fairseek.store.kernel.SortedKeys;
import java.util.Arrays;

/** The keys that at least so many of the inputs hold. */
public final class AtLeast extends Merging {
    private final int needed;
    private final long[] bounds;
    private int[] votes = {};

    /** Takes {@code 1 <= needed <= inputs.length}. */
    public AtLeast(int needed, BlockSeek... inputs) {
        super(inputs);
        this.needed = needed;
        this.bounds = new long[inputs.length];
    }

    /** No key has enough votes below the bound that is {@code needed}-th from the bottom. */
    @Override
    protected void advance(long target) {
        seeks++;
        int live = 0;
        for (BlockSeek input : inputs) {
            bringUp(input, target);
            if (!input.isDone()) {
                bounds[live++] = input.key();
            }
        }
        if (live < needed) {
            done();
            return;
        }
        Arrays.sort(bounds, 0, live);
        long candidate = bounds[needed - 1];
        int holders = 0;
        for (BlockSeek input : inputs) {
            holders += input.isFound() && input.key() == candidate ? 1 : 0;
        }
        if (holders >= needed) {
            found(candidate);
        } else {
            bound(candidate);
        }
    }

    @Override
    protected void collectBlock(long first, long last, Batch out) {
        int from = out.size;
        for (BlockSeek input : inputs) {
            input.collect(first, last, out);
        }
        long[] keys = out.keys;
        Arrays.sort(keys, from, out.size);
        int kept = from;
        for (int i = from; i + needed <= out.size; i++) {
            if (keys[i] == keys[i + needed - 1] && (kept == from || keys[kept - 1] != keys[i])) {
                keys[kept++] = keys[i];
            }
        }
        out.size = kept;
    }

    @Override
    protected void siftBlock(Batch batch, int from, boolean keep) {
        int candidates = batch.size - from;
        if (votes.length < candidates) {
            votes = new int[candidates];
        }
        Arrays.fill(votes, 0, candidates, 0);
        for (BlockSeek input : inputs) {
            try (Batch held = batch.copyOfTail(from)) {
                input.sift(held, 0, true);
                for (int i = 0, at = from; i < held.size; i++) {
                    at = SortedKeys.atLeast(batch.keys, at, batch.size, held.keys[i]);
                    votes[at - from]++;
                }
            }
        }
        batch.size = from;
        for (int i = 0; i < candidates; i++) {
            if ((votes[i] >= needed) == keep) {
                batch.keys[batch.size++] = batch.keys[from + i];
            }
        }
    }

    /** Keeps a binary counter for each key, one window for each bit, preset to overflow at the needed vote. */
    @Override
    protected void paintBlock(Window window, BitOperation operation) {
        if (operation != BitOperation.COPY) {
            paintByCopy(window, operation);
            return;
        }
        Window[] counter = new Window[Integer.SIZE - Integer.numberOfLeadingZeros(needed - 1)];
        for (int bit = 0; bit < counter.length; bit++) {
            counter[bit] = window.scratch().window(window.first());
            Arrays.fill(counter[bit].words, (-needed >>> bit & 1) == 0 ? 0 : -1L);
        }
        window.clear();
        try (Window carry = window.scratch().window(window.first())) {
            for (BlockSeek input : inputs) {
                if (!input.isDone() && input.key() <= window.last()) {
                    input.paint(carry, BitOperation.COPY);
                    addOneBit(counter, carry.words);
                    window.apply(BitOperation.OR, carry);
                }
            }
        }
        for (Window bit : counter) {
            bit.close();
        }
    }

    private static void addOneBit(Window[] counter, long[] carry) {
        for (Window bit : counter) {
            long[] words = bit.words;
            for (int i = 0; i < Window.WORDS; i++) {
                long before = words[i];
                words[i] = before ^ carry[i];
                carry[i] &= before;
            }
        }
    }
}
