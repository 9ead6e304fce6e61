package io.fairseek.tools.output;

import io.fairseek.index.WeightType;
import io.fairseek.query.Description;
import io.fairseek.query.Description.OfRelation;
import io.fairseek.query.Description.OfSet;
import io.fairseek.query.Description.OfTable;
import io.fairseek.query.Footprint;
import io.fairseek.query.Store;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes what a store holds: a row for the store, one for each name, and one for each field of a table. */
public record InfoPrinter(Store store, Printer printer) {
    private static final Heading HEADING =
            Heading.of(List.of("name", "kind", "type", "count", "nulls", "bytes", "details"));

    /** Describes the store called {@code label}, or only the {@code names} in it if there are any. */
    public void print(String label, List<String> names) {
        try (RowWriter rows = printer.rows(HEADING)) {
            if (names.isEmpty()) {
                Footprint size = store.footprint();
                row(rows, label, "store", null, null, null, size.bytes(), "format version " + size.formatVersion());
                store.forEachName("", description -> describe(description, rows));
            }
            names.forEach(name -> describe(store.describe(name), rows));
        }
    }

    private void describe(Description description, RowWriter rows) {
        String name = description.name();
        long count = store.count(name);
        switch (description) {
            case OfSet set -> row(rows, name, "set", set.keyType(), count, null, set.bytes(), null);
            case OfTable table -> row(rows, name, "table", table.keyType(), count, null, table.bytes(), null);
            case OfRelation relation -> row(rows, name, "relation", relation.columns(), count, null, relation.bytes(), null);
        }
    }

    private static void row(RowWriter rows, @Nullable Object... cells) {
        rows.row(Arrays.asList(cells));
    }
}
