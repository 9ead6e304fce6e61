package io.fairseek.index.write;

import io.fairseek.index.KeyType;
import io.fairseek.index.catalog.Draft;
import io.fairseek.index.catalog.StoredKeys;
import io.fairseek.index.set.SetWriter;
import io.fairseek.store.InvalidInputException;
import java.util.Objects;

/**
 * Takes the keys of one change to a set, in any order and with repeats. Ascending integers stream straight to disk;
 * anything else is sorted within the writer's memory. For one thread.
 *
 * <p>The change counts only once {@link #finish} has returned. Closing the writer frees an unfinished builder.
 */
public final class SetBuilder {
    private final Draft draft;
    private final SetWriter writer;
    private final boolean takesText;
    private final long flip;

    SetBuilder(Draft draft, SetWriter writer) {
        this.draft = draft;
        this.writer = writer;
        this.takesText = draft.keyType() == KeyType.TEXT;
        this.flip = StoredKeys.flip(draft.keyType());
    }

    /** Takes an integer key. */
    public SetBuilder add(long key) {
        requireText(false);
        writer.add(key ^ flip);
        return this;
    }

    /** Takes all of {@code keys}. */
    public SetBuilder add(long[] keys) {
        return add(keys, 0, keys.length);
    }

    /** Takes the integer keys from index {@code from} up to {@code to}. */
    public SetBuilder add(long[] keys, int from, int to) {
        Objects.checkFromToIndex(from, to, keys.length);
        requireText(false);
        for (int i = from; i < to; i++) {
            writer.add(keys[i] ^ flip);
        }
        return this;
    }

    /** Takes a text key. */
    public SetBuilder add(String key) {
        requireText(true);
        writer.add(key);
        return this;
    }

    /** Completes the change, for the next {@link StoreWriter#commit}, and returns how many distinct keys it took. */
    public long finish() {
        return writer.finish();
    }

    /** Gives up the change, unless it is finished, so that the writer can go on without it. */
    public void discard() {
        draft.discard();
    }

    private void requireText(boolean text) {
        if (text != takesText) {
            throw draft.fail(new InvalidInputException("the set " + draft.name() + " has " + draft.keyType()
                    + " keys, and was given " + (text ? "text" : "an integer")));
        }
    }
}
