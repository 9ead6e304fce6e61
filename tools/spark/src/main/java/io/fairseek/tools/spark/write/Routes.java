package io.fairseek.tools.spark.write;

import io.fairseek.index.KeyType;
import io.fairseek.store.file.Shard;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which shard an appended key belongs to, so that all rows of a key meet. The stored shards share out all keys up to
 * their greatest. Keys above that go to new shards, so a table that grows at its end rewrites nothing.
 *
 * @param firsts the least key of each shard
 * @param last the greatest key of all, or null if there is no shard
 */
record Routes(
        List<Shard> shards, List<Key> firsts, @Nullable Key last) implements Serializable {
    static Routes of(List<Shard> stored, KeyType type) {
        List<Shard> shards = stored.stream().filter(shard -> shard.keys() > 0).toList();
        return new Routes(
                shards,
                shards.stream().map(shard -> Key.parse(type, shard.first())).toList(),
                shards.isEmpty() ? null : Key.parse(type, shards.getLast().last()));
    }

    /** Returns the stored shard that takes {@code key}, or null if a new one does. */
    @Nullable
    Shard shardOf(Key key) {
        return isNew(key) ? null : shards.get(position(key));
    }

    /** Returns what to partition by in the place of {@code key}: one value for all keys of a stored shard. */
    Key anchor(Key key) {
        return isNew(key) ? key : firsts.get(position(key));
    }

    /** Returns the least number that a new shard can have. */
    long nextNumber() {
        return shards.isEmpty() ? 0 : shards.getLast().number() + 1;
    }

    private boolean isNew(Key key) {
        return last == null || key.compareTo(last) > 0;
    }

    private int position(Key key) {
        int found = Collections.binarySearch(firsts, key);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }
}
