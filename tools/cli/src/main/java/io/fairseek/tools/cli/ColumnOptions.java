package io.fairseek.tools.cli;

import io.fairseek.query.Groups;
import io.fairseek.query.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import picocli.CommandLine.Option;

/** The columns, groups and aggregates that a query gives in place of keys. */
final class ColumnOptions {
    private record Aggregate(BiFunction<Groups, String, Groups> function, String field) {}

    @Option(names = "--select", paramLabel = "COLS", description = "Print these columns: fields, key, or '*' for all.")
    List<String> select = new ArrayList<>();

    @Option(names = "--group-by", paramLabel = "COLS", description = "Count the keys for each value, largest first.")
    List<String> groupBy = new ArrayList<>();

    private final List<Aggregate> aggregates = new ArrayList<>();

    @Option(names = "--sum", paramLabel = "COL", description = "Add up a field, in all or for each group.")
    void sum(List<String> fields) {
        add("--sum", Groups::sum, fields);
    }

    @Option(names = "--min", paramLabel = "COL", description = "Give a field's least value.")
    void min(List<String> fields) {
        add("--min", Groups::min, fields);
    }

    @Option(names = "--max", paramLabel = "COL", description = "Give a field's greatest value.")
    void max(List<String> fields) {
        add("--max", Groups::max, fields);
    }

    @Option(names = "--avg", paramLabel = "COL", description = "Give a field's mean.")
    void avg(List<String> fields) {
        add("--avg", Groups::avg, fields);
    }

    boolean hasAggregates() {
        return !aggregates.isEmpty();
    }

    boolean isGrouped() {
        return !groupBy.isEmpty() || hasAggregates();
    }

    List<String> groupFields() {
        return NameList.of("--group-by", groupBy);
    }

    Groups groups(Query query) {
        Groups groups = query.groupBy(groupFields());
        for (Aggregate aggregate : aggregates) {
            groups = aggregate.function.apply(groups, aggregate.field);
        }
        return groups;
    }

    /** Picocli passes all the {@code values} so far each time it meets an option, which shows their order. */
    private void add(String option, BiFunction<Groups, String, Groups> function, List<String> values) {
        if (!values.isEmpty()) {
            NameList.of(option, List.of(values.getLast()))
                    .forEach(field -> aggregates.add(new Aggregate(function, field)));
        }
    }
}
