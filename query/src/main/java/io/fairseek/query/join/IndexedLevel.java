package io.fairseek.query.join;

import io.fairseek.query.source.IndexedSeek;
import io.fairseek.store.block.BlockSeek;
import java.util.function.LongUnaryOperator;

/** A level whose ascending keys can be read by their index, wherever they lie. */
public final class IndexedLevel extends Level {
    private final IndexedSeek keys;
    private final IndexedSeek chosen;
    private long size;
    private long asked;

    /** Makes a level with no keys yet. */
    public IndexedLevel(LongUnaryOperator keyAt) {
        this.keys = new IndexedSeek(0, keyAt);
        this.chosen = new IndexedSeek(0, keyAt);
    }

    /** Moves to the first {@code count} keys that the function now gives. */
    public void aim(long count) {
        size = count;
        chosen.open(count);
    }

    @Override
    public BlockSeek open() {
        keys.open(size);
        return keys;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public boolean choose(long key) {
        if (key < asked) {
            chosen.open(size);
        }
        asked = key;
        chosen.seek(key);
        return chosen.isFound() && chosen.key() == key;
    }

    /** Returns the index of the key that was chosen. */
    public long index() {
        return chosen.index();
    }

    @Override
    public long seeks() {
        return keys.seeks() + chosen.seeks();
    }
}
