package io.fairseek.index.relation;

import io.fairseek.index.sort.Tuples;
import io.fairseek.store.column.ColumnWriter;
import io.fairseek.store.file.Sink;
import io.fairseek.store.file.Tape;
import java.util.function.LongConsumer;

/**
 * Writes one {@link Trie} from ascending tuples, each node after its children, in memory that depends only on the arity.
 * Nothing else may write to the sink between the first tuple and {@link #finish}.
 */
public final class TrieWriter implements AutoCloseable {
    private final Sink sink;
    private final boolean weighted;
    private final int lastLevel;
    private final ColumnWriter column;
    private final LongConsumer toColumn;
    private final LongConsumer toSink;
    private final Level[] levels;
    private final long[] previous;
    private boolean started;

    /** The open node of one level. Keys above the last level wait, since their children are written in between. */
    private static final class Level {
        final Tape keys;
        final Tape children;
        long width;
        long keyCount;
        long widest;

        Level(Sink sink) {
            keys = sink.newTape();
            children = sink.newTape();
        }
    }

    public TrieWriter(Sink sink, int arity, boolean weighted) {
        this.sink = sink;
        this.weighted = weighted;
        this.lastLevel = arity - 1;
        this.column = new ColumnWriter(sink, true);
        this.toColumn = column::add;
        this.toSink = sink::writeLong;
        this.levels = new Level[arity];
        this.previous = new long[arity];
        for (int level = 0; level < arity; level++) {
            levels[level] = new Level(sink);
        }
    }

    /** Writes all of {@code tuples} as a trie, and returns its reference. */
    public static long write(Tuples tuples, int arity, boolean weighted, Sink sink) {
        try (TrieWriter writer = new TrieWriter(sink, arity, weighted)) {
            while (tuples.next()) {
                writer.add(tuples.tuple);
            }
            return writer.finish();
        }
    }

    /** Adds keys that are above all the earlier ones. In a weighted trie the weight follows them in the array. */
    public void add(long[] tuple) {
        int shared = 0;
        if (started) {
            while (shared < lastLevel && tuple[shared] == previous[shared]) {
                shared++;
            }
            closeBelow(shared);
        }
        started = true;
        for (int level = shared; level < lastLevel; level++) {
            previous[level] = tuple[level];
            levels[level].keys.add(tuple[level]);
            levels[level].width++;
        }
        column.add(tuple[lastLevel]);
        levels[lastLevel].width++;
        if (weighted) {
            levels[lastLevel].children.add(tuple[lastLevel + 1]);
        }
    }

    /** Ends the trie and returns its reference. */
    public long finish() {
        if (started) {
            closeBelow(0);
        }
        long reference = sink.writeHeader(levels.length, weighted ? 1 : 0, closeNode(0));
        for (Level level : levels) {
            sink.writeLong(level.keyCount);
            sink.writeLong(level.widest);
        }
        return reference;
    }

    @Override
    public void close() {
        column.close();
        for (Level level : levels) {
            level.keys.close();
            level.children.close();
        }
    }

    private void closeBelow(int parent) {
        for (int level = lastLevel; level > parent; level--) {
            levels[level - 1].children.add(closeNode(level));
        }
    }

    private long closeNode(int index) {
        Level level = levels[index];
        level.keyCount += level.width;
        level.widest = Math.max(level.widest, level.width);
        level.width = 0;
        level.keys.replay(toColumn);
        level.keys.clear();
        long keys = column.finish();
        if (index == lastLevel && !weighted) {
            return keys;
        }
        long node = sink.writeHeader(keys);
        level.children.replay(toSink);
        level.children.clear();
        return node;
    }
}
