package io.fairseek.query.derive;

import io.fairseek.index.sort.Tuples;
import io.fairseek.query.join.Arithmetic;
import io.fairseek.query.join.Level;
import io.fairseek.query.join.Relation;
import io.fairseek.query.program.Symbol;
import io.fairseek.query.runs.Pile;
import io.fairseek.query.runs.TupleRun;
import io.fairseek.query.runs.TupleRuns;
import io.fairseek.store.block.Batch;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A relation of the stratum that is being derived. What a round finds waits on a pile, and {@link #settle} then makes a
 * run of the tuples that are new or have a better weight, in each order that a join reads.
 */
final class Growing implements Receiver {
    // Nothing is known of the sizes when a recursive rule is planned. These make the new tuples lead.
    private static final long FEW_NEW = 16;
    private static final long MANY = 1 << 20;

    /** Another order of the new tuples, and of all of them if a join reads those. */
    private record Mirror(TupleRuns runs, Pile pile) {}

    final Symbol symbol;
    private final Pile found;
    private final Context context;
    private final Arithmetic arithmetic;
    private final long memory;
    private final int arity;
    private final List<Integer> natural;
    private final TupleRuns runs;
    private final Map<List<Integer>, Mirror> mirrors = new LinkedHashMap<>();
    private final Set<List<Integer>> keptWhole = new HashSet<>();
    private final long[] scratch;
    private long size;

    /** Whether this round's tuples have so far come in order and without weights, and the last of them if any has. */
    private boolean inOrder;

    private long @Nullable [] previous;

    Growing(Symbol symbol, Context context, long memory) {
        this.symbol = symbol;
        this.context = context;
        this.arithmetic = context.arithmetic();
        this.memory = memory;
        this.arity = symbol.width();
        this.natural = Orders.natural(arity);
        this.runs = newRuns();
        this.found = newPile();
        this.scratch = new long[arity + 1];
        this.inOrder = !arithmetic.weighs();
    }

    /** Returns the number of distinct tuples that have been settled. */
    long size() {
        return size;
    }

    /** Returns what the latest {@link #settle} changed. */
    TupleRun latest() {
        return runs.latest();
    }

    /** Returns the relation as a join reads it: only the latest changes, or all of it. */
    Relation view(boolean onlyLatest) {
        return new View(onlyLatest);
    }

    /** Takes a tuple that a join has found. While tuples come in order, the new ones go straight into the coming run. */
    @Override
    public void add(long[] tuple) {
        int order = !inOrder ? -1 : previous == null ? 1 : Tuples.compare(tuple, 0, previous, 0, arity);
        if (order < 0) {
            if (inOrder) {
                inOrder = false;
                runs.withdraw(found);
            }
            found.add(tuple);
        } else if (order > 0) {
            Tuples.copy(tuple, 0, scratch, 0, arity);
            previous = scratch;
            if (!runs.find(tuple)) {
                runs.add(tuple);
            }
        }
    }

    @Override
    public void addEach(long[] tuple, int lastColumn, Batch keys) {
        if (keys.size == 0) {
            return;
        }
        tuple[lastColumn] = keys.keys[0];
        if (!inOrder || (previous != null && Tuples.compare(tuple, 0, previous, 0, arity) <= 0)) {
            Receiver.super.addEach(tuple, lastColumn, keys);
            return;
        }
        Tuples.copy(tuple, 0, scratch, 0, arity);
        scratch[lastColumn] = keys.keys[keys.size - 1];
        previous = scratch;
        runs.addMissing(tuple, keys);
    }

    /** Takes in what has been found, telling {@code watch} of each change if tuples have weights. */
    void settle(Convergence watch) {
        long improvements = 0;
        if (!found.isEmpty()) {
            Tuples tuples = found.sorted();
            for (long turns = 1; tuples.next(); context.space().pace(turns++)) {
                if (!runs.find(tuples.tuple)) {
                    runs.add(tuples.tuple);
                    if (arithmetic.weighs()) {
                        watch.added(symbol, tuples.tuple);
                    }
                } else if (arithmetic.weighs() && improve(tuples.tuple, watch)) {
                    improvements++;
                }
            }
            found.clear();
        }
        runs.endRun();
        size += latest().size() - improvements;
        inOrder = !arithmetic.weighs();
        previous = null;
        if (!mirrors.isEmpty()) {
            mirrors.forEach(this::reflect);
        }
    }

    /** Returns the settled tuples in order. */
    Tuples tuples() {
        return runs.tuples();
    }

    void release() {
        found.clear();
        runs.clear();
        mirrors.values().forEach(mirror -> mirror.runs.clear());
    }

    private boolean improve(long[] tuple, Convergence watch) {
        long sum = arithmetic.add(runs.weight(), tuple[arity]);
        if (sum == runs.weight()) {
            return false;
        }
        Tuples.copy(tuple, 0, scratch, 0, arity);
        scratch[arity] = sum;
        runs.add(scratch);
        watch.improved(symbol, scratch, sum == tuple[arity]);
        return true;
    }

    private void reflect(List<Integer> order, Mirror mirror) {
        if (!keptWhole.contains(order)) {
            mirror.runs.clear();
        }
        if (latest().size() > 0) {
            Orders.rearrange(latest().tuples(arity), order, mirror.pile);
            for (Tuples tuples = mirror.pile.sorted(); tuples.next(); ) {
                mirror.runs.add(tuples.tuple);
            }
            mirror.pile.clear();
        }
        mirror.runs.endRun();
    }

    private TupleRuns newRuns() {
        return new TupleRuns(arity, arithmetic.weighs(), context.space());
    }

    private Pile newPile() {
        return new Pile(arity, arithmetic, context.space(), memory);
    }

    private final class View implements Relation {
        private final boolean onlyLatest;

        View(boolean onlyLatest) {
            this.onlyLatest = onlyLatest;
        }

        @Override
        public String name() {
            return onlyLatest ? "new " + symbol.name() : symbol.name();
        }

        @Override
        public boolean isWeighted() {
            return arithmetic.weighs();
        }

        @Override
        public long size() {
            return onlyLatest ? FEW_NEW : MANY;
        }

        @Override
        public long distinct(int column) {
            return arity == 1 ? size() : onlyLatest ? FEW_NEW / 2 : MANY / FEW_NEW;
        }

        @Override
        public double orderingCost(List<Integer> columns) {
            return natural.subList(0, columns.size()).equals(columns)
                    ? 0
                    : Fixpoint.EXPECTED_ROUNDS * FEW_NEW * FEW_NEW;
        }

        /** Every order is asked for before the first tuple is settled. */
        @Override
        public List<Level> open(List<Integer> columns) {
            List<Integer> order = Orders.startingWith(columns, arity);
            TupleRuns ordered = order.equals(natural)
                    ? runs
                    : mirrors.computeIfAbsent(order, _ -> new Mirror(newRuns(), newPile())).runs;
            if (onlyLatest) {
                return ordered.openLatest(columns.size());
            }
            keptWhole.add(order);
            return ordered.openAll(columns.size());
        }
    }
}
