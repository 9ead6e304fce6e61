package io.fairseek.query.cursor;

import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.block.Window;

/** A combinator that takes candidates from all its inputs, so that their costs add up. */
abstract class Merging extends BlockSeek {
    /** An input's share of a batch does not fall below this, or the calls would outweigh the keys. */
    private static final int SMALLEST_SHARE = 16;

    final BlockSeek[] inputs;

    Merging(BlockSeek[] inputs) {
        this.inputs = inputs;
    }

    /** Seeks an input only if it is behind {@code target} or undecided there. */
    static void bringUp(BlockSeek input, long target) {
        if (input.key() <= target) {
            input.seek(target);
        }
    }

    @Override
    public final long reach(long first, int keys) {
        int share = Math.min(keys, Math.max(SMALLEST_SHARE, 2 * keys / inputs.length));
        long nearest = Long.MAX_VALUE;
        for (BlockSeek input : inputs) {
            if (!input.isDone() && input.key() <= nearest) {
                nearest = Math.min(nearest, input.reach(first, share));
            }
        }
        return nearest;
    }

    /** Each key is copied once, and again for each level of merging. Stops adding once a window is sure to win. */
    @Override
    public final int effort(long first) {
        int passes = Integer.SIZE - Integer.numberOfLeadingZeros(inputs.length - 1) + 1;
        int effort = 0;
        for (int i = 0; i < inputs.length && effort < VERY_DENSE; i++) {
            if (inputs[i].key() <= Window.lastOf(first)) {
                effort += passes * Math.min(VERY_DENSE, inputs[i].effort(first));
            }
        }
        return effort;
    }
}
