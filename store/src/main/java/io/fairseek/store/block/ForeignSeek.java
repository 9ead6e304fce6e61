package io.fairseek.store.block;

import io.fairseek.store.Seek;

/** Gives a user's cursor the default block operations. */
final class ForeignSeek extends BlockSeek {
    private final Seek cursor;

    ForeignSeek(Seek cursor) {
        this.cursor = cursor;
    }

    @Override
    protected void advance(long target) {
        seeks++;
        cursor.seek(target);
        if (cursor.key() < target) {
            throw new IllegalStateException(cursor.getClass().getName() + " broke the Seek contract: it answered a seek"
                    + " to " + target + " with the lower bound " + cursor.key());
        }
        follow(cursor);
    }
}
