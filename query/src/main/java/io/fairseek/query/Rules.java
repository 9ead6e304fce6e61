package io.fairseek.query;

import io.fairseek.index.Field;
import io.fairseek.index.WeightType;
import io.fairseek.index.WriteMode;
import io.fairseek.index.commit.Snapshot;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.query.drive.Workers;
import io.fairseek.query.rule.Rule;
import io.fairseek.store.InvalidInputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A program of rules over a store, ready to be run. Its result is the distinct tuples of the last rule's head, in no
 * promised order.
 *
 * {@snippet :
 * long triangles = store.rules("t(a, b, c) :- edge(a, b), edge(b, c), edge(a, c), a < b, b < c.").count();
 * store.rules("d(?). d(y) :- d(x), road(x, y).", "Bern").semiring(Semirings.MIN_PLUS).forEach(System.out::println);
 * }
 *
 * <p>Rules are immutable and may be shared between threads: a method that sets something returns new ones. Each
 * consuming method runs them afresh on the store's current commit, so keep them to save checking and
 * planning again. No result is cached.
 *
 * <p>A consuming method throws {@link InvalidInputException} before any work for a program that does not fit the store
 * or is unsafe, and during it for an integer overflow or a negative cycle; {@link io.fairseek.store.LimitException} at
 * a deadline, a cancellation or an interrupt; {@link io.fairseek.store.DamagedStoreException} rather than give a wrong
 * answer; and {@link IllegalStateException} once the store is closed.
 */
public final class Rules {
    private final Store store;
    private final List<Rule> rules;
    private final RulesSettings settings;
    private volatile @Nullable Prepared latest;

    Rules(Store store, List<Rule> rules, RulesSettings settings) {
        this.store = store;
        this.rules = rules;
        this.settings = settings;
    }

    /** Gives each tuple a weight. */
    public Rules semiring(Semiring semiring) {
        return with(settings.withSemiring(Objects.requireNonNull(semiring, "semiring")));
    }

    /** Makes each rule bind those of these variables that it has first, in this order. The planner orders the rest. */
    public Rules variableOrder(String... names) {
        return with(settings.withVariableOrder(List.of(names)));
    }

    /** Bounds the memory for derived tuples, past which they go to temporary files. The default is a third of the heap. */
    public Rules memory(long bytes) {
        if (bytes <= 0) {
            throw new IllegalArgumentException("the memory for rules must be above 0, not " + bytes);
        }
        return with(settings.withSpace(bytes, settings.workspace().folder()));
    }

    /** Puts temporary files in {@code folder}, which must exist, instead of the system's. It needs no JVM flag. */
    public Rules spillTo(Path folder) {
        return with(settings.withSpace(settings.workspace().memory(), folder));
    }

    /** Stops after {@code count} tuples. */
    public Rules limit(long count) {
        return with(settings.withCommon(settings.common().withLimit(count)));
    }

    /** Stops each run when {@code timeout} has passed since it began, also if it is finding nothing. */
    public Rules timeout(Duration timeout) {
        return with(settings.withCommon(settings.common().withTimeout(timeout)));
    }

    /** Stops a run once {@code cancelled}, which is polled between steps of some microseconds, says so. */
    public Rules cancelWhen(BooleanSupplier cancelled) {
        return with(settings.withCommon(settings.common().withCancellation(cancelled)));
    }

    /**
     * Lets joins use up to {@code threads} threads: the calling one, and the rest from {@code executor}. Tuples are
     * then gathered before they are handed out, on the calling thread. A run with a limit, or a stream, uses only that.
     */
    public Rules parallel(Executor executor, int threads) {
        return with(settings.withCommon(settings.common().withWorkers(new Workers(executor, threads))));
    }

    /** Tells {@code observer} what work each run did, when it ends. */
    public Rules observe(Consumer<RulesExplanation> observer) {
        return with(settings.withObserver(observer));
    }

    /** Checks the program, and returns the names and types of the result's columns, not counting the weight. */
    public List<Field> columns() {
        return shape().columns();
    }

    /** Checks the program, and returns what the weights of the result are. */
    public WeightType weightType() {
        return shape().weights();
    }

    /** Returns the number of tuples, without listing the last variable where one join gives each tuple once. */
    public long count() {
        try (RulesRun run = start()) {
            return run.count();
        }
    }

    /** Returns whether there is a tuple, stopping at the first. */
    public boolean exists() {
        return limit(Math.min(1, settings.common().limit())).count() > 0;
    }

    /** Counts the tuples, and returns what work that took. */
    public RulesExplanation explain() {
        RulesExplanation[] explanation = new RulesExplanation[1];
        observe(observed -> explanation[0] = observed).count();
        return explanation[0];
    }

    /** Gives each tuple to {@code action} as it is found. It is the same object each time: {@link Tuple#copy} to keep it. */
    public void forEach(Consumer<? super Tuple> action) {
        try (RulesRun run = start()) {
            run.forEach(action);
        }
    }

    /** Returns all the tuples. */
    public List<Tuple> toList() {
        List<Tuple> tuples = new ArrayList<>();
        forEach(tuple -> tuples.add(tuple.copy()));
        return tuples;
    }

    /**
     * Starts a run that works only as you step it, so that you can give it any budget of work, or unite it with others.
     * A step reads about a thousand keys, but for one that sorts or merges what earlier steps have derived.
     */
    public FairStream<Tuple> fairStream() {
        return new TupleStream(RulesRun.start(store, this::prepare, settings.alone()));
    }

    /**
     * Writes the tuples and their weights as a relation of {@code writer}, which may be of any store, for its next
     * commit. Returns their number.
     *
     * @throws InvalidInputException if there is no column, or one that holds neither integers nor text
     */
    public long saveAs(StoreWriter writer, String name, WriteMode mode) {
        try (RulesRun run = start()) {
            return SavedRelation.write(run, writer, name, mode);
        }
    }

    private Tuple.Shape shape() {
        try (RulesRun run = RulesRun.start(store, this::prepare, settings.withObserver(_ -> {}))) {
            return run.shape();
        }
    }

    private RulesRun start() {
        return RulesRun.start(store, this::prepare, settings);
    }

    private Prepared prepare(Snapshot snapshot) {
        Prepared prepared = latest;
        if (prepared == null || !prepared.snapshot().isSameAs(snapshot)) {
            prepared = Prepared.of(snapshot, rules, settings);
            latest = prepared;
        }
        return prepared;
    }

    private Rules with(RulesSettings changed) {
        return new Rules(store, rules, changed);
    }
}
