package io.fairseek.tools.bench;

import io.fairseek.tools.bench.row.Row;
import java.util.Locale;
import java.util.regex.Pattern;

/** A row to run, and the cases of it that are wanted. */
record Selection(String id, Row row, Pattern cases) {
    /** Reads {@code ROW} or {@code ROW:PATTERN}. */
    static Selection parse(String text) {
        String[] parts = text.split(":", 2);
        String id = parts[0].toUpperCase(Locale.ROOT);
        Row row = Rows.all().get(id);
        if (row == null) {
            throw new IllegalArgumentException("there is no row " + parts[0] + ". The rows are "
                    + String.join(", ", Rows.all().keySet()));
        }
        return new Selection(id, row, Pattern.compile(parts.length > 1 ? parts[1] : "", Pattern.CASE_INSENSITIVE));
    }

    boolean isWhole() {
        return cases.pattern().isEmpty();
    }

    boolean includes(String caseName) {
        return cases.matcher(caseName).find();
    }

    @Override
    public String toString() {
        return isWhole() ? id : id + ":" + cases;
    }
}
