package io.fairseek.index.sort;

import io.fairseek.index.scratch.RunReader;
import io.fairseek.index.scratch.Workspace;
import java.util.Arrays;
import java.util.List;

/**
 * Sorts any number of fixed-width tuples within a workspace's memory, spilling sorted runs when that is full. It starts
 * small, so a sorter for three keys is cheap. Tuples are added, read in order, and then cleared or closed.
 */
public final class TupleSorter implements AutoCloseable {
    private static final long[] NONE = {};
    private static final int FIRST_TUPLES = 16;

    /** Whatever the budget, this many tuples are sorted at once. */
    private static final int FEWEST_TUPLES = 64;

    private static final int MOST_NUMBERS = 1 << 30;

    private final int width;
    private final boolean distinct;
    private final int threads;
    private final int mostNumbers;
    private final SpilledRuns runs;
    private long[] numbers = NONE;
    private long[] spare = NONE;
    private int held;

    private TupleSorter(int width, boolean distinct, Workspace workspace) {
        this.width = width;
        this.distinct = distinct;
        this.threads = workspace.threads();
        this.runs = new SpilledRuns(workspace);
        // Half of the memory holds tuples, and the sort moves them through the other half.
        int fitting = Math.clamp(workspace.memory() / 2 / Long.BYTES / width, FEWEST_TUPLES, MOST_NUMBERS / width);
        this.mostNumbers = fitting * width;
    }

    /** Returns a sorter that gives equal tuples once. */
    public static TupleSorter distinct(int width, Workspace workspace) {
        return new TupleSorter(width, true, workspace);
    }

    /** Returns a sorter that gives a tuple as often as it was added. */
    public static TupleSorter keepingRepeats(int width, Workspace workspace) {
        return new TupleSorter(width, false, workspace);
    }

    /** Adds a tuple to a sorter of width one. */
    public void add(long key) {
        int place = nextPlace();
        numbers[place] = key;
    }

    /** Adds a tuple to a sorter of width two. */
    public void add(long first, long second) {
        int place = nextPlace();
        numbers[place] = first;
        numbers[place + 1] = second;
    }

    /** Adds the tuple at the start of {@code tuple}. */
    public void add(long[] tuple) {
        int place = nextPlace();
        Tuples.copy(tuple, 0, numbers, place, width);
    }

    /** Returns how many tuples fit in memory. */
    public int capacity() {
        return mostNumbers / width;
    }

    public boolean isEmpty() {
        return held == 0 && runs.isEmpty();
    }

    /** Returns a new cursor over all the tuples, which is good until the sorter is changed. */
    public Tuples sorted() {
        sortHeld();
        if (runs.isEmpty()) {
            return new HeldTuples();
        }
        if (held > 0) {
            spill();
        }
        numbers = NONE;
        spare = NONE;
        return merge(runs.open((group, run) -> SpilledTuples.write(merge(group), run)));
    }

    /** Empties the sorter for another use, keeping its memory. */
    public void clear() {
        held = 0;
        runs.close();
    }

    @Override
    public void close() {
        numbers = NONE;
        spare = NONE;
        clear();
    }

    private int nextPlace() {
        if (held == numbers.length) {
            makeRoom();
        }
        held += width;
        return held - width;
    }

    private void makeRoom() {
        if (held < mostNumbers) {
            spare = NONE;
            numbers = Arrays.copyOf(numbers, Math.clamp(2L * held, FIRST_TUPLES * width, mostNumbers));
            return;
        }
        sortHeld();
        if (held > mostNumbers / 2) {
            spill();
        }
    }

    private void sortHeld() {
        if (spare.length < held) {
            spare = new long[held];
        }
        new RadixSort(numbers, spare, width).sort(0, held, threads);
        if (distinct && held > 0) {
            dropRepeats();
        }
    }

    private void dropRepeats() {
        int last = 0;
        for (int i = width; i < held; i += width) {
            if (Tuples.compare(numbers, last, numbers, i, width) != 0) {
                last += width;
                Tuples.copy(numbers, i, numbers, last, width);
            }
        }
        held = last + width;
    }

    private void spill() {
        runs.add(run -> SpilledTuples.write(new HeldTuples(), run));
        held = 0;
    }

    private Tuples merge(List<RunReader> readers) {
        List<SpilledTuples> inputs =
                readers.stream().map(run -> new SpilledTuples(width, run)).toList();
        return distinct ? Tuples.union(width, inputs) : Tuples.merge(width, inputs);
    }

    private final class HeldTuples extends Tuples {
        private int next;

        HeldTuples() {
            super(width);
        }

        @Override
        public boolean next() {
            if (next == held) {
                return false;
            }
            copy(numbers, next, tuple, 0, width);
            next += width;
            return true;
        }
    }
}
