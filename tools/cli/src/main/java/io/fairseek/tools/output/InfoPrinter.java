package io.fairseek.tools.output;

import static io.fairseek.tools.input.Wording.count;

import io.fairseek.index.FieldType;
import io.fairseek.index.WeightType;
import io.fairseek.query.Description;
import io.fairseek.query.Description.OfRelation;
import io.fairseek.query.Description.OfSet;
import io.fairseek.query.Description.OfTable;
import io.fairseek.query.FieldSummary;
import io.fairseek.query.Footprint;
import io.fairseek.query.Store;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes what a store holds: a row for the store, one for each name, and one for each field of a table. */
public final class InfoPrinter {
    private static final Heading HEADING =
            Heading.of(List.of("name", "kind", "type", "count", "nulls", "bytes", "details"));

    /** One row: as members for JSON, and with those that have no column of their own put into words. */
    private static final class Item {
        private final Map<String, @Nullable Object> members = new LinkedHashMap<>();
        private String details = "";

        Item(String name, String kind, long bytes) {
            with("name", name).with("kind", kind).with("bytes", bytes);
        }

        Item with(String member, @Nullable Object value) {
            members.put(member, value);
            return this;
        }

        Item inWords(String words) {
            details = words;
            return this;
        }

        List<@Nullable Object> cells() {
            return Arrays.asList(
                    members.get("name"),
                    members.get("kind"),
                    members.getOrDefault("type", ""),
                    members.getOrDefault("count", members.getOrDefault("distinct", "")),
                    members.getOrDefault("nulls", ""),
                    members.get("bytes"),
                    details);
        }
    }

    private final Store store;
    private final Consumer<Item> items;

    private InfoPrinter(Store store, Consumer<Item> items) {
        this.store = store;
        this.items = items;
    }

    /** Describes the store called {@code label}, or only the {@code names} in it if there are any. */
    public static void print(Store store, String label, List<String> names, Printer printer) {
        if (printer.format() == Format.JSONL) {
            new InfoPrinter(store, item -> printer.out().line(JsonWriter.json(item.members))).list(label, names);
            return;
        }
        printer.printRows(HEADING, rows -> new InfoPrinter(store, item -> rows.row(item.cells())).list(label, names));
    }

    private void list(String label, List<String> names) {
        if (names.isEmpty()) {
            Footprint size = store.footprint();
            items.accept(new Item(label, "store", size.bytes())
                    .with("format_version", size.formatVersion())
                    .with("segments", size.segments())
                    .with("sharded", size.sharded())
                    .inWords("format version " + size.formatVersion() + ", "
                            + count(size.segments(), size.sharded() ? "shard" : "segment")));
            store.forEachName("", this::describe);
        }
        names.forEach(name -> describe(store.describe(name)));
    }

    private void describe(Description description) {
        switch (description) {
            case OfSet set -> items.accept(counted(set, "set", set.keyType()));
            case OfRelation relation -> items.accept(relation(relation));
            case OfTable table -> {
                String key = table.schema().keyColumn();
                items.accept(counted(table, "table", table.schema().keyType())
                        .with("key_column", key)
                        .inWords("keyed by " + Objects.requireNonNullElse(key, "row number")));
                store.fields(table.name()).forEach(field -> items.accept(field(table.name(), field)));
            }
        }
    }

    private Item counted(Description description, String kind, Object type) {
        return new Item(description.name(), kind, description.bytes())
                .with("type", type)
                .with("count", store.count(description.name()));
    }

    private Item relation(OfRelation relation) {
        String weights = relation.weights() == WeightType.NONE
                ? null
                : relation.weights().name().toLowerCase(Locale.ROOT);
        List<String> orders = relation.orders().stream()
                .map(order -> order.stream()
                        .map(column -> Integer.toString(column + 1))
                        .collect(Collectors.joining(",")))
                .toList();
        return counted(relation, "relation", relation.columns())
                .with("weights", weights)
                .with("orders", orders)
                .inWords(
                        (weights == null ? "" : weights + " weights, ") + "ordered by " + String.join(" and ", orders));
    }

    private static Item field(String table, FieldSummary summary) {
        Item item = new Item(table + "." + summary.field().name(), "field", summary.bytes())
                .with("table", table)
                .with("field", summary.field().name())
                .with("type", summary.field().type())
                .with("distinct", summary.distinct())
                .with("nulls", summary.nulls())
                .with("several", summary.several())
                .inWords(summary.several() ? "several values for a key" : "");
        return summary.field().type() == FieldType.DECIMAL
                ? item.with("scale", summary.field().scale())
                : item;
    }
}
