package io.fairseek.query;

import io.fairseek.index.commit.Snapshot;
import io.fairseek.index.sort.Tuples;
import io.fairseek.query.derive.Context;
import io.fairseek.query.derive.Evaluation;
import io.fairseek.query.derive.Journal;
import io.fairseek.query.drive.Budget;
import io.fairseek.query.join.Arithmetic;
import io.fairseek.query.program.Program;
import io.fairseek.query.program.Stratum;
import io.fairseek.query.runs.Space;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.block.Batch;
import io.fairseek.store.block.Scratch;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One execution of some rules. It holds a commit and temporary memory, and applies the limit. */
final class RulesRun implements AutoCloseable {
    private final Snapshot snapshot;
    private final RulesSettings settings;
    private final Program program;
    private final Context context;
    private final Evaluation evaluation;
    private final Tuple.Shape shape;

    // The tuples of the latest step, end to end, and a view of the one that is being handed out.
    private final Batch found = new Scratch().batch();
    private final Consumer<long[]> sink;
    private final long[] numbers;
    private final Tuple view;
    private int position;
    private long left;

    /** Takes over the hold on {@code snapshot}. The one that was prepared may be another thread's handle on it. */
    private RulesRun(Snapshot snapshot, Prepared prepared, RulesSettings settings) {
        Settings common = settings.common();
        Budget budget = Budget.start(common.timeout(), common.cancelled());
        Semiring semiring = settings.semiring();
        this.snapshot = snapshot;
        this.settings = settings;
        this.program = prepared.program();
        Arithmetic arithmetic = SemiringArithmetic.of(semiring, Evaluation.readsFloats(program));
        Space space = new Space(settings.workspace(), common.workers().threads() > 1 ? budget.shared() : budget);
        this.context = new Context(
                arithmetic,
                settings.variableOrder(),
                prepared.orders(),
                space,
                common.workers(),
                new Journal(settings.observer() != null));
        this.evaluation = new Evaluation(program, context);
        this.shape = new Tuple.Shape(program.columns(), arithmetic.type(), semiring == Semirings.MAX_MIN);
        this.numbers = new long[shape.weightIndex() + (arithmetic.weighs() ? 1 : 0)];
        this.sink = tuple -> found.add(tuple, 0, numbers.length);
        this.view = new Tuple(shape, numbers, column -> Guard.read(snapshot, numbers[column], program.texts()::text));
        this.left = common.limit();
    }

    /** Starts what {@code rules} makes of the current commit of {@code store}. */
    static RulesRun start(Store store, Function<Snapshot, Prepared> rules, RulesSettings settings) {
        RulesSettings fitting = settings.common().limit() == Long.MAX_VALUE ? settings : settings.alone();
        return store.holding(snapshot -> new RulesRun(snapshot, rules.apply(snapshot), fitting));
    }

    Tuple.Shape shape() {
        return shape;
    }

    long count() {
        if (left == Long.MAX_VALUE) {
            return evaluate(Evaluation::count);
        }
        long[] count = {0};
        forEach(_ -> count[0]++);
        return count[0];
    }

    void forEach(Consumer<? super Tuple> action) {
        while (step()) {
            for (Tuple tuple = take(); tuple != null; tuple = take()) {
                action.accept(tuple);
            }
        }
    }

    /** Does a bounded amount of work, once all that the last step found is taken. Returns false at the end. */
    boolean step() {
        found.size = 0;
        position = 0;
        return left > 0 && evaluate(running -> running.step(sink));
    }

    /** Returns the view of the next tuple that the latest step found, if one is left. */
    @Nullable
    Tuple take() {
        if (position == found.size || left == 0) {
            return null;
        }
        Tuples.copy(found.keys, position, numbers, 0, numbers.length);
        position += numbers.length;
        left--;
        return view;
    }

    @Override
    public void close() {
        try (Space _ = context.space()) {
            evaluation.close();
        } finally {
            snapshot.release();
        }
        if (settings.observer() != null) {
            settings.observer().accept(new RulesExplanation(context.journal()));
        }
    }

    private <T> T evaluate(Function<Evaluation, T> work) {
        try {
            return Guard.read(snapshot, evaluation, work);
        } catch (ArithmeticException overflow) {
            boolean recursive = program.strata().stream().anyMatch(Stratum::isRecursive);
            throw new InvalidInputException(
                    "integer overflow: a count or a weight does not fit in 64 bits. "
                            + (recursive ? "Look for a negative cycle, or use" : "Use")
                            + " floating weights for numbers this large",
                    overflow);
        }
    }
}
