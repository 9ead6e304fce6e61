package io.fairseek.query;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads results into lists. */
public final class Results {
    private Results() {}

    public static List<List<@Nullable Object>> of(Rows rows) {
        List<List<@Nullable Object>> all = new ArrayList<>();
        try (rows) {
            while (rows.next()) {
                all.add(rows.values());
            }
        }
        return all;
    }

    /** Returns each row as its spelled values with blanks between them. */
    static List<String> lines(Rows rows) {
        return of(rows).stream()
                .map(row -> row.stream()
                        .map(value -> value == null ? "null" : Rows.spell(value))
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
