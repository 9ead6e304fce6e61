package io.fairseek.tools.input.row;

import io.fairseek.tools.input.source.Source;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** A file in some format, as rows that can be read any number of times. */
public interface RowFile {
    /** What {@link #delimiter} returns for a format that has none. */
    char NO_DELIMITER = 0;

    Source source();

    /** Returns the columns met so far. A cell's column is a position in this list, which only ever grows. */
    List<Heading> headings();

    /** Tells whether {@link #headings} is complete before the first scan. */
    default boolean hasHeader() {
        return true;
    }

    default char delimiter() {
        return NO_DELIMITER;
    }

    /** Shows each row to {@code visitor}, which may change it. Cells of columns that are not wanted may be left out. */
    void scan(IntPredicate wanted, Consumer<Row> visitor);

    /** Says what was detected, such as "CSV, UTF-8, separated by commas". It is final after one scan. */
    String description();
}
