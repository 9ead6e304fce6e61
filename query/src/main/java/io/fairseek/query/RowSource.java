package io.fairseek.query;

import io.fairseek.index.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the rows of one run. */
sealed interface RowSource extends AutoCloseable permits SelectedRows, GroupedRows {
    List<Field> columns();

    /** Puts the next row's values into {@code row}, unless none is left. */
    boolean next(@Nullable Object[] row);

    @Override
    default void close() {}
}
