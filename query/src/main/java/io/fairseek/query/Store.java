package io.fairseek.query;

import io.fairseek.index.catalog.Kind;
import io.fairseek.index.catalog.Stored;
import io.fairseek.index.commit.Snapshot;
import io.fairseek.index.table.Table;
import io.fairseek.query.bind.Surroundings;
import io.fairseek.query.rule.RuleParser;
import io.fairseek.query.syntax.Literal;
import io.fairseek.store.DamagedStoreException;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.NewerFormatException;
import io.fairseek.store.file.ShardList;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A store, open for reading. This is where the library starts.
 *
 * {@snippet :
 * try (Store store = Store.open(Path.of("audiences"))) {
 *     long reach = store.query("buyers AND NOT churned").count();
 * }
 * }
 *
 * <p>Share one between all threads, and keep it for as long as you like. It takes no lock and writes nothing, so it
 * works on a read-only folder and beside a {@link io.fairseek.index.write.StoreWriter} in any process. Each run of a
 * query sees one whole commit: the newest when the store was opened or last {@linkplain #refresh() refreshed}.
 */
public final class Store implements AutoCloseable {
    private static final int HANDLES = 16;

    /** Handles on the current commit, over which the threads are spread. */
    private volatile Snapshot[] current;

    private volatile boolean closed;

    private Store(Snapshot snapshot) {
        this.current = handlesOn(snapshot);
    }

    /**
     * Maps the store in {@code folder}, in a time that does not depend on its size. A sharded store, which Spark built,
     * takes a time for each shard, and then answers as one table.
     *
     * @throws InvalidInputException if there is no store there
     * @throws DamagedStoreException if a file is missing or has the wrong length
     * @throws NewerFormatException if a later release wrote it
     */
    public static Store open(Path folder) {
        return new Store(Snapshot.open(folder));
    }

    /** Makes a query from the text of a filter and its parameters, as {@link Filter#parse} reads them. */
    public Query query(String filter, Object... parameters) {
        return query(Filter.parse(filter, parameters));
    }

    /** Makes a query. Nothing is read until it is consumed. */
    public Query query(Filter filter) {
        return new Query(new StoredSource(this, filter, Surroundings.NONE), Settings.DEFAULT);
    }

    /**
     * Describes the fields of a table. That reads all of it if it has changed since it was last merged into one layer.
     *
     * @throws InvalidInputException if the store has no such table
     */
    public List<FieldSummary> fields(String table) {
        return read(snapshot -> {
            Stored stored = Descriptions.require(snapshot, table);
            if (stored.kind() != Kind.TABLE) {
                throw new InvalidInputException(stored.name() + " is a " + stored.kind() + ", not a table");
            }
            return FieldSummary.of(Table.of(stored.layers()));
        });
    }

    /** Describes what has exactly {@code name}, if anything has, after a binary search. */
    public Optional<Description> find(String name) {
        return read(snapshot -> Optional.ofNullable(snapshot.find(name)).map(Descriptions::of));
    }

    /**
     * Describes what a query means by {@code name}, whose letter case does not matter where that is unambiguous.
     *
     * @throws InvalidInputException with a suggestion, if there is no such name
     */
    public Description describe(String name) {
        return read(snapshot -> Descriptions.of(Descriptions.require(snapshot, name)));
    }

    /** Describes each name that starts with {@code prefix}, in code point order, holding one in memory at a time. */
    public void forEachName(String prefix, Consumer<Description> action) {
        read(snapshot -> {
            snapshot.list(prefix).forEach(stored -> action.accept(Guard.read(snapshot, stored, Descriptions::of)));
            return snapshot;
        });
    }

    /**
     * Returns the number of keys of a set or a table, or of tuples of a relation. It is stored for a name that was built
     * in one go or compacted; otherwise the keys may have to be counted.
     *
     * @throws InvalidInputException if there is no such name
     */
    public long count(String name) {
        return read(snapshot -> snapshot.count(Descriptions.require(snapshot, name)));
    }

    /** Returns the store's format version and size, which the manifest holds. */
    public Footprint footprint() {
        return read(snapshot -> new Footprint(
                snapshot.formatVersion(), snapshot.segmentCount(), snapshot.bytes(), snapshot.isSharded()));
    }

    /**
     * Reads a program of rules, in which each {@code ?} stands for the next of {@code parameters}. Its names and types
     * are checked when it is run.
     *
     * @throws InvalidInputException for a mistake in its syntax, or if the store is sharded
     */
    public Rules rules(String program, Object... parameters) {
        if (current[0].isSharded()) {
            throw ShardList.refusal(
                    current[0].folder(),
                    "run rules",
                    "A join would cross its shards: join in Spark, or build an ordinary store");
        }
        List<Literal> values = Arrays.stream(parameters).map(Literal::of).toList();
        return new Rules(this, RuleParser.parse(program, values), RulesSettings.defaults());
    }

    /**
     * Opens a relation as nested cursors, to join by hand. It keeps its commit open until it is closed.
     *
     * @param order the column of each level, counted from 0, or nothing for the order in which they were given
     * @throws InvalidInputException if there is no such relation, or it is not stored in that order
     */
    public OpenRelation relation(String name, int... order) {
        return holding(snapshot ->
                new OpenRelation(snapshot, name, Arrays.stream(order).boxed().toList()));
    }

    /**
     * Moves to the newest commit, and returns whether that is a new one. Runs in progress keep the commit that they
     * began with, whose files are unmapped when the last of them ends. If this throws, nothing has changed.
     */
    public synchronized boolean refresh() {
        requireOpen();
        Snapshot[] previous = current;
        Snapshot newest = previous[0].refresh();
        if (newest.isSameAs(previous[0])) {
            newest.release();
            return false;
        }
        current = handlesOn(newest);
        for (Snapshot handle : previous) {
            handle.release();
        }
        return true;
    }

    /**
     * Reads the whole store, checking every checksum and the structure of everything in it.
     *
     * @throws DamagedStoreException naming the first file that is at fault
     */
    public void verify() {
        read(snapshot -> {
            snapshot.verify();
            return snapshot;
        });
    }

    /** Unmaps the store. Whatever would read it then throws {@link IllegalStateException}, as do runs still in progress. */
    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            current[0].closeAll();
        }
    }

    /** Returns the current commit, which the caller must release. */
    Snapshot acquire() {
        for (Snapshot[] handles = current; ; ) {
            requireOpen();
            Snapshot snapshot = handles[(int) Thread.currentThread().threadId() & (HANDLES - 1)];
            if (snapshot.tryAcquire()) {
                return snapshot;
            }
            // A refresh lets go of the handles only after it has replaced them.
            if (handles == current) {
                throw new IllegalStateException("a commit was released more often than it was acquired");
            }
            handles = current;
        }
    }

    /** Makes something that takes over a hold on the current commit. If that fails, the hold is given up. */
    <T> T holding(Function<Snapshot, T> maker) {
        Snapshot snapshot = acquire();
        try {
            return Guard.read(snapshot, snapshot, maker);
        } catch (RuntimeException | Error e) {
            snapshot.release();
            throw e;
        }
    }

    /** Does {@code work} on the current commit. */
    <T> T read(Function<Snapshot, T> work) {
        Snapshot snapshot = acquire();
        try {
            return Guard.read(snapshot, snapshot, work);
        } finally {
            snapshot.release();
        }
    }

    /** Takes over the hold on {@code snapshot}. */
    private static Snapshot[] handlesOn(Snapshot snapshot) {
        Snapshot[] handles = new Snapshot[HANDLES];
        for (int i = 0; i < HANDLES; i++) {
            handles[i] = snapshot.newHandle();
        }
        snapshot.release();
        return handles;
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the store " + current[0].folder() + " is closed");
        }
    }
}
