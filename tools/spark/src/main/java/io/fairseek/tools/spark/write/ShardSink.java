package io.fairseek.tools.spark.write;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.connector.catalog.Column;
import org.apache.spark.sql.connector.catalog.SupportsWrite;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.catalog.TableProvider;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.connector.write.LogicalWriteInfo;
import org.apache.spark.sql.connector.write.Write;
import org.apache.spark.sql.connector.write.WriteBuilder;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/** The V2 sink for rows that have been routed. Spark makes it by name and passes only text, so a write waits by ticket. */
public final class ShardSink implements TableProvider {
    private static final String TICKET = "ticket";
    private static final Map<String, ShardWrite> WAITING = new ConcurrentHashMap<>();

    /** Runs {@code write} on {@code rows}, with Spark's tasks, retries and commit protocol. */
    static void write(Dataset<Row> rows, ShardWrite write) {
        String ticket = UUID.randomUUID().toString();
        WAITING.put(ticket, write);
        try {
            rows.write()
                    .format(ShardSink.class.getName())
                    .mode(SaveMode.Append)
                    .option(TICKET, ticket)
                    .save();
        } finally {
            WAITING.remove(ticket);
        }
    }

    @Override
    public StructType inferSchema(CaseInsensitiveStringMap options) {
        return new StructType();
    }

    @Override
    public Table getTable(StructType schema, Transform[] partitioning, Map<String, String> options) {
        return new Target(Objects.requireNonNull(WAITING.get(options.get(TICKET)), "write with the format fairseek"));
    }

    private record Target(ShardWrite write) implements SupportsWrite, WriteBuilder {
        @Override
        public String name() {
            return write.description();
        }

        /** The rows have been checked already, and must arrive as they are. */
        @Override
        public Set<TableCapability> capabilities() {
            return Set.of(TableCapability.BATCH_WRITE, TableCapability.ACCEPT_ANY_SCHEMA);
        }

        @Override
        public Column[] columns() {
            return new Column[0];
        }

        @Override
        public WriteBuilder newWriteBuilder(LogicalWriteInfo info) {
            return this;
        }

        @Override
        public Write build() {
            return write;
        }
    }
}
