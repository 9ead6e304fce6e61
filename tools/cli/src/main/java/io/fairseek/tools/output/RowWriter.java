package io.fairseek.tools.output;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes rows, cell by cell, and writes them in one format. Nothing is written before the first, not even a header. */
abstract sealed class RowWriter permits DelimitedWriter, JsonWriter, AlignedWriter {
    private long count;

    /** Takes a cell of any type that {@link io.fairseek.query.Rows#get(int)} gives. */
    abstract void cell(@Nullable Object value);

    /** Takes an integer, as {@link #cell(Object)} would. Formats for bulk output do that without allocating. */
    void integer(long value) {
        cell(value);
    }

    /** Ends the row in this format. */
    abstract void endLine();

    /** Writes whatever was held back, the header included. */
    void finish() {}

    final void endRow() {
        endLine();
        count++;
    }

    final void row(List<?> values) {
        values.forEach(this::cell);
        endRow();
    }

    /** Returns the number of rows so far. */
    final long count() {
        return count;
    }
}
