package io.fairseek.query.rows;

import io.fairseek.index.sort.Tuples;
import io.fairseek.query.join.Level;
import io.fairseek.query.join.UnionLevel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A growing set of tuples, as a few runs of falling size. A new run is merged with those that are not much larger, so
 * each tuple is copied a logarithmic number of times. Where several runs have a tuple, the newest has its weight.
 */
public final class Runs {
    /** Each run is more than this many times the size of the next newer. */
    private static final int RATIO = 3;

    /** A join reads all the runs through one union, which has this many inputs. */
    private static final int MOST_RUNS = 12;

    private final int arity;
    private final int width;
    private final Space space;
    private final RowWriter writer;

    // Oldest first. Each has a finger at the row where the latest search ended.
    private final Rows[] runs = new Rows[MOST_RUNS];
    private final long[] fingers = new long[MOST_RUNS];
    private int count;

    /** The run that was added last. It stays out of the merging until the next one comes. */
    private Rows latest = Rows.EMPTY;

    private long weight;

    public Runs(int arity, boolean weighted, Space space) {
        this.arity = arity;
        this.width = weighted ? arity + 1 : arity;
        this.space = space;
        this.writer = new RowWriter(width, space);
    }

    /** Starts a new run, to which {@link #add} then gives ascending tuples. The latest run becomes an ordinary one. */
    public void beginRun() {
        if (latest.size() > 0) {
            runs[count++] = latest;
            mergeNewest();
        }
        latest = Rows.EMPTY;
        Arrays.fill(fingers, 0, count, 0);
    }

    /** Returns whether an earlier run has these keys, which are above those that this run last asked for. */
    public boolean find(long[] tuple) {
        for (int i = count - 1; i >= 0; i--) {
            if (seek(i, tuple)) {
                weight = width > arity ? runs[i].get(fingers[i], arity) : 0;
                return true;
            }
        }
        return false;
    }

    /** Returns the weight of the tuple that was just found. */
    public long weight() {
        return weight;
    }

    public void add(long[] tuple) {
        writer.add(tuple);
    }

    public void endRun() {
        latest = writer.finish();
    }

    public Rows latest() {
        return latest;
    }

    /** Opens the first {@code columns} levels of whichever run is the latest when a join starts. */
    public List<Level> openLatest(int columns) {
        return RowLevel.of(this::latest, columns);
    }

    /** Opens the first {@code columns} levels of all that there is when a join starts. */
    public List<Level> openAll(int columns) {
        List<List<Level>> tries = new ArrayList<>(List.of(openLatest(columns)));
        for (int i = 1; i < MOST_RUNS; i++) {
            int age = i;
            tries.add(RowLevel.of(() -> age <= count ? runs[count - age] : Rows.EMPTY, columns));
        }
        return UnionLevel.ofTries(tries);
    }

    /** Ends the growing, and returns all the tuples in order. */
    public Tuples tuples() {
        beginRun();
        return union(0);
    }

    public void release() {
        latest.release(space);
        latest = Rows.EMPTY;
        releaseFrom(0);
    }

    private void mergeNewest() {
        int first = count - 1;
        for (long size = runs[first].size();
                first > 0 && (first == MOST_RUNS - 1 || runs[first - 1].size() <= RATIO * size); ) {
            size += runs[--first].size();
        }
        if (first < count - 1) {
            Rows merged = writer.write(union(first));
            releaseFrom(first);
            runs[count++] = merged;
        }
    }

    private Tuples union(int first) {
        List<Tuples> newestFirst = new ArrayList<>();
        for (int i = count - 1; i >= first; i--) {
            newestFirst.add(runs[i].tuples(arity));
        }
        return Tuples.union(width, newestFirst);
    }

    private void releaseFrom(int first) {
        while (count > first) {
            runs[--count].release(space);
            runs[count] = Rows.EMPTY;
        }
    }

    /** Gallops one run's finger to the first row that is not below {@code tuple}, and says whether that is it. */
    private boolean seek(int index, long[] tuple) {
        Rows rows = runs[index];
        long below = fingers[index] - 1;
        long step = 1;
        int order = 1;
        while (below + step < rows.size() && (order = compare(rows, below + step, tuple)) < 0) {
            below += step;
            step <<= 1;
        }
        long above = Math.min(below + step, rows.size());
        while (order != 0 && above - below > 1) {
            long middle = (below + above) >>> 1;
            order = compare(rows, middle, tuple);
            below = order < 0 ? middle : below;
            above = order < 0 ? above : middle;
        }
        fingers[index] = above;
        return order == 0;
    }

    private int compare(Rows rows, long row, long[] tuple) {
        for (int column = 0; column < arity; column++) {
            long key = rows.get(row, column);
            if (key != tuple[column]) {
                return key < tuple[column] ? -1 : 1;
            }
        }
        return 0;
    }
}
