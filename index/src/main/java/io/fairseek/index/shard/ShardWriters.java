package io.fairseek.index.shard;

import io.fairseek.index.BuildOptions;
import io.fairseek.index.commit.Transaction;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.store.file.Disk;
import io.fairseek.store.file.Shard;
import java.lang.reflect.Constructor;
import java.nio.file.Path;

/** Opens the writers of shards. It lies outside the exported packages, so that nothing about shards is promised. */
public final class ShardWriters {
    private ShardWriters() {}

    /** Opens a writer for a store that gives out the text ids of the shard with {@code number}. */
    public static StoreWriter open(Path folder, BuildOptions options, long number) {
        try {
            Constructor<StoreWriter> unexported = StoreWriter.class.getDeclaredConstructor(Transaction.class);
            unexported.setAccessible(true);
            Transaction transaction = Transaction.open(folder, options, new Disk());
            transaction.startTextIdsAt(Shard.firstId(number));
            return unexported.newInstance(transaction);
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("StoreWriter has no constructor for a transaction", impossible);
        }
    }
}
