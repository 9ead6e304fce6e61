package io.fairseek.query.cursor;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.block.Window;
import io.fairseek.store.kernel.BitOperation;

/**
 * Inputs combined from left to right by OR, XOR and AND_NOT. This is the exclusive or, and it is how a long mixed
 * chain runs without being as deep as it is long.
 */
public final class Chain extends Merging {
    private final BitOperation[] operations;

    /** Applies each input to the empty set by its operation. The first operation is not AND_NOT. */
    public Chain(BlockSeek[] inputs, BitOperation[] operations) {
        super(inputs);
        this.operations = operations;
    }

    @Override
    protected void advance(long target) {
        seeks++;
        long candidate = Long.MAX_VALUE;
        boolean anyLeft = false;
        for (int i = 0; i < inputs.length; i++) {
            if (operations[i] != BitOperation.AND_NOT) {
                bringUp(inputs[i], target);
                anyLeft |= !inputs[i].isDone();
                candidate = Math.min(candidate, inputs[i].key());
            }
        }
        if (anyLeft) {
            decide(candidate);
        } else {
            done();
        }
    }

    private void decide(long candidate) {
        long member = 0;
        boolean decided = true;
        for (int i = 0; i < inputs.length; i++) {
            BlockSeek input = inputs[i];
            if (operations[i] == BitOperation.AND_NOT) {
                bringUp(input, candidate);
            }
            if (!input.isDone() && input.key() == candidate) {
                decided &= input.isFound();
                member = operations[i].apply(member, 1);
            }
        }
        if (!decided) {
            bound(candidate);
        } else if (member == 1) {
            found(candidate);
        } else {
            past(candidate);
        }
    }

    @Override
    protected void collectBlock(long first, long last, Batch out) {
        int from = out.size;
        for (int i = 0; i < inputs.length; i++) {
            if (operations[i] == BitOperation.AND_NOT) {
                inputs[i].sift(out, from, false);
            } else {
                int middle = out.size;
                inputs[i].collect(first, last, out);
                out.mergeTails(from, middle, operations[i] == BitOperation.OR);
            }
        }
    }

    @Override
    protected void siftBlock(Batch batch, int from, boolean keep) {
        try (Batch members = batch.scratch().batch()) {
            for (int i = 0; i < inputs.length; i++) {
                if (operations[i] == BitOperation.AND_NOT) {
                    inputs[i].sift(members, 0, false);
                } else {
                    int middle = members.size;
                    members.add(batch.keys, from, batch.size);
                    inputs[i].sift(members, middle, true);
                    members.mergeTails(0, middle, operations[i] == BitOperation.OR);
                }
            }
            if (keep) {
                batch.replaceTail(from, members);
            } else {
                batch.removeFromTail(from, members);
            }
        }
    }

    @Override
    protected void paintBlock(Window window, BitOperation operation) {
        if (operation != BitOperation.COPY) {
            paintByCopy(window, operation);
            return;
        }
        for (int i = 0; i < inputs.length; i++) {
            inputs[i].paint(window, i == 0 ? BitOperation.COPY : operations[i]);
        }
    }
}
