package io.fairseek.tools.spark.read;

import io.fairseek.query.Filter;
import io.fairseek.query.Query;
import java.io.Serializable;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** What a scan makes of the keys that pass its filter. */
sealed interface Output extends Serializable permits Selection, Totals {
    /** The rows of one shard. */
    interface Cursor extends AutoCloseable {
        /** Returns the next row, which the call after may overwrite, or null at the end. */
        @Nullable
        InternalRow next();

        @Override
        default void close() {}
    }

    StructType schema();

    /** Returns the words for Spark's plan. */
    String description();

    /** Starts on the keys that pass {@code filter}, where {@code shard} makes a query with the scan's limit. */
    Cursor open(Function<Filter, Query> shard, Filter filter);
}
