package io.fairseek.query.join;

import io.fairseek.index.relation.Trie;
import io.fairseek.store.block.Batch;
import io.fairseek.store.column.ColumnSeek;
import io.fairseek.store.column.ShortColumns;
import io.fairseek.store.file.Pages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A level of a stored {@link Trie}, or the one level of a set. */
public final class TrieLevel extends Level {
    /** No node lies at offset 0, and as a column it is the empty one. */
    public static final long NOTHING = 0;

    private static final int FEW_KEYS = 48;

    private final Pages pages;
    private final @Nullable Trie parent;
    private final int depth;
    private TrieLevel[] below;
    private final boolean widens;
    private final ColumnSeek keys;
    private final ColumnSeek chosen;
    private final @Nullable Children children;
    private long node;
    private long column;
    private long child;
    private long lookups;

    /** Whether {@link #chosen} is on the present column, and what it was last asked for. */
    private boolean choosing;

    private long asked;

    private TrieLevel(Pages pages, @Nullable Trie parent, int depth, @Nullable TrieLevel below, boolean widens) {
        this.pages = pages;
        this.parent = parent;
        this.depth = depth;
        this.below = below == null ? new TrieLevel[0] : new TrieLevel[] {below};
        this.widens = widens;
        this.keys = new ColumnSeek(pages, NOTHING);
        this.chosen = new ColumnSeek(pages, NOTHING);
        this.children = parent == null || below == null ? null : new Children(parent);
    }

    /** Opens the first {@code count} levels of {@code trie}. If it {@code widens}, integer weights come as doubles. */
    public static List<Level> of(Trie trie, int count, boolean widens) {
        List<Level> levels = new ArrayList<>();
        TrieLevel top = null;
        for (int depth = count - 1; depth >= 0; depth--) {
            top = new TrieLevel(trie.pages(), trie.hasChildren(depth) ? trie : null, depth, top, widens);
            levels.addFirst(top);
        }
        if (top != null) {
            top.aim(trie.root());
        }
        return levels;
    }

    /** Opens a column that has nothing under its keys. */
    public static TrieLevel of(Pages pages, long column) {
        TrieLevel level = new TrieLevel(pages, null, 0, null, false);
        level.aim(column);
        return level;
    }

    /** Moves to the node {@code target}, or in a level with nothing under its keys, to that column. */
    public void aim(long target) {
        node = target;
        column = parent == null || target == NOTHING ? target : parent.column(target, depth);
        choosing = false;
    }

    @Override
    public ColumnSeek open() {
        keys.open(column);
        return keys;
    }

    @Override
    public long size() {
        if (!choosing) {
            rewind();
        }
        return chosen.size();
    }

    @Override
    public boolean choose(long key) {
        if (!choosing || key < asked) {
            rewind();
        }
        asked = key;
        chosen.seek(key);
        boolean found = chosen.isFound() && chosen.key() == key;
        if (parent != null) {
            enter(found ? parent.child(node, rank()) : NOTHING);
        }
        return found;
    }

    /**
     * Drops the keys of {@code block} that are not here, and puts in {@code under} the node beneath each of the others.
     * These loads do not wait for each other, as they would if each key were chosen when its turn came.
     */
    void chooseAll(Batch block, Batch under) {
        Children finder = children();
        under.size = 0;
        long[] keys = block.keys;
        long[] nodes = under.reserve(block.size);
        int out = 0;
        for (int i = 0; i < block.size; i++) {
            keys[out] = keys[i];
            nodes[out] = finder.of(keys[i]);
            out += nodes[out] == NOTHING ? 0 : 1;
        }
        lookups += block.size;
        block.size = out;
    }

    /** Returns what finds the nodes under the keys that are here now, at a level that {@link #hasNodes}. */
    Children children() {
        Children finder = Objects.requireNonNull(children);
        finder.aim(node, column);
        return finder;
    }

    /** Says whether it has at most {@code keys}, and so few that reading them all beats opening a cursor. */
    boolean isShort(int keys) {
        return ShortColumns.isShort(column, Math.min(keys, FEW_KEYS));
    }

    /** Appends the keys in {@code first..last} of a column that {@link #isShort}. */
    void collectShort(long first, long last, Batch out) {
        lookups++;
        ShortColumns.collect(pages, column, first, last, out);
    }

    /** Chooses the key that has {@code under} beneath it. */
    void enter(long under) {
        child = under;
        for (TrieLevel level : below) {
            level.aim(under);
        }
    }

    /** Returns whether there are nodes under its keys, rather than weights or nothing. */
    boolean hasNodes() {
        return children != null;
    }

    /** Returns whether a node of this level is the reference of its column. */
    boolean isLeaf() {
        return parent == null;
    }

    Pages pages() {
        return pages;
    }

    /** Returns the reference of the keys under the choice above. */
    long column() {
        return column;
    }

    @Override
    public boolean standInFor(Level twin) {
        if (twin instanceof TrieLevel other && parent != null && parent.equals(other.parent)) {
            below = Stream.concat(Arrays.stream(below), Arrays.stream(other.below))
                    .toArray(TrieLevel[]::new);
            return true;
        }
        return false;
    }

    @Override
    public long weight() {
        return widens ? Double.doubleToLongBits((double) child) : child;
    }

    @Override
    public long seeks() {
        return keys.seeks() + chosen.seeks() + lookups;
    }

    /** Returns how many keys lie below the one that was chosen. */
    public long rank() {
        return chosen.rank();
    }

    private void rewind() {
        chosen.open(column);
        choosing = true;
        asked = Long.MIN_VALUE;
    }
}
