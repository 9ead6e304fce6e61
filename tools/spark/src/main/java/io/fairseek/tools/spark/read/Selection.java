package io.fairseek.tools.spark.read;

import io.fairseek.query.Filter;
import io.fairseek.query.Query;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.sql.types.StructType;

/** A row for each key, with the columns of {@code schema}. */
record Selection(StructType schema) implements Output {
    @Override
    public String description() {
        return "ReadSchema: " + schema.catalogString();
    }

    @Override
    public Cursor open(Function<Filter, Query> shard, Filter filter) {
        return new RowCursor(
                shard.apply(filter).select(schema.fieldNames()),
                schema,
                IntStream.range(0, schema.size()).toArray());
    }
}
