package io.fairseek.index.relation;

import io.fairseek.index.sort.Tuples;
import io.fairseek.store.file.Pages;

/**
 * Sorted tuples with one level for each column, read in place. Safe to share.
 *
 * <p>A node is the reference of a ranked column followed by eight bytes for each key: the child node, or at the last
 * level the weight. The last level of an unweighted trie has nothing to follow its keys, so there a node is the column
 * reference itself. To descend, open a cursor on {@link #column} and pass the found key's rank to {@link #child}.
 */
public final class Trie {
    // The header, whose offset is the trie's reference. Each level then has its key count and its widest node.
    private static final int ARITY = 0;
    private static final int WEIGHTED = 8;
    private static final int ROOT = 16;
    private static final int LEVELS = 24;
    private static final int LEVEL_BYTES = 16;

    private final Pages pages;
    private final long reference;
    private final int arity;
    private final int levelsWithChildren;
    private final long root;

    /** Opens the trie that {@link TrieWriter#finish()} returned {@code reference} for. */
    public Trie(Pages pages, long reference) {
        this.pages = pages;
        this.reference = reference;
        this.arity = (int) pages.getLong(reference + ARITY);
        this.levelsWithChildren = pages.getLong(reference + WEIGHTED) == 0 ? arity - 1 : arity;
        this.root = pages.getLong(reference + ROOT);
    }

    public Pages pages() {
        return pages;
    }

    public int arity() {
        return arity;
    }

    public boolean isWeighted() {
        return levelsWithChildren == arity;
    }

    /** Returns the node of level 0. */
    public long root() {
        return root;
    }

    /** Returns whether the keys of {@code level} have a {@link #child}. */
    public boolean hasChildren(int level) {
        return level < levelsWithChildren;
    }

    /** Returns the reference of the column of keys in {@code node}, which is at {@code level}. */
    public long column(long node, int level) {
        return hasChildren(level) ? pages.getLong(node) : node;
    }

    /** Returns the node under the key with {@code rank}, or at the last level its weight: a long, or a double's bits. */
    public long child(long node, long rank) {
        return pages.getLong(node + (rank + 1) * Long.BYTES);
    }

    /** Returns the number of tuples. */
    public long size() {
        return keyCount(arity - 1);
    }

    /** Returns the number of keys in all the nodes of {@code level}: the distinct prefixes that end there. */
    public long keyCount(int level) {
        return pages.getLong(reference + LEVELS + (long) level * LEVEL_BYTES);
    }

    /** Returns the most keys that one node of {@code level} has. */
    public long widestNode(int level) {
        return pages.getLong(reference + LEVELS + (long) level * LEVEL_BYTES + Long.BYTES);
    }

    /** Returns a cursor over all the tuples, each followed by its weight if it has one. */
    public Tuples tuples() {
        return new TrieTuples(this);
    }
}
