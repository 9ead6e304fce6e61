package io.fairseek.query.source;

import io.fairseek.store.block.BlockSeek;
import java.util.function.LongUnaryOperator;

/** Keys that a function computes on demand, possibly without end. */
public final class GeneratedSeek extends BlockSeek {
    private final LongUnaryOperator ceiling;

    /** Takes a function that gives the first member at or above a key, or anything lower if there is none. */
    public GeneratedSeek(LongUnaryOperator ceiling) {
        this.ceiling = ceiling;
    }

    @Override
    protected void advance(long target) {
        seeks++;
        long member = ceiling.applyAsLong(target);
        if (member < target) {
            done();
        } else {
            found(member);
        }
    }
}
