package io.fairseek.tools.spark.write;

import io.fairseek.index.WriteMode;
import io.fairseek.index.shard.ShardWriters;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.index.write.TableBuilder;
import io.fairseek.query.FieldSummary;
import io.fairseek.query.Store;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.file.Manifest;
import io.fairseek.store.file.Shard;
import io.fairseek.tools.spark.lake.Machine;
import io.fairseek.tools.spark.row.ValueType;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.jspecify.annotations.Nullable;

/** Builds one shard on the local disk from rows whose keys ascend, and uploads it. A stored shard is never changed. */
final class ShardBuilder implements AutoCloseable {
    private final Job job;
    private final long number;
    private final @Nullable Shard stored;
    private final ValueType[] types;
    private final Path folder = Machine.newFolder();
    private final Set<String> lists = new HashSet<>();
    private final StoreWriter writer;
    private final TableBuilder table;

    /** The least and the greatest key, once they are known. */
    private final TreeSet<Key> ends = new TreeSet<>();

    private @Nullable Key previous;

    private ShardBuilder(Job job, long number, @Nullable Shard stored) {
        this.job = job;
        this.number = number;
        this.stored = stored;
        this.types = Arrays.stream(job.columns().fields()).map(ValueType::new).toArray(ValueType[]::new);
        try {
            if (stored != null) {
                job.lake().download(stored, folder);
                ends.add(Key.parse(job.layout().keyType(), stored.first()));
                ends.add(Key.parse(job.layout().keyType(), stored.last()));
            }
            this.writer = ShardWriters.open(folder, Machine.sorting(), number);
        } catch (RuntimeException e) {
            Machine.remove(folder);
            throw e;
        }
        WriteMode mode = job.repeats() == Repeats.REPLACE ? WriteMode.UPSERT : WriteMode.APPEND;
        this.table = writer.table(job.layout().table(), job.layout().tableSchema(), mode);
    }

    static ShardBuilder starting(Job job, long number) {
        return new ShardBuilder(job, number, null);
    }

    /** Starts the shard that will take the place of {@code stored}, with its rows and the new ones. */
    static ShardBuilder appending(Job job, Shard stored) {
        return new ShardBuilder(job, stored.number(), stored);
    }

    long number() {
        return number;
    }

    /** Returns the columns that must read as arrays, once the shard is finished. */
    Set<String> lists() {
        return lists;
    }

    void add(Key key, InternalRow row) {
        admit(key);
        switch (key) {
            case Key.Whole whole -> table.row(whole.number());
            case Key.Text text -> table.row(text.value());
        }
        for (int field = 0; field < types.length; field++) {
            if (row.isNullAt(field)) {
                continue;
            }
            if (types[field].isList()) {
                putList(row.getArray(field), field);
            } else {
                types[field].put(row, field, table, field);
            }
        }
    }

    /** Completes the shard as one segment and uploads it. It counts only once a list names it. */
    Shard finish() {
        long added = table.finish();
        if (stored != null) {
            writer.compact();
        }
        writer.commit();
        writer.close();
        long keys = survey();
        if (stored != null && job.repeats() == Repeats.FAIL && keys != stored.keys() + added) {
            throw new InvalidInputException("the store already has " + (stored.keys() + added - keys)
                    + " of the appended keys between " + stored.first() + " and " + stored.last()
                    + ". Set the option repeats to replace their rows, or to merge the values");
        }
        if (previous != null) {
            ends.add(previous);
        }
        Shard shard = new Shard(
                number,
                job.generation(),
                Manifest.read(folder).segments().getFirst(),
                keys,
                ends.isEmpty() ? "" : ends.first().value().toString(),
                ends.isEmpty() ? "" : ends.last().value().toString());
        job.lake().upload(folder, shard);
        return shard;
    }

    @Override
    public void close() {
        try {
            writer.close();
        } finally {
            Machine.remove(folder);
        }
    }

    private void admit(Key key) {
        if (previous == null) {
            ends.add(key);
        } else if (key.compareTo(previous) < 0) {
            throw new IllegalStateException("Spark did not sort the rows by key");
        } else if (key.equals(previous) && job.repeats() != Repeats.MERGE) {
            throw new InvalidInputException(
                    "the key " + key.value() + " has several rows. Set the option repeats to merge"
                            + " their values into one row, or write without the option key to keep every row");
        }
        previous = key;
    }

    private void putList(ArrayData list, int field) {
        ValueType type = types[field];
        Set<Object> seen = new HashSet<>();
        for (int i = 0; i < list.numElements(); i++) {
            if (job.repeats() != Repeats.MERGE && (list.isNullAt(i) || !seen.add(list.get(i, type.type())))) {
                throw new InvalidInputException("an array in " + type.field().name()
                        + " has a null or a value twice, and a field holds a set of values."
                        + " Write array_distinct(array_compact(...)), or set the option repeats to merge");
            }
            if (!list.isNullAt(i)) {
                type.put(list, i, table, field);
            }
        }
    }

    /** Notes the lists of the committed shard, and returns its number of keys. */
    private long survey() {
        try (Store store = Store.open(folder)) {
            for (FieldSummary summary : store.fields(job.layout().table())) {
                if (summary.several()) {
                    lists.add(summary.field().name());
                }
            }
            return store.count(job.layout().table());
        }
    }
}
