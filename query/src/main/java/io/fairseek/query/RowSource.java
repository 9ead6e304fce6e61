package io.fairseek.query;

import io.fairseek.index.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the rows of one run. */
sealed interface RowSource extends AutoCloseable permits SelectedRows, GroupedRows {
    List<Field> columns();

    /** Returns whether {@link #next} can answer with no further {@link #step}. */
    boolean isReady();

    /** Does a bounded amount of work toward the next row. */
    void step();

    /** Puts the next row's values into {@code row}, unless none is left. It must be ready. */
    boolean next(@Nullable Object[] row);

    @Override
    default void close() {}
}
