package io.fairseek.query.join;

import io.fairseek.store.block.BlockSeek;

/**
 * One level of a trie, as one join reads it. Choosing a key aims the level below at the keys under it, so a join
 * walks a whole relation with a fixed set of cursors and allocates nothing.
 */
public abstract class Level {
    /** Called on every level, from the top down, before each run of a join. */
    public void restart() {}

    /** Returns a fresh cursor over the keys under the choice above. It is good until the next call. */
    public abstract BlockSeek open();

    /** Returns the number of keys under the choice above, or a number above that. */
    public abstract long size();

    /**
     * Returns whether {@code key} is here, and aims the level below at what is under it, which may be nothing. It is
     * quickest when keys ascend, and does not disturb the cursor from {@link #open}.
     */
    public abstract boolean choose(long key);

    /** Returns the weight of the key that was chosen, at the last level of a relation that has weights. */
    public long weight() {
        throw new IllegalStateException("this level has no weights");
    }

    /**
     * Offers to do the choosing for {@code twin} too, a level that has the same keys and would be asked for the same ones.
     * Returns whether it does so from now on.
     */
    public boolean standInFor(Level twin) {
        return false;
    }

    /** Returns the seeks that this level's cursors have made. */
    public abstract long seeks();
}
