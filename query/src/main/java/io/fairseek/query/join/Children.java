package io.fairseek.query.join;

import io.fairseek.index.relation.Trie;
import io.fairseek.store.column.Columns;
import io.fairseek.store.column.Ranks;

/**
 * Finds the node under a key, in one node of a trie after another. Once it has been asked about a fair part of a node
 * whose keys lie close together, it copies the children into a table by key, where each is one load away.
 */
final class Children {
    /** The table is made once the look-ups without it reach the node's size divided by this. */
    private static final int PATIENCE = 8;

    /** A table has no more entries than this for each key. */
    private static final int MOST_SLOTS_FOR_A_KEY = 8;

    /** Eight megabytes at most, and little of a small heap. */
    private static final long MOST_SLOTS =
            Math.min(1 << 20, Runtime.getRuntime().maxMemory() >>> 9);

    private static final long[] NO_TABLE = {};

    private final Trie trie;
    private final Ranks ranks;
    private long node;
    private long column;

    /** How many more look-ups it takes to earn a table. */
    private long wanted;

    private long[] table = NO_TABLE;

    Children(Trie trie) {
        this.trie = trie;
        this.ranks = new Ranks(trie.pages(), TrieLevel.NOTHING);
    }

    /** Moves to {@code other}, whose keys are the column {@code keys}. */
    void aim(long other, long keys) {
        if (other != node) {
            node = other;
            column = keys;
            table = NO_TABLE;
            ranks.open(keys);
            wanted = ranks.size() / PATIENCE + PATIENCE * PATIENCE;
        }
    }

    /** Returns the node under {@code key}, or {@link TrieLevel#NOTHING} if the key is not here. */
    long of(long key) {
        long slot = key - ranks.first();
        if (slot >= 0 && slot < table.length) {
            return table[(int) slot];
        }
        return search(key);
    }

    private long search(long key) {
        if (--wanted == 0) {
            copy();
        }
        long rank = ranks.of(key);
        return rank == Ranks.ABSENT ? TrieLevel.NOTHING : trie.child(node, rank);
    }

    private void copy() {
        long first = ranks.first();
        long span = ranks.last() - first;
        if (span >= 0 && span < Math.min(MOST_SLOTS, MOST_SLOTS_FOR_A_KEY * ranks.size())) {
            long[] slots = new long[(int) span + 1];
            long[] rank = {0};
            Columns.forEach(trie.pages(), column, key -> slots[(int) (key - first)] = trie.child(node, rank[0]++));
            table = slots;
        }
    }
}
