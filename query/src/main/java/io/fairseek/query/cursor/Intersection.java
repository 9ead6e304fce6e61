package io.fairseek.query.cursor;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.block.Window;
import io.fairseek.store.kernel.BitOperation;

/**
 * The keys that all the inputs hold: the fair intersection.
 *
 * <p>A seek visits each input once, handing on the bound that the one before it reached, and does not try again if
 * they disagree. The parent sees the bound at once and can raise it further, so nested intersections cost what one
 * flat leapfrog costs, however they are bracketed.
 */
public final class Intersection extends BlockSeek {
    /** With fewer keys than this left in a window, listing and testing them beats painting further inputs. */
    private static final int FEW_SURVIVORS = 16;

    private final BlockSeek[] inputs;

    /** The input that proposes candidates: the sparsest at this place, whatever its size elsewhere. */
    private BlockSeek lead;

    /** Takes at least one input. It is fastest with the most selective first. */
    public Intersection(BlockSeek... inputs) {
        this.inputs = inputs;
        this.lead = inputs[0];
    }

    /** Becomes a fresh cursor over inputs that have themselves been aimed afresh, allocating nothing. */
    public void reopen() {
        bound(Long.MIN_VALUE);
    }

    @Override
    protected void advance(long target) {
        seeks++;
        long bound = target;
        boolean allFound = true;
        for (BlockSeek input : inputs) {
            input.seek(bound);
            if (input.isDone()) {
                done();
                return;
            }
            bound = input.key();
            allFound &= input.isFound();
        }
        if (allFound && inputs[0].key() == bound) {
            found(bound);
        } else {
            bound(bound);
        }
    }

    public int size() {
        return inputs.length;
    }

    public BlockSeek input(int index) {
        return inputs[index];
    }

    @Override
    public long reach(long first, int keys) {
        long furthest = first;
        for (int i = 0; i < inputs.length && (i == 0 || furthest < Long.MAX_VALUE); i++) {
            long reach = inputs[i].reach(first, keys);
            if (i == 0 || reach > furthest) {
                furthest = reach;
                lead = inputs[i];
            }
        }
        return furthest;
    }

    @Override
    public int effort(long first) {
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < inputs.length && least >= DENSE; i++) {
            int effort = inputs[i].effort(first);
            if (effort < least) {
                least = effort;
                lead = inputs[i];
            }
        }
        return least;
    }

    @Override
    public boolean narrows() {
        return true;
    }

    @Override
    protected void collectBlock(long first, long last, Batch out) {
        int from = out.size;
        lead.collect(first, last, out);
        retain(out, from, 0, lead);
    }

    @Override
    protected void siftBlock(Batch batch, int from, boolean keep) {
        if (keep) {
            retain(batch, from, 0, this);
        } else {
            siftByComplement(batch, from, false);
        }
    }

    @Override
    protected void paintBlock(Window window, BitOperation operation) {
        if (operation == BitOperation.AND) {
            retain(window, this);
        } else if (effort(window.first()) < DENSE) {
            super.paintBlock(window, operation);
        } else if (operation == BitOperation.COPY) {
            lead.paint(window, BitOperation.COPY);
            retain(window, lead);
        } else {
            paintByCopy(window, operation);
        }
    }

    /** Keeps the candidates that the inputs from {@code firstInput} on all hold, not asking their {@code proposer}. */
    private void retain(Batch batch, int from, int firstInput, BlockSeek proposer) {
        for (int i = firstInput; i < inputs.length && batch.size > from; i++) {
            if (inputs[i] != proposer) {
                inputs[i].sift(batch, from, true);
            }
        }
    }

    private void retain(Window window, BlockSeek proposer) {
        for (int i = 0; i < inputs.length; i++) {
            if (inputs[i] == proposer) {
                continue;
            }
            if (window.estimate() < FEW_SURVIVORS) {
                try (Batch survivors = window.scratch().batch()) {
                    window.read(0, Integer.MAX_VALUE, survivors);
                    retain(survivors, 0, i, proposer);
                    window.apply(BitOperation.COPY, survivors);
                }
                return;
            }
            inputs[i].paint(window, BitOperation.AND);
        }
    }
}
