package io.fairseek.query.join;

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
    private final @Nullable TrieLevel lone;
    private final @Nullable Hoist hoist;
    private final Level[] entered;
    private final Level[] excluded;
    private final Meet meet;
    private final Scratch scratch;

    /** About how many keys the latest call read. */
    int work;

    /** Whether the latest block was proposed by the sifting inputs alone, so that it is all that they have in common. */
    boolean isExact;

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
        this.lone = moving.size() == 1 && moving.getFirst() instanceof TrieLevel level ? level : null;
        this.hoist = hoist;
        this.entered = entered.toArray(Level[]::new);
        this.excluded = excluded.toArray(Level[]::new);
        this.meet = new Meet(moving.size() + (hoist == null ? 0 : hoist.levels.length) + 1);
        this.scratch = scratch;
    }

    /** Counts the keys in {@code first..last} without listing them, if the inputs allow that. */
    long count(long first, long last) {
        work = 1;
        Stencil stencil = hoist == null ? null : hoist.stencil(first, scratch);
        if (stencil != null && stencil.endsBefore(first)) {
            return 0;
        }
        if (lone == null || excluded.length > 0 || (hoist != null && stencil == null)) {
            return UNKNOWN;
        }
        if (stencil != null) {
            long count = stencil.count(lone, first, last);
            work += stencil.takeWork();
            return count;
        }
        ColumnSeek column = lone.open();
        column.seek(first);
        long count = column.remaining();
        column.seekPast(last);
        return count - column.remaining();
    }

    /** Puts a block of about {@code keys} candidates from {@code first..last} in {@code out}, and returns its last key. */
    long collect(long first, long last, int keys, Batch out) {
        Stencil stencil = hoist == null ? null : hoist.stencil(first, scratch);
        long end = last;
        if (!collectAtOnce(stencil, first, last, keys, out)) {
            end = intersect(stencil, first, last, keys, out);
        }
        for (int i = 0; i < excluded.length && out.size > 0; i++) {
            excluded[i].open().sift(out, 0, false);
        }
        return end;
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

    /** Most nodes of a trie are short. For one that fits in a block, no intersection is set up. */
    private boolean collectAtOnce(@Nullable Stencil stencil, long first, long last, int keys, Batch out) {
        isExact = true;
        work = 1;
        if (stencil != null && stencil.endsBefore(first)) {
            return true;
        }
        if (lone == null || (hoist != null && stencil == null)) {
            return false;
        }
        if (stencil == null && lone.isShort(keys)) {
            lone.collectShort(first, last, out);
            return true;
        }
        if (stencil != null && stencil.readsThrough(lone.column())) {
            stencil.collect(lone, first, last, out);
            return true;
        }
        ColumnSeek column = lone.open();
        if (column.size() > keys || isFarLargerThanEntered(column.size())) {
            return false;
        }
        work += (int) column.size() / 2;
        if (stencil == null) {
            column.collect(first, last, out);
        } else {
            stencil.collect(lone, first, last, out);
            work += stencil.takeWork();
        }
        return true;
    }

    private long intersect(@Nullable Stencil stencil, long first, long last, int keys, Batch out) {
        meet.clear();
        for (Level level : moving) {
            meet.add(level);
        }
        if (stencil != null) {
            meet.add(stencil.open(), stencil.estimate());
        } else if (hoist != null) {
            for (Level level : hoist.levels) {
                meet.add(level);
            }
        }
        letSmallestEnteredLead();
        if (meet.fewest() == Long.MAX_VALUE) {
            // No atom holds the variable, so it is a constant or equals an earlier one.
            out.add(first);
            return last;
        }
        work += (int) Math.min(keys, meet.fewest());
        if (hoist != null) {
            hoist.spend(work);
        }
        return meet.collect(first, last, keys, out);
    }

    private boolean isFarLargerThanEntered(long size) {
        for (int i = 0; i < entered.length && size > Stencil.ADVANTAGE; i++) {
            if (entered[i].size() < size / 2) {
                return true;
            }
        }
        return false;
    }

    private void letSmallestEnteredLead() {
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
            isExact = false;
        }
    }
}
