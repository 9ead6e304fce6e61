package io.fairseek.query;

import io.fairseek.index.Field;
import io.fairseek.index.KeyType;
import io.fairseek.index.commit.Snapshot;
import io.fairseek.query.bind.Bound;
import io.fairseek.query.bind.Column;
import io.fairseek.query.bind.KeyCodec;
import io.fairseek.query.drive.Budget;
import io.fairseek.query.drive.Count;
import io.fairseek.query.drive.DeepStack;
import io.fairseek.query.drive.Driver;
import io.fairseek.query.drive.Relay;
import io.fairseek.query.drive.Slices;
import io.fairseek.query.plan.CountPlan;
import io.fairseek.query.plan.Opener;
import io.fairseek.query.plan.Plan;
import io.fairseek.query.plan.Trace;
import io.fairseek.query.source.UnsignedSeek;
import io.fairseek.store.Seek;
import io.fairseek.store.block.Batch;
import io.fairseek.store.block.BlockSeek;
import java.lang.ref.Cleaner;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One execution of a query. It holds a commit open, and applies the query's start, limit, budget and threads. */
final class Run implements AutoCloseable {
    private final @Nullable Snapshot snapshot;
    private final Bound bound;
    private final Settings settings;
    private final Budget budget;
    private final Opener opener;
    private final long first;
    private final boolean deep;

    private @Nullable Driver driver;
    private long keys;
    private long blocks;
    private List<String> stages = List.of();

    /** Takes over the hold on {@code snapshot}, if the keys come from a store. */
    Run(@Nullable Snapshot snapshot, Bound bound, Settings settings, boolean deep) {
        this.deep = deep;
        this.snapshot = snapshot;
        this.bound = bound;
        this.settings = settings;
        this.budget = Budget.start(settings.timeout(), settings.cancelled());
        this.opener = settings.observer() == null ? Opener.PLAIN : new Trace();
        ToLongFunction<KeyCodec> start = settings.start();
        this.first = start == null ? Long.MIN_VALUE : guarded(_ -> start.applyAsLong(bound.codec()));
    }

    KeyCodec codec() {
        return bound.codec();
    }

    Budget budget() {
        return budget;
    }

    long estimate() {
        return bound.plan().estimate();
    }

    List<Column> columns(List<String> names) {
        return bound.columns(names);
    }

    /** Notes, for an observer, what turns the keys into rows with {@code columns}. */
    void explain(String action, List<Field> columns) {
        if (settings.observer() != null) {
            String names = columns.stream().map(Field::name).collect(Collectors.joining(", "));
            stages = List.of(action + " " + names.replaceAll("\\p{Cc}", " "));
        }
    }

    /** Does work that reads the store, turning a file that was cut short into the error that says so. */
    <T> T guarded(Function<Run, T> work) {
        return snapshot == null ? work.apply(this) : Guard.read(snapshot, this, work);
    }

    long count() {
        if (bound.isCounted() && first == Long.MIN_VALUE && settings.observer() == null) {
            return Math.min(estimate(), settings.limit());
        }
        if (isParallel() && !(bound.plan() instanceof Plan.Column)) {
            inSlices(sliced -> sliced.count(Long.MAX_VALUE), part -> keys += part);
            return keys;
        }
        boolean whole = settings.limit() == Long.MAX_VALUE && settings.observer() == null;
        CountPlan plan = whole ? bound.countPlan() : CountPlan.plain(bound.plan());
        keys = plan.columnKeysFrom(first);
        if (plan.factor() != 0) {
            Count count = Count.of(open(plan.remainder()), first, settings.limit(), budget);
            keys += plan.factor() * count.keys();
            blocks = count.blocks();
            if (count.rest().isPresent()) {
                keys -= plan.columnKeysFrom(count.rest().getAsLong());
                stopAt(count.rest());
            }
        }
        return keys;
    }

    /** Hands out every key, as cursors hold them, and returns their number. */
    long forEachBatch(Consumer<Batch> action) {
        BlockSeek root = open();
        if (Driver.provesEmpty(root, first)) {
            return 0;
        }
        Driver whole = driver(root, Driver.batchFor(settings.limit()));
        while (step(whole)) {
            if (snapshot != null) {
                snapshot.confirmIntact();
            }
            action.accept(whole.batch());
        }
        return keys;
    }

    /** Spells out a key as cursors hold it. */
    String text(long held) {
        return guarded(_ -> codec().text(held));
    }

    /** Has each of the query's threads step a driver of its own to the end. Together they see every key once. */
    void onEachThread(Consumer<Driver> work) {
        if (isParallel()) {
            inSlices(
                    sliced -> {
                        work.accept(sliced);
                        return sliced;
                    },
                    _ -> {});
            return;
        }
        Driver whole = driver(Driver.FULL_BATCH);
        work.accept(whole);
        stopAt(whole.rest());
    }

    /** Makes the one driver of this run, which closes it. */
    Driver driver(int firstBatch) {
        return driver(open(), firstBatch);
    }

    private Driver driver(BlockSeek root, int firstBatch) {
        driver = new Driver(root, first, firstBatch, budget);
        return driver;
    }

    /** Steps the driver within the limit. Returns false at the end, and throws if the budget is spent before it. */
    boolean step(Driver stepped) {
        if (keys == settings.limit()) {
            return false;
        }
        if (!stepped.step()) {
            stopAt(stepped.rest());
            return false;
        }
        Batch batch = stepped.batch();
        batch.size = (int) Math.min(batch.size, settings.limit() - keys);
        keys += batch.size;
        return true;
    }

    /** Turns a batch of keys as cursors hold them into keys as users see them. */
    Batch flip(Batch batch) {
        if (codec().type() == KeyType.UINT64) {
            for (int i = 0; i < batch.size; i++) {
                batch.keys[i] = codec().flip(batch.keys[i]);
            }
        }
        return batch;
    }

    /** Returns where the driver would go on, as users see keys, or nothing if no key is left to hand out. */
    OptionalLong resumeKey(Driver stepped) {
        long key = existing(stepped.resumeKey());
        return stepped.isFinished() || keys == settings.limit() || isPastTexts(key)
                ? OptionalLong.empty()
                : OptionalLong.of(codec().flip(key));
    }

    /** Returns a cursor that takes over this run's hold on its commit. */
    Seek detachCursor() {
        try {
            BlockSeek cursor = codec().type() == KeyType.UINT64 ? new UnsignedSeek(this::openGuarded) : openGuarded();
            closeWith(cursor);
            return cursor;
        } catch (RuntimeException | Error e) {
            close();
            throw e;
        }
    }

    /** Closes this run when {@code owner} is collected, or sooner through the result. */
    Cleaner.Cleanable closeWith(Object owner) {
        return closeWith(owner, () -> {});
    }

    /** Does the same, running {@code cleanup} first. */
    Cleaner.Cleanable closeWith(Object owner, Runnable cleanup) {
        return Abandoned.CLEANER.register(owner, () -> {
            try (Run _ = this) {
                cleanup.run();
            }
        });
    }

    @Override
    public void close() {
        if (driver != null) {
            blocks += driver.blocks();
            driver.close();
        }
        if (snapshot != null) {
            snapshot.release();
        }
        if (settings.observer() != null
                && opener instanceof Trace trace
                && !trace.roots().isEmpty()) {
            settings.observer().accept(new Explanation(trace.roots(), stages, blocks));
        }
    }

    private BlockSeek openGuarded() {
        BlockSeek cursor = new Relay(this::open, this::guardedGet);
        if (first > Long.MIN_VALUE) {
            cursor.seek(first);
        }
        return cursor;
    }

    private <T> T guardedGet(Supplier<T> work) {
        return guarded(_ -> work.get());
    }

    private boolean isParallel() {
        return settings.workers().threads() > 1 && settings.limit() == Long.MAX_VALUE;
    }

    /** Runs {@code work} on each thread's own driver, and gives each result to {@code gather} before it can stop. */
    private <T> void inSlices(Function<Driver, T> work, Consumer<T> gather) {
        Slices slices = new Slices(first);
        Budget shared = budget.shared();
        List<T> results = settings.workers()
                .run(
                        () -> {
                            try (Driver sliced = slices.driver(openAmongThreads(), shared)) {
                                T result = work.apply(sliced);
                                addBlocks(sliced.blocks());
                                return result;
                            }
                        },
                        slices::abandon);
        results.forEach(gather);
        stopAt(slices.rest());
    }

    private BlockSeek open() {
        return open(bound.plan());
    }

    private BlockSeek open(Plan plan) {
        return deep ? new Relay(() -> opener.open(plan), DeepStack::call) : opener.open(plan);
    }

    private synchronized BlockSeek openAmongThreads() {
        return open();
    }

    private synchronized void addBlocks(long count) {
        blocks += count;
    }

    private void stopAt(OptionalLong rest) {
        if (rest.isPresent() && !isPastTexts(existing(rest.getAsLong()))) {
            long key = existing(rest.getAsLong());
            throw new StoppedException(budget.reason(), codec().flip(key), codec().text(key), keys);
        }
    }

    /** A bound where no text key has an id has no spelling. */
    private long existing(long bound) {
        return codec().type() == KeyType.TEXT ? codec().texts().atLeast(bound) : bound;
    }

    private boolean isPastTexts(long key) {
        return codec().type() == KeyType.TEXT && key >= codec().texts().size();
    }

    /** Holds the cleaner, so that its thread starts only if something needs it. */
    private static final class Abandoned {
        static final Cleaner CLEANER = Cleaner.create();
    }
}
