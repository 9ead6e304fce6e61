package io.fairseek.query.source;

import io.fairseek.store.Seek;
import io.fairseek.store.block.BlockSeek;
import java.util.function.Supplier;

/**
 * Flips the sign bit of each key, which turns unsigned keys as callers see them into those that are stored, and back. That
 * swaps the two halves of the range, so each half is read by a cursor of its own.
 */
public final class UnsignedSeek extends BlockSeek {
    private final Seek small;
    private final Seek large;

    public UnsignedSeek(Supplier<? extends Seek> cursors) {
        this.small = cursors.get();
        this.large = cursors.get();
    }

    @Override
    protected void advance(long target) {
        seeks++;
        Seek half = target < 0 ? small : large;
        half.seek(target ^ Long.MIN_VALUE);
        if (target < 0 && half.isDone()) {
            bound(0);
        } else if (target >= 0 && half.key() >= 0) {
            done();
        } else if (half.isFound()) {
            found(half.key() ^ Long.MIN_VALUE);
        } else {
            bound(half.key() ^ Long.MIN_VALUE);
        }
    }
}
