package io.fairseek.query.runs;

import io.fairseek.index.scratch.Workspace;
import io.fairseek.index.sort.TupleSorter;
import io.fairseek.index.sort.Tuples;
import io.fairseek.query.join.Arithmetic;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Takes tuples in any order, and gives them back in order with the weights of equal ones added. What does not fit in
 * its memory waits in sorted runs, which a tournament merges. For one thread, and for many uses.
 */
public final class Pile {
    /** Sorting more than this at once would miss the cache, and would keep a deadline waiting. */
    private static final long MOST_BYTES = 16 << 20;

    /** This many runs of one size are merged into one of the next. */
    private static final int FAN_IN = 64;

    private final int arity;
    private final int width;
    private final Arithmetic arithmetic;
    private final Space space;
    private final TupleSorter sorter;
    private final TupleRunWriter writer;
    private final List<TupleRun> runs = new ArrayList<>();
    private int room;
    private long spills;

    /** Makes a pile of {@code arity} keys, and a weight if {@code arithmetic} has them, that sorts within {@code bytes}. */
    public Pile(int arity, Arithmetic arithmetic, Space space, long bytes) {
        this.arity = arity;
        this.width = arithmetic.weighs() ? arity + 1 : arity;
        this.arithmetic = arithmetic;
        this.space = space;
        Workspace workspace = space.workspace(Math.min(bytes, MOST_BYTES));
        this.sorter = arithmetic.isIdempotent()
                ? TupleSorter.distinct(width, workspace)
                : TupleSorter.keepingRepeats(width, workspace);
        this.writer = new TupleRunWriter(width, space);
        this.room = sorter.capacity();
    }

    public void add(long[] tuple) {
        sorter.add(tuple);
        space.pace(sorter.capacity() - room + 1L);
        if (--room == 0) {
            spill();
        }
    }

    public boolean isEmpty() {
        return sorter.isEmpty() && runs.isEmpty();
    }

    /** Returns the tuples, until the pile is changed. */
    public Tuples sorted() {
        if (runs.isEmpty()) {
            return summed(sorter.sorted());
        }
        List<Tuples> inputs = read(runs);
        inputs.add(sorter.sorted());
        return merged(inputs);
    }

    public void clear() {
        sorter.clear();
        room = sorter.capacity();
        spills = 0;
        release(runs);
    }

    private void spill() {
        runs.add(writer.write(summed(sorter.sorted())));
        sorter.clear();
        room = sorter.capacity();
        for (long count = ++spills; count % FAN_IN == 0; count /= FAN_IN) {
            List<TupleRun> alike = runs.subList(runs.size() - FAN_IN, runs.size());
            TupleRun merged = writer.write(merged(read(alike)));
            release(alike);
            runs.add(merged);
        }
    }

    private List<Tuples> read(List<TupleRun> some) {
        return some.stream().map(run -> run.tuples(width)).collect(Collectors.toCollection(ArrayList::new));
    }

    private void release(List<TupleRun> some) {
        while (!some.isEmpty()) {
            some.removeLast().release(space);
        }
    }

    private Tuples merged(List<Tuples> inputs) {
        return width == arity ? Tuples.union(width, inputs) : summed(Tuples.merge(width, inputs));
    }

    private Tuples summed(Tuples input) {
        return width == arity ? input : new Summed(input);
    }

    /** Makes one tuple of each stretch that has the same keys. */
    private final class Summed extends Tuples {
        private final Tuples input;
        private boolean ahead;

        Summed(Tuples input) {
            super(width);
            this.input = input;
            this.ahead = input.next();
        }

        @Override
        public boolean next() {
            if (!ahead) {
                return false;
            }
            copy(input.tuple, 0, tuple, 0, width);
            for (ahead = input.next(); ahead && compare(input.tuple, 0, tuple, 0, arity) == 0; ahead = input.next()) {
                tuple[arity] = arithmetic.add(tuple[arity], input.tuple[arity]);
            }
            return true;
        }
    }
}
