package io.fairseek.tools.output;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes rows, cell by cell, and writes them in one format. Closing writes whatever was held back. */
public interface RowWriter extends AutoCloseable {
    /** Takes a cell of any type that {@link io.fairseek.query.Rows#get(int)} gives. */
    void cell(@Nullable Object value);

    /** Takes an integer, as {@link #cell(Object)} would. Formats for bulk output do that without allocating. */
    default void integer(long value) {
        cell(value);
    }

    void endRow();

    default void row(List<?> values) {
        for (Object value : values) {
            cell(value);
        }
        endRow();
    }

    @Override
    default void close() {}
}
