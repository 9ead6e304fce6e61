package io.fairseek.query.join;

import io.fairseek.query.drive.Driver;
import io.fairseek.store.block.Batch;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.block.Scratch;
import io.fairseek.store.column.ColumnSeek;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the keys that one variable can take, a block at a time. The smallest input proposes, and the others sift. */
final class Candidates {
    /** What {@link #count} answers where the keys have to be listed. */
    static final long UNKNOWN = -1;

    private final Level[] moving;
    private final @Nullable Hoist hoist;
    private final Level[] entered;
    private final Level[] excluded;
    private final Meet meet;
    private final Scratch scratch;

    /** About how many keys the latest call read. */
    int work;

    /**
     * Takes the levels that hold the variable.
     *
     * @param moving those with nothing under their keys that depend on the variable just before
     * @param hoist those with nothing under their keys that do not
     * @param entered those in which each key will be chosen, which tests it, so that they are not asked to sift
     * @param excluded the last levels of negated atoms
     */
    Candidates(List<Level> moving, @Nullable Hoist hoist, List<Level> entered, List<Level> excluded, Scratch scratch) {
        this.moving = moving.toArray(Level[]::new);
        this.hoist = hoist;
        this.entered = entered.toArray(Level[]::new);
        this.excluded = excluded.toArray(Level[]::new);
        this.meet = new Meet(moving.size() + (hoist == null ? 0 : hoist.levels.length) + 1);
        this.scratch = scratch;
    }

    /** Counts the keys in {@code first..last} without listing them, if the inputs allow that. */
    long count(long first, long last) {
        if (moving.length != 1 || excluded.length > 0 || !(moving[0].open() instanceof ColumnSeek column)) {
            return UNKNOWN;
        }
        work = 1;
        if (hoist == null) {
            column.seek(first);
            long count = column.remaining();
            column.seekPast(last);
            return count - column.remaining();
        }
        if (column.isDone() || column.last() < first) {
            return 0;
        }
        Stencil stencil = hoist.stencil(first, scratch);
        if (stencil == null) {
            return UNKNOWN;
        }
        if (stencil.endsBefore(first)) {
            return 0;
        }
        if (column.size() > stencil.estimate()) {
            return UNKNOWN;
        }
        work += (int) column.size() / Stencil.ADVANTAGE;
        return stencil.count(column, first, last);
    }

    /** Puts a block of about {@code keys} candidates from {@code first..last} in {@code out}, and returns its last key. */
    long collect(long first, long last, int keys, Batch out) {
        gather(first);
        if (meet.fewest() == Long.MAX_VALUE) {
            // No atom holds the variable, so it is a constant or a repeat.
            work = 1;
            out.add(first);
        } else {
            work = 1 + (int) Math.min(keys, meet.fewest());
            last = meet.collect(first, last, keys, out);
        }
        for (int i = 0; i < excluded.length && out.size > 0; i++) {
            excluded[i].open().sift(out, 0, false);
        }
        return last;
    }

    /** Returns the bound after one fair seek of the levels that do not sift, or {@link Long#MAX_VALUE} at their end. */
    long skip(long target) {
        long bound = target;
        for (Level level : entered) {
            BlockSeek cursor = level.open();
            cursor.seek(bound);
            bound = cursor.key();
        }
        return bound;
    }

    private void gather(long first) {
        meet.clear();
        for (Level level : moving) {
            meet.add(level);
        }
        if (hoist != null) {
            gatherFixed(hoist, first);
        }
        Level smallest = null;
        long fewest = meet.fewest();
        for (Level level : entered) {
            if (level.size() < fewest) {
                fewest = level.size();
                smallest = level;
            }
        }
        if (smallest != null) {
            meet.add(smallest);
        }
        if (hoist != null) {
            hoist.spend(Math.min(fewest, Driver.FULL_BATCH));
        }
    }

    private void gatherFixed(Hoist fixed, long first) {
        Stencil stencil = fixed.stencil(first, scratch);
        if (stencil != null) {
            meet.add(stencil.open(), stencil.estimate());
            return;
        }
        for (Level level : fixed.levels) {
            meet.add(level);
        }
    }
}
