package io.fairseek.tools.bench.tables;

import io.fairseek.query.Groups;
import io.fairseek.query.Query;
import io.fairseek.query.Rows;
import io.fairseek.tools.bench.peer.DuckDbPeer;
import io.fairseek.tools.bench.row.Candidate;
import io.fairseek.tools.bench.row.Case;
import io.fairseek.tools.bench.row.Row;
import io.fairseek.tools.bench.row.Setup;
import io.fairseek.tools.bench.row.Target;
import io.fairseek.tools.bench.row.Work;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Row T3: groups of the rows that pass a filter, from a few of them to nearly all, with and without a sum. */
public final class FilteredGroups implements Row {
    private static final List<Question> FLIGHTS = List.of(
            new Question("5% by carrier", "dep_delay > 90", List.of("carrier"), "distance"),
            new Question("8% by origin and destination", "month = 4", List.of("origin", "dest"), "distance"));

    private static final Question HALF =
            new Question("50% by mode", "linestatus = 'F'", List.of("shipmode"), "quantity");

    private static final List<Question> LINE_ITEMS = List.of(
            new Question(
                    "1% by flag and status",
                    "shipmode = 'AIR' AND shipdate BETWEEN '1995-03-01' AND '1995-08-31'",
                    List.of("returnflag", "linestatus"),
                    "extendedprice"),
            new Question(
                    "7% by supplier",
                    "returnflag = 'R' AND shipmode IN ('AIR', 'REG AIR')", List.of("suppkey"), "extendedprice"),
            HALF,
            new Question(
                    "98% by flag and status",
                    "shipdate <= '1998-09-02'", List.of("returnflag", "linestatus"), "quantity"));

    private record Question(String name, String filter, List<String> fields, String summed) {
        Work ours(Query query, boolean sums) {
            Groups groups = sums ? query.groupBy(fields).sum(summed) : query.groupBy(fields);
            return () -> {
                long checksum = 0;
                try (Rows rows = groups.rows()) {
                    while (rows.next()) {
                        for (int column = 0; column < rows.columns().size(); column++) {
                            checksum = fold(checksum, rows.get(column));
                        }
                    }
                }
                return checksum;
            };
        }

        List<Candidate> duckDb(Dataset data, boolean sums) throws Exception {
            String by = String.join(", ", fields);
            int columns = fields.size() + (sums ? 2 : 1);
            String selected = by + ", count(*)" + (sums ? ", sum(" + summed + ")" : "");
            String rest = "WHERE " + filter + " GROUP BY " + by + " ORDER BY count(*) DESC, " + by;
            return data.duckDbWays(selected, rest, rows -> {
                long checksum = 0;
                while (rows.next()) {
                    for (int column = 1; column <= columns; column++) {
                        checksum = fold(checksum, rows.getObject(column));
                    }
                }
                return checksum;
            });
        }
    }

    @Override
    public String title() {
        return "Filtered group-by";
    }

    @Override
    public List<Target> targets() {
        return List.of(Target.each(DuckDbPeer.NAME, 3));
    }

    @Override
    public List<Case> cases(Setup setup) throws Exception {
        List<Case> cases = new ArrayList<>(cases(Dataset.flights(setup), FLIGHTS));
        cases.addAll(cases(Dataset.lineItems(setup), LINE_ITEMS));
        return cases;
    }

    /** Returns the work of grouping half of lineitem with a sum, on a query that {@code setting} may have changed. */
    public static Work half(Setup setup, UnaryOperator<Query> setting) throws Exception {
        return HALF.ours(setting.apply(Dataset.lineItems(setup).query(HALF.filter)), true);
    }

    private static List<Case> cases(Dataset data, List<Question> questions) {
        List<Case> cases = new ArrayList<>();
        for (Question question : questions) {
            for (boolean sums : new boolean[] {false, true}) {
                String name = data.name() + ", " + question.name + (sums ? ", with a sum" : "");
                cases.add(Case.of(name, question.ours(data.query(question.filter), sums))
                        .againstBestOf(DuckDbPeer.NAME, () -> question.duckDb(data, sums)));
            }
        }
        return cases;
    }

    /** Folds a value into a checksum that depends on the order, but not on the class that a side gives a number. */
    private static long fold(long checksum, @Nullable Object value) {
        long hash = switch (value) {
            case BigDecimal decimal -> decimal.movePointRight(decimal.scale()).longValue();
            case Number number -> number.longValue();
            case null, default -> Objects.hashCode(value);
        };
        return 31 * checksum + hash;
    }
}
