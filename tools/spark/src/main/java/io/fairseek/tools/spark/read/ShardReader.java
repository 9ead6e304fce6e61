package io.fairseek.tools.spark.read;

import io.fairseek.query.StoppedException;
import io.fairseek.store.DamagedStoreException;
import io.fairseek.store.LimitException;
import io.fairseek.tools.spark.lake.Machine;
import io.fairseek.tools.spark.lake.ShardCache;
import java.util.Objects;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.jspecify.annotations.Nullable;

/** Reads one shard for one task, and lets go of it as soon as the rows run out. */
final class ShardReader implements PartitionReader<InternalRow> {
    private final Request request;
    private final ShardCache.Lease shard;
    private Output.@Nullable Cursor cursor;
    private @Nullable InternalRow row;

    ShardReader(Request request, ShardCache.Lease shard) {
        this.request = request;
        this.shard = shard;
    }

    @Override
    public boolean next() {
        try {
            if (cursor == null) {
                cursor = request.start(shard.store());
            }
            row = cursor.next();
        } catch (DamagedStoreException e) {
            shard.distrust();
            throw e;
        } catch (LimitException e) {
            throw e instanceof StoppedException ? e : Machine.outgrown(e);
        }
        if (row == null) {
            close();
        }
        return row != null;
    }

    @Override
    public InternalRow get() {
        return Objects.requireNonNull(row);
    }

    @Override
    public void close() {
        try (shard;
                Output.Cursor _ = cursor) {
            cursor = () -> null;
        }
    }
}
