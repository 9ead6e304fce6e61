package io.fairseek.query.runs;

import io.fairseek.query.join.Level;
import io.fairseek.store.block.Batch;
import io.fairseek.store.block.BlockSeek;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One column of a run, read as a level of a trie: the rows that share the keys chosen above are its node. */
public final class RunLevel extends Level {
    private final int column;
    private final @Nullable RunLevel below;
    private final @Nullable Supplier<TupleRun> source;
    private final Keys keys = new Keys();
    private TupleRun rows = TupleRun.EMPTY;
    private long from;
    private long to;

    // The first row with the key that was last asked for, or with the next above it.
    private long chosen;
    private long asked;
    private long choices;

    private RunLevel(int column, @Nullable RunLevel below, @Nullable Supplier<TupleRun> source) {
        this.column = column;
        this.below = below;
        this.source = source;
    }

    /** Opens the first {@code count} columns of whichever run {@code source} gives when a join starts. */
    static List<Level> of(Supplier<TupleRun> source, int count) {
        List<Level> levels = new ArrayList<>();
        RunLevel top = null;
        for (int column = count - 1; column >= 0; column--) {
            top = new RunLevel(column, top, column == 0 ? source : null);
            levels.addFirst(top);
        }
        return levels;
    }

    @Override
    public void restart() {
        if (source != null) {
            TupleRun latest = source.get();
            aim(latest, 0, latest.size());
        }
    }

    @Override
    public BlockSeek open() {
        keys.open();
        return keys;
    }

    @Override
    public long size() {
        return to - from;
    }

    @Override
    public boolean choose(long key) {
        choices++;
        chosen = rows.atLeast(key < asked ? from : chosen, to, column, key);
        asked = key;
        boolean found = chosen < to && rows.get(chosen, column) == key;
        if (below != null) {
            below.aim(rows, chosen, found ? rows.above(chosen + 1, to, column, key) : chosen);
        }
        return found;
    }

    @Override
    public long weight() {
        return rows.get(chosen, column + 1);
    }

    @Override
    public long seeks() {
        return keys.seeks() + choices;
    }

    private void aim(TupleRun run, long first, long end) {
        rows = run;
        from = first;
        to = end;
        chosen = first;
        asked = Long.MIN_VALUE;
    }

    /** The distinct keys of the node. */
    private final class Keys extends BlockSeek {
        private long row;

        void open() {
            row = from;
            if (from == to) {
                done();
            } else {
                bound(Long.MIN_VALUE);
            }
        }

        @Override
        public long estimate() {
            return size();
        }

        @Override
        public long reach(long first, int count) {
            seek(first);
            return to - row <= count ? Long.MAX_VALUE : rows.get(row + count - 1, column);
        }

        @Override
        protected void advance(long target) {
            seeks++;
            row = rows.atLeast(row, to, column, target);
            if (row == to) {
                done();
            } else {
                found(rows.get(row, column));
            }
        }

        @Override
        protected void collectBlock(long first, long last, Batch out) {
            for (seek(first); row < to && rows.get(row, column) <= last; ) {
                long key = rows.get(row, column);
                out.add(key);
                row = rows.above(row + 1, to, column, key);
            }
        }
    }
}
