package io.fairseek.index.write;

import io.fairseek.index.BuildOptions;
import io.fairseek.index.KeyType;
import io.fairseek.index.RelationSchema;
import io.fairseek.index.TableSchema;
import io.fairseek.index.WriteMode;
import io.fairseek.index.catalog.Draft;
import io.fairseek.index.catalog.Kind;
import io.fairseek.index.commit.Transaction;
import io.fairseek.index.set.SetWriter;
import io.fairseek.index.table.Table;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.file.Disk;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Builds and changes a store. Changes take effect together at {@link #commit}; closing without one changes nothing.
 *
 * {@snippet :
 * try (StoreWriter writer = StoreWriter.open(Path.of("audiences"))) {
 *     writer.set("buyers", KeyType.INT64, WriteMode.CREATE).add(7).add(3).finish();
 *     writer.commit();
 * }
 * }
 *
 * <p>A store has one writer at a time, across processes. A writer is for one thread, and each builder must be finished
 * or discarded before the writer does anything else. Each change sees those before it. A builder that throws is
 * discarded; a commit or a compaction that throws closes the writer. A name is any text, and is never used as a path.
 */
public final class StoreWriter implements AutoCloseable {
    private final Transaction transaction;

    StoreWriter(Transaction transaction) {
        this.transaction = transaction;
    }

    Transaction transaction() {
        return transaction;
    }

    /** Opens a writer with the {@linkplain BuildOptions#defaults() default options}. */
    public static StoreWriter open(Path folder) {
        return open(folder, BuildOptions.defaults());
    }

    /**
     * Opens a writer for the store in {@code folder}. If that is absent or empty, the first commit creates the store.
     *
     * @throws io.fairseek.store.StorageException if another writer has the store, or the folder cannot be written
     * @throws InvalidInputException if the folder holds something other than a store
     */
    public static StoreWriter open(Path folder, BuildOptions options) {
        return new StoreWriter(Transaction.open(folder, options, new Disk()));
    }

    /** Starts a set, or more keys for one. */
    public SetBuilder set(String name, KeyType keyType, WriteMode mode) {
        Draft draft = transaction.begin(name, Kind.SET, keyType, mode);
        return new SetBuilder(draft, SetWriter.adding(draft));
    }

    /** Starts a list of keys to remove from the set with {@code name}. Those that it lacks are ignored. */
    public SetBuilder deleteFromSet(String name) {
        Draft draft =
                transaction.begin(name, Kind.SET, transaction.require(name).keyType(), WriteMode.APPEND);
        return new SetBuilder(draft, SetWriter.deleting(draft));
    }

    /**
     * Starts a table, or more rows for one. Those may lack fields of the table and bring new ones. They may give a
     * decimal more places, if its values then still fit, and another type to a field in which no key has a value.
     */
    public TableBuilder table(String name, TableSchema schema, WriteMode mode) {
        Draft draft = transaction.begin(name, Kind.TABLE, schema.keyType(), mode);
        try {
            return new TableBuilder(draft, schema, mode);
        } catch (RuntimeException e) {
            throw draft.fail(e);
        }
    }

    /** Returns the schema of the table with {@code name} after every finished change, if there is such a table. */
    public Optional<TableSchema> tableSchema(String name) {
        return Optional.ofNullable(transaction.find(name))
                .filter(stored -> stored.kind() == Kind.TABLE)
                .map(stored -> Table.of(stored.layers()).schema());
    }

    /** Starts a list of keys to remove from the table with {@code name}, with all their values. */
    public TableDeletion deleteFromTable(String name) {
        return new TableDeletion(
                transaction.begin(name, Kind.TABLE, transaction.require(name).keyType(), WriteMode.APPEND));
    }

    /** Starts a relation, or more tuples for one with the same columns and type of weight. */
    public RelationBuilder relation(String name, RelationSchema schema, WriteMode mode) {
        if (mode == WriteMode.UPSERT) {
            throw new InvalidInputException("a relation has no key to upsert by: append to it, or replace it");
        }
        return new RelationBuilder(
                transaction.begin(name, Kind.RELATION, schema.columns().getFirst(), mode), schema);
    }

    /** Removes the set, table or relation with {@code name}, which must exist. A merge later frees its space. */
    public void drop(String name) {
        transaction.drop(name);
    }

    /** Rewrites the whole store as one segment, without what was deleted or replaced, for the next {@link #commit}. */
    public void compact() {
        transaction.compact();
    }

    /**
     * Makes the finished changes durable and visible, all at once. It writes one segment, and merges that with others
     * of about its size. If it fails, the store has all of the changes or none.
     */
    public void commit() {
        transaction.commit();
    }

    /** Forgets what was not committed, and lets another writer in. */
    @Override
    public void close() {
        transaction.close();
    }
}
