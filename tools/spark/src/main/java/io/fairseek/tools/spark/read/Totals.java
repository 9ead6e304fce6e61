package io.fairseek.tools.spark.read;

import io.fairseek.query.Filter;
import io.fairseek.query.Groups;
import io.fairseek.query.Query;
import io.fairseek.tools.spark.lake.Machine;
import io.fairseek.tools.spark.row.ValueType;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.connector.expressions.Expression;
import org.apache.spark.sql.connector.expressions.aggregate.AggregateFunc;
import org.apache.spark.sql.connector.expressions.aggregate.Aggregation;
import org.apache.spark.sql.connector.expressions.aggregate.Count;
import org.apache.spark.sql.connector.expressions.aggregate.CountStar;
import org.apache.spark.sql.connector.expressions.aggregate.Max;
import org.apache.spark.sql.connector.expressions.aggregate.Min;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * The counts, minima and maxima of one shard, by group. Sums stay with Spark, whose overflow and rounding they would
 * not reproduce.
 *
 * @param schema the columns to group by, and then one for each measure
 */
record Totals(List<String> groups, List<Measure> measures, StructType schema) implements Output {
    private enum Kind {
        ROWS,
        VALUES,
        MIN,
        MAX
    }

    private record Measure(Kind kind, String column) implements Serializable {
        boolean isCount() {
            return kind == Kind.ROWS || kind == Kind.VALUES;
        }
    }

    /** Returns the totals that mean exactly {@code aggregation}, if there are any. */
    static Optional<Totals> of(Aggregation aggregation, Predicates columns) {
        List<String> groups = new ArrayList<>();
        StructType schema = new StructType();
        for (Expression expression : aggregation.groupByExpressions()) {
            Optional<String> name = comparable(expression, columns);
            if (name.isEmpty()) {
                return Optional.empty();
            }
            groups.add(name.get());
            schema = schema.add(columns.layout().schema().apply(name.get()));
        }
        List<Measure> measures = new ArrayList<>();
        for (AggregateFunc function : aggregation.aggregateExpressions()) {
            Measure measure = measure(function, columns).orElse(null);
            if (measure == null) {
                return Optional.empty();
            }
            measures.add(measure);
            schema = schema.add(
                    function.describe(),
                    measure.isCount()
                            ? DataTypes.LongType
                            : columns.layout().column(measure.column).type());
        }
        return Optional.of(new Totals(groups, measures, schema))
                // A group counts its keys, and not those that have a value in some column.
                .filter(totals ->
                        totals.onlyCounts() || measures.stream().noneMatch(measure -> measure.kind == Kind.VALUES));
    }

    @Override
    public String description() {
        List<String> names = List.of(schema.fieldNames());
        return "PushedAggregates: " + names.subList(groups.size(), names.size()) + ", PushedGroupBy: " + groups;
    }

    @Override
    public Cursor open(Function<Filter, Query> shard, Filter filter) {
        return onlyCounts() ? count(shard, filter) : group(shard.apply(filter));
    }

    private boolean onlyCounts() {
        return groups.isEmpty() && measures.stream().allMatch(Measure::isCount);
    }

    private Cursor count(Function<Filter, Query> shard, Filter filter) {
        Object[] counts = measures.stream()
                .map(measure -> measure.kind == Kind.ROWS
                        ? filter
                        : filter.except(Filter.field(measure.column).isNull()))
                .map(counted -> shard.apply(counted).count())
                .toArray();
        Queue<InternalRow> rows = new ArrayDeque<>(List.of(new GenericInternalRow(counts)));
        return rows::poll;
    }

    private Cursor group(Query query) {
        Groups grouped = query.groupBy(groups).using(Machine.sorting());
        int[] sources = IntStream.range(0, schema.size()).toArray();
        int count = groups.size();
        int last = count;
        for (int i = 0; i < measures.size(); i++) {
            Measure measure = measures.get(i);
            grouped = switch (measure.kind) {
                case MIN -> grouped.min(measure.column);
                case MAX -> grouped.max(measure.column);
                case ROWS, VALUES -> grouped;
            };
            sources[count + i] = measure.isCount() ? count : ++last;
        }
        return new RowCursor(grouped.rows(), schema, sources);
    }

    private static Optional<Measure> measure(AggregateFunc function, Predicates columns) {
        return switch (function) {
            case CountStar _ -> Optional.of(new Measure(Kind.ROWS, ""));
            case Count count
            when !count.isDistinct() ->
                columns.column(count.column())
                        .map(column -> column.field().name())
                        .map(name -> new Measure(name.equals(columns.layout().key()) ? Kind.ROWS : Kind.VALUES, name));
            case Min min -> comparable(min.column(), columns).map(name -> new Measure(Kind.MIN, name));
            case Max max -> comparable(max.column(), columns).map(name -> new Measure(Kind.MAX, name));
            default -> Optional.empty();
        };
    }

    private static Optional<String> comparable(Expression expression, Predicates columns) {
        return columns.column(expression)
                .filter(ValueType::comparesAlike)
                .map(column -> column.field().name());
    }
}
