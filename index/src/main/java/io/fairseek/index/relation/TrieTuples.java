package io.fairseek.index.relation;

import io.fairseek.index.sort.Tuples;
import io.fairseek.store.column.ColumnSeek;

/** Walks a trie in order. Two of these compare by their keys alone, leaving out the weight. */
final class TrieTuples extends Tuples {
    private final Trie trie;
    private final ColumnSeek[] keys;
    private final long[] nodes;
    private final long[] ranks;
    private int level;

    TrieTuples(Trie trie) {
        super(trie.arity() + (trie.isWeighted() ? 1 : 0));
        this.trie = trie;
        this.keys = new ColumnSeek[trie.arity()];
        this.nodes = new long[trie.arity()];
        this.ranks = new long[trie.arity()];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = new ColumnSeek(trie.pages(), 0);
        }
        enter(trie.root());
    }

    @Override
    public boolean next() {
        while (level >= 0) {
            if (!step()) {
                level--;
            } else if (level < keys.length - 1) {
                long child = trie.child(nodes[level], ranks[level]);
                level++;
                enter(child);
            } else {
                if (trie.isWeighted()) {
                    tuple[keys.length] = trie.child(nodes[level], ranks[level]);
                }
                return true;
            }
        }
        return false;
    }

    @Override
    public int compareCurrent(Tuples other) {
        return compare(tuple, 0, other.tuple, 0, keys.length);
    }

    private void enter(long node) {
        nodes[level] = node;
        ranks[level] = -1;
        keys[level].open(trie.column(node, level));
    }

    private boolean step() {
        ColumnSeek column = keys[level];
        if (++ranks[level] == 0) {
            column.seek(Long.MIN_VALUE);
        } else {
            column.seekPast(column.key());
        }
        tuple[level] = column.key();
        return column.isFound();
    }
}
