package io.fairseek.tools.spark.write;

import io.fairseek.index.KeyType;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.LimitException;
import io.fairseek.store.file.Shard;
import io.fairseek.tools.spark.lake.Machine;
import io.fairseek.tools.spark.row.ValueType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.write.DataWriter;
import org.apache.spark.sql.connector.write.WriterCommitMessage;
import org.jspecify.annotations.Nullable;

/** One attempt of a task. Its keys ascend, through any stored shards that it appends to and then at most one new one. */
final class TaskWriter implements DataWriter<InternalRow> {
    private final Job job;
    private final long newNumber;
    private final int keyIndex;
    private final @Nullable ValueType keys;
    private final boolean textKeys;
    private final List<Shard> built = new ArrayList<>();
    private final Set<String> lists = new HashSet<>();

    private @Nullable ShardBuilder builder;
    private long nextRow;

    TaskWriter(Job job, long newNumber) {
        String key = job.layout().key();
        this.job = job;
        this.newNumber = newNumber;
        this.keyIndex = key == null ? -1 : job.columns().fieldIndex(key);
        this.keys = key == null ? null : job.layout().column(key);
        this.textKeys = job.layout().keyType() == KeyType.TEXT;
        this.nextRow = Shard.firstId(newNumber);
    }

    @Override
    public void write(InternalRow row) {
        Key key = key(row);
        Shard stored = job.routes().shardOf(key);
        try {
            if (builder == null || builder.number() != (stored == null ? newNumber : stored.number())) {
                finishShard();
                builder = stored == null ? ShardBuilder.starting(job, newNumber) : ShardBuilder.appending(job, stored);
            }
            builder.add(key, row);
        } catch (LimitException e) {
            throw Machine.outgrown(e);
        }
    }

    @Override
    public WriterCommitMessage commit() {
        try {
            finishShard();
        } catch (LimitException e) {
            throw Machine.outgrown(e);
        }
        return new ShardWrite.Built(built, lists);
    }

    @Override
    public void abort() {
        built.forEach(shard -> job.lake().delete(shard.folder()));
    }

    @Override
    public void close() {
        try (ShardBuilder _ = builder) {
            builder = null;
        }
    }

    private void finishShard() {
        if (builder != null) {
            built.add(builder.finish());
            lists.addAll(builder.lists());
            close();
        }
    }

    private Key key(InternalRow row) {
        if (keys == null) {
            return new Key.Whole(nextRow++);
        }
        if (row.isNullAt(keyIndex)) {
            throw new InvalidInputException(
                    "a row has null in the key column " + job.layout().key()
                            + ". Filter such rows out, or write without the option key to number the rows");
        }
        return textKeys ? new Key.Text(keys.text(row, keyIndex)) : new Key.Whole(keys.integer(row, keyIndex));
    }
}
