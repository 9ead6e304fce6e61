package io.fairseek.query;

import io.fairseek.index.BuildOptions;
import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.index.table.TableField;
import io.fairseek.query.bind.Column;
import io.fairseek.query.group.Aggregate;
import io.fairseek.query.group.Grouping;
import io.fairseek.store.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/**
 * A query's keys, grouped by the values of some fields. Immutable: asking for an aggregate returns new groups.
 *
 * {@snippet :
 * try (Rows rows = store.query("month = 4").groupBy("origin").sum("distance").rows()) {
 *     while (rows.next()) {
 *         System.out.println(rows.getText(0) + ": " + rows.getLong(1) + " flights, " + rows.getLong(2) + " miles");
 *     }
 * }
 * }
 *
 * <p>A key with several values counts in the group of each, and one with none in the group of null. Aggregates skip
 * nulls, and are null for a group that has no value.
 */
public final class Groups {
    private record Wanted(Aggregate.Function function, String field) {}

    private final Source source;
    private final Settings settings;
    private final List<String> fields;
    private final List<Wanted> aggregates;
    private final BuildOptions options;

    Groups(Source source, Settings settings, List<String> fields) {
        this(source, settings, List.copyOf(fields), List.of(), BuildOptions.defaults());
    }

    private Groups(
            Source source, Settings settings, List<String> fields, List<Wanted> aggregates, BuildOptions options) {
        this.source = source;
        this.settings = settings;
        this.fields = fields;
        this.aggregates = aggregates;
        this.options = options;
    }

    /**
     * Adds the sum of a field, which is exact for integers and decimals. It is refused if a key was given several values
     * there, since equal ones have collapsed.
     */
    public Groups sum(String field) {
        return with(Aggregate.Function.SUM, field);
    }

    /** Adds the least value of a field of any type. */
    public Groups min(String field) {
        return with(Aggregate.Function.MIN, field);
    }

    /** Adds the greatest value of a field of any type. */
    public Groups max(String field) {
        return with(Aggregate.Function.MAX, field);
    }

    /** Adds the mean of a field, as a floating-point number. It is refused where {@link #sum} is. */
    public Groups avg(String field) {
        return with(Aggregate.Function.AVG, field);
    }

    /** Sets the memory for sorting the groups, and where they may spill. Only millions of groups need this. */
    public Groups using(BuildOptions sorting) {
        return new Groups(source, settings, fields, aggregates, sorting);
    }

    /**
     * Runs the query and returns a row for each group: its values, its {@code count}, and the aggregates in the order in
     * which they were asked for. Rows come by falling count and then by value, null last, and the query's limit applies
     * to them. With no field to group by there is exactly one.
     *
     * @throws io.fairseek.store.LimitException at a deadline, a cancellation or an interrupt, or if the groups outgrow their memory
     */
    public Rows rows() {
        return Rows.of(
                source.start(settings.withLimit(Long.MAX_VALUE)),
                run -> group(run).complete());
    }

    /**
     * Returns the same rows with no work done yet, so that {@link Rows#advance} can give it any budget. It uses only the
     * calling thread. Each step is bounded but the last, which sorts the groups.
     */
    public Rows start() {
        return Rows.of(source.start(settings.withLimit(Long.MAX_VALUE)), this::group);
    }

    private Groups with(Aggregate.Function function, String field) {
        List<Wanted> more = new ArrayList<>(aggregates);
        more.add(new Wanted(function, field));
        return new Groups(source, settings, fields, more, options);
    }

    private GroupedRows group(Run run) {
        List<Field> headings = new ArrayList<>();
        List<TableField> by = new ArrayList<>();
        for (Column column : run.columns(fields)) {
            by.add(valuesOf(column));
            headings.add(column.field());
        }
        headings.add(new Field("count", FieldType.INT));
        List<Aggregate> totals = new ArrayList<>();
        for (Wanted wanted : aggregates) {
            for (Column column : run.columns(List.of(wanted.field))) {
                totals.add(Aggregate.of(wanted.function, column.field(), valuesOf(column)));
                headings.add(totals.getLast().column());
            }
        }
        return new GroupedRows(run, new Grouping(by, totals), headings, settings.limit(), Workspace.of(options));
    }

    private static TableField valuesOf(Column column) {
        if (column.values() == null) {
            throw new InvalidInputException(
                    "groups and aggregates take fields, and " + column.field().name()
                            + " is the key. Name the column that the keys came from, or select the key");
        }
        return column.values();
    }
}
