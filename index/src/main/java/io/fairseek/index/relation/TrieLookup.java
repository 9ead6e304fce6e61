package io.fairseek.index.relation;

import io.fairseek.store.column.ColumnSeek;
import java.util.List;

/** Finds whole tuples in the tries of several layers, of which the newest to hold a tuple has its weight. */
final class TrieLookup {
    private final List<Trie> tries;
    private final ColumnSeek[] cursors;
    private long weight;

    TrieLookup(List<Trie> oldestFirst) {
        this.tries = oldestFirst;
        this.cursors =
                tries.stream().map(trie -> new ColumnSeek(trie.pages(), 0)).toArray(ColumnSeek[]::new);
    }

    boolean find(long[] tuple) {
        for (int i = cursors.length - 1; i >= 0; i--) {
            if (find(tuple, tries.get(i), cursors[i])) {
                return true;
            }
        }
        return false;
    }

    /** Returns the weight of the tuple that was just found. */
    long weight() {
        return weight;
    }

    private boolean find(long[] tuple, Trie trie, ColumnSeek keys) {
        long node = trie.root();
        for (int level = 0; level < trie.arity(); level++) {
            keys.open(trie.column(node, level));
            keys.seek(tuple[level]);
            if (!keys.isFound() || keys.key() != tuple[level]) {
                return false;
            }
            node = trie.hasChildren(level) ? trie.child(node, keys.rank()) : 0;
        }
        weight = node;
        return true;
    }
}
