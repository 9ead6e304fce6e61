package io.fairseek.tools.spark.write;

import io.fairseek.tools.spark.lake.Lake;
import io.fairseek.tools.spark.row.Layout;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.write.DataWriter;
import org.apache.spark.sql.connector.write.DataWriterFactory;
import org.apache.spark.sql.types.StructType;

/**
 * What the driver asks of every task of a write.
 *
 * @param columns those of the incoming rows, in the order of the layout
 * @param generation that of the list which the write will commit
 * @param routes the shards that it keeps or appends to
 */
record Job(Lake lake, Layout layout, StructType columns, Repeats repeats, long generation, Routes routes)
        implements DataWriterFactory {
    @Override
    public DataWriter<InternalRow> createWriter(int partition, long task) {
        return new TaskWriter(this, routes.nextNumber() + partition);
    }
}
