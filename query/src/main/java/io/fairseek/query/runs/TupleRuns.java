package io.fairseek.query.runs;

import io.fairseek.index.sort.Tuples;
import io.fairseek.query.join.Level;
import io.fairseek.query.join.UnionLevel;
import io.fairseek.store.block.Batch;
import io.fairseek.store.column.Marks;
import io.fairseek.store.kernel.SortedKeys;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A growing set of tuples, as a few runs of falling size. A new run is merged with those that are not much larger, so
 * each tuple is copied a logarithmic number of times. Where several runs have a tuple, the newest has its weight.
 */
public final class TupleRuns {
    /** Each run but the latest is more than this many times the size of the next newer. */
    private static final int RATIO = 2;

    /** A join reads all the runs through one union, which has this many inputs. */
    private static final int MOST_RUNS = 16;

    private final int arity;
    private final int width;
    private final Space space;
    private final TupleRunWriter writer;

    // Oldest first. The last is the latest, which may be empty, and stays out of the merging until the next one comes.
    private final TupleRun[] runs = new TupleRun[MOST_RUNS];
    private int count = 1;

    /** For each run, the row at which the latest search ended. */
    private final long[] fingers = new long[MOST_RUNS];

    private final Marks marks = new Marks();
    private long weight;

    public TupleRuns(int arity, boolean weighted, Space space) {
        this.arity = arity;
        this.width = weighted ? arity + 1 : arity;
        this.space = space;
        this.writer = new TupleRunWriter(width, space);
        runs[0] = TupleRun.EMPTY;
    }

    /** Returns whether these keys are here. They are above those last asked for since a run was ended or withdrawn. */
    public boolean find(long[] tuple) {
        for (int i = 0; i < count; i++) {
            // Without weights any run will do, and the largest is the likeliest.
            int index = width > arity ? count - 1 - i : i;
            TupleRun rows = runs[index];
            long row = rows.search(fingers[index], tuple, arity);
            fingers[index] = row < 0 ? ~row : row + 1;
            if (row >= 0) {
                weight = width > arity ? rows.get(row, arity) : 0;
                return true;
            }
        }
        return false;
    }

    /** Returns the weight of the tuple that was just found. */
    public long weight() {
        return weight;
    }

    /** Adds a tuple to the coming run, above those that it has. Nothing reads it before {@link #endRun}. */
    public void add(long[] tuple) {
        writer.add(tuple);
    }

    /**
     * Does {@link #find} and then {@link #add} for {@code tuple} with each of {@code keys} as its last, where there are no
     * weights. The keys, at least one, lie close enough together for a bitmap, from which each run strikes those it has.
     */
    public void addMissing(long[] tuple, Batch keys) {
        long first = keys.keys[0];
        long last = keys.keys[keys.size - 1];
        marks.mark(keys.keys, keys.size);
        for (int i = 0; i < count; i++) {
            tuple[arity - 1] = first;
            long from = runs[i].search(fingers[i], tuple, arity);
            from = from < 0 ? ~from : from;
            tuple[arity - 1] = last;
            long to = runs[i].search(from, tuple, arity);
            fingers[i] = to < 0 ? ~to : to + 1;
            runs[i].strike(from, fingers[i], keys, marks);
        }
        marks.sift(keys, 0, first, last);
        marks.wipe(keys.keys, keys.size);
        for (int i = 0; i < keys.size; i++) {
            tuple[arity - 1] = keys.keys[i];
            writer.add(tuple);
        }
    }

    /** Takes back the coming run, and puts its tuples on {@code pile}. */
    public void withdraw(Pile pile) {
        TupleRun rows = writer.finish();
        for (Tuples tuples = rows.tuples(arity); tuples.next(); ) {
            pile.add(tuples.tuple);
        }
        rows.release(space);
        Arrays.fill(fingers, 0, count, 0);
    }

    /** Makes the coming run the latest. */
    public void endRun() {
        TupleRun newest = writer.finish();
        count -= latest().size() == 0 ? 1 : 0;
        // An empty run may be the end, for which merging would be in vain.
        while (count == MOST_RUNS
                || (count > 1 && newest.size() > 0 && runs[count - 2].size() <= RATIO * latest().size())) {
            mergeLastTwo();
        }
        runs[count++] = newest;
        Arrays.fill(fingers, 0, count, 0);
    }

    public TupleRun latest() {
        return runs[count - 1];
    }

    /** Opens the first {@code columns} levels of whichever run is the latest when a join starts. */
    public List<Level> openLatest(int columns) {
        return RunLevel.of(this::latest, columns);
    }

    /** Opens the first {@code columns} levels of all that there is when a join starts. */
    public List<Level> openAll(int columns) {
        return UnionLevel.ofTries(IntStream.rangeClosed(1, MOST_RUNS)
                .mapToObj(age -> RunLevel.of(() -> age <= count ? runs[count - age] : TupleRun.EMPTY, columns))
                .toList());
    }

    /** Returns all the tuples in order. */
    public Tuples tuples() {
        return Tuples.union(
                width,
                Arrays.stream(runs, 0, count)
                        .filter(run -> run.size() > 0)
                        .map(run -> run.tuples(arity))
                        .toList()
                        .reversed());
    }

    /** Frees all the runs, and leaves the set empty. */
    public void clear() {
        for (int i = 0; i < count; i++) {
            runs[i].release(space);
            runs[i] = TupleRun.EMPTY;
        }
        count = 1;
    }

    private void mergeLastTwo() {
        TupleRun newer = runs[--count];
        TupleRun older = runs[count - 1];
        runs[count] = TupleRun.EMPTY;
        if (width == 1 && older.size() + newer.size() <= space.heapNumbers()) {
            mergeKeys(older, newer);
        } else {
            mergeTuples(older, newer);
        }
        runs[count - 1] = writer.finish();
        older.release(space);
        newer.release(space);
    }

    private void mergeKeys(TupleRun older, TupleRun newer) {
        int middle = (int) older.size();
        long[] keys = new long[middle + (int) newer.size()];
        older.copy(0, keys, 0, middle);
        newer.copy(0, keys, middle, keys.length - middle);
        long[] merged = new long[keys.length];
        int size = SortedKeys.merge(keys, 0, middle, keys.length, merged, 0, true);
        writer.add(new TupleRun(1, merged), 0, size);
    }

    private void mergeTuples(TupleRun older, TupleRun newer) {
        long[] tuple = new long[width];
        long copied = 0;
        for (long row = 0; row < newer.size(); row++) {
            newer.read(row, tuple);
            long place = older.search(copied, tuple, arity);
            writer.add(older, copied, place < 0 ? ~place : place);
            writer.add(tuple);
            copied = place < 0 ? ~place : place + 1;
            older.releaseBefore(copied, space);
            newer.releaseBefore(row, space);
        }
        writer.add(older, copied, older.size());
    }
}
