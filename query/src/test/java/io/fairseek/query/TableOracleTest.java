package io.fairseek.query;

import static io.fairseek.index.FieldType.BOOL;
import static io.fairseek.index.FieldType.DATE;
import static io.fairseek.index.FieldType.DECIMAL;
import static io.fairseek.index.FieldType.FLOAT;
import static io.fairseek.index.FieldType.INT;
import static io.fairseek.index.FieldType.TEXT;
import static io.fairseek.index.FieldType.TIMESTAMP;
import static io.fairseek.index.FieldType.UINT;
import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.index.Field;
import io.fairseek.index.KeyType;
import io.fairseek.index.TableSchema;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.index.write.TableBuilder;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Asks Fairseek and DuckDB the same random questions about one table, which has every type and nulls in all of them. */
class TableOracleTest {
    private static final int ROWS = 12_000;

    /** A field, the SQL for its value in row {@code i} given a random {@code h}, and the percentage of nulls. */
    private record Recipe(Field field, String sql, int nulls) {}

    private static final List<Recipe> RECIPES = List.of(
            new Recipe(new Field("few", INT), "(h % 7)::BIGINT - 3", 10),
            new Recipe(new Field("rising", INT), "i // 9 + (h % 3)::BIGINT", 0),
            new Recipe(new Field("huge", INT), "(h::HUGEINT - 9223372036854775808)::BIGINT", 5),
            new Recipe(new Field("id", UINT), "h", 95),
            new Recipe(new Field("price", DECIMAL, 2), "(((h % 5000)::BIGINT - 900) * 0.01)::DECIMAL(18, 2)", 20),
            new Recipe(new Field("score", FLOAT), "((h % 900)::BIGINT - 450) / 8", 20),
            new Recipe(
                    new Field("odd", FLOAT),
                    "['NaN', 'Infinity', '-Infinity', '0', '1.5'][1 + (h % 5)::INT]::DOUBLE",
                    30),
            new Recipe(new Field("flag", BOOL), "h % 3 = 0", 25),
            new Recipe(new Field("born", DATE), "DATE '1969-06-01' + (h % 400)::INT", 10),
            new Recipe(new Field("seen", TIMESTAMP), "make_timestamp((h % 90000)::BIGINT * 250000 - 9000000000)", 10),
            new Recipe(
                    new Field("word", TEXT), "['', 'a', 'B', 'é', '😀', 'ﬁ'][1 + (h % 6)::INT] || (h // 6 % 70)", 15));

    @TempDir
    static Path folder;

    private static final List<List<Object>> SAMPLES = new ArrayList<>();
    private static Connection duckDb;
    private static Store store;

    private final Random random = new Random(3);

    @BeforeAll
    static void loadBoth() throws SQLException {
        duckDb = DriverManager.getConnection("jdbc:duckdb:");
        StringJoiner columns = new StringJoiner(", ");
        for (Recipe recipe : RECIPES) {
            String name = recipe.field.name();
            String value = recipe.sql.replaceAll("\\bh\\b", "md5_number_lower(i || '" + name + "')");
            columns.add("CASE WHEN md5_number_upper(i || '%s') %% 100 >= %d THEN %s END AS %1$s"
                    .formatted(name, recipe.nulls, value));
            SAMPLES.add(new ArrayList<>());
        }
        try (Statement statement = duckDb.createStatement()) {
            statement.execute("SET threads = 1");
            statement.execute(
                    "CREATE TABLE t AS SELECT i + 60000 AS _key, " + columns + " FROM range(" + ROWS + ") AS r(i)");
        }
        try (StoreWriter writer = StoreWriter.open(folder)) {
            Field[] fields = RECIPES.stream().map(Recipe::field).toArray(Field[]::new);
            TableBuilder table = writer.table("t", TableSchema.keyed(KeyType.INT64, fields), WriteMode.CREATE);
            for (List<@Nullable Object> row : ask("SELECT * FROM t")) {
                table.row((Long) Objects.requireNonNull(row.getFirst()));
                for (int i = 0; i < fields.length; i++) {
                    table.put(fields[i].name(), row.get(i + 1));
                    Optional.ofNullable(row.get(i + 1)).ifPresent(SAMPLES.get(i)::add);
                }
            }
            table.finish();
            writer.commit();
        }
        store = Store.open(folder);
    }

    @AfterAll
    static void closeBoth() throws SQLException {
        store.close();
        duckDb.close();
    }

    @Test
    void filtersMatchTheSameKeys() throws SQLException {
        for (int i = 0; i < 400; i++) {
            String filter = filter(i % 4);
            Query query = store.query(filter);
            long[] keys = query.toArray();
            assertThat(ask("SELECT count(*), coalesce(sum(_key * _key), 0)::BIGINT FROM t WHERE " + filter))
                    .as(filter)
                    .containsExactly(List.of(
                            query.count(),
                            LongStream.of(keys).map(key -> key * key).sum()));
            assertThat(query.exists()).as(filter).isEqualTo(keys.length > 0);
        }
    }

    @Test
    void selectedRowsAreTheSame() throws SQLException {
        for (int i = 0; i < 20; i++) {
            String filter = filter(1);
            assertThat(Results.of(store.query(filter).limit(50).select("_key", "*")))
                    .as(filter)
                    .isEqualTo(ask("SELECT * FROM t WHERE " + filter + " ORDER BY _key LIMIT 50"));
        }
    }

    @Test
    void groupsAndAggregatesAreTheSameOnOneThreadAndOnTwo() throws SQLException {
        try (ExecutorService second = Executors.newSingleThreadExecutor()) {
            for (int i = 0; i < 60; i++) {
                String filter = filter(i % 2);
                List<String> by =
                        Stream.generate(this::name).distinct().limit(i % 4).toList();
                String summed =
                        List.of("few", "huge", "id", "price", "score", "odd").get(random.nextInt(6));
                String least = name();
                String greatest = name();
                String fields = by.stream().map(field -> field + ", ").collect(Collectors.joining());
                String sql =
                        "SELECT %scount(*) AS n, sum(%s), min(%s), max(%s), avg(score) FROM t WHERE %s GROUP BY ALL ORDER BY n DESC, %sn LIMIT 200"
                                .formatted(fields, summed, least, greatest, filter, fields);
                Query query = store.query(filter).limit(200).parallel(second, 1 + random.nextInt(2));
                assertThat(Results.of(query.groupBy(by)
                                .sum(summed)
                                .min(least)
                                .max(greatest)
                                .avg("score")
                                .rows()))
                        .as(sql)
                        .isEqualTo(ask(sql));
            }
        }
    }

    private String name() {
        return RECIPES.get(random.nextInt(RECIPES.size())).field.name();
    }

    private String filter(int depth) {
        if (depth == 0) {
            return condition();
        }
        String joined = "(" + filter(depth - 1) + (random.nextBoolean() ? " AND " : " OR ") + filter(depth - 1) + ")";
        return random.nextInt(3) == 0 ? "NOT " + joined : joined;
    }

    private String condition() {
        int field = random.nextInt(RECIPES.size());
        String name = RECIPES.get(field).field.name();
        String not = random.nextInt(3) == 0 ? " NOT" : "";
        return switch (random.nextInt(12)) {
            case 0 -> name + " IS" + not + " NULL";
            case 1, 2 -> name + not + " BETWEEN " + literal(field) + " AND " + literal(field);
            case 3, 4 ->
                name + not + " IN "
                        + Stream.generate(() -> literal(field))
                                .limit(1L << random.nextInt(7))
                                .collect(Collectors.joining(", ", "(", ")"));
            case 5 ->
                "word" + not + " LIKE '"
                        + List.of("a%", "_1%", "%5", "é_", "%", "😀2%", "B7").get(random.nextInt(7)) + "'";
            case 6 -> random.nextBoolean() ? "flag" : "_key > " + (60_000 + random.nextInt(ROWS));
            default ->
                name + " " + List.of("=", "<>", "<", "<=", ">", ">=").get(random.nextInt(6)) + " " + literal(field);
        };
    }

    /** Returns a value that the field has, or now and then one that lies between two that it could have. */
    private String literal(int field) {
        Object value = SAMPLES.get(field).get(random.nextInt(SAMPLES.get(field).size()));
        boolean between = random.nextInt(4) == 0;
        return switch (value) {
            case Double number -> Double.isFinite(number) ? number.toString() : "-0.0";
            case BigDecimal _, Long _, BigInteger _ ->
                value + (!between ? "" : value instanceof BigDecimal ? "5" : ".5");
            case LocalDate day -> between ? "TIMESTAMP '" + day + " 12:00:00'" : "'" + day + "'";
            case Boolean truth -> truth.toString();
            default -> "'" + Rows.spell(value) + (between && value instanceof String ? "!'" : "'");
        };
    }

    private static List<List<@Nullable Object>> ask(String sql) throws SQLException {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        try (Statement statement = duckDb.createStatement();
                ResultSet results = statement.executeQuery(sql)) {
            while (results.next()) {
                List<@Nullable Object> row = new ArrayList<>();
                for (int column = 1; column <= results.getMetaData().getColumnCount(); column++) {
                    Object value = results.getObject(column);
                    row.add(value instanceof Timestamp ? results.getObject(column, LocalDateTime.class) : value);
                }
                rows.add(row);
            }
        }
        return rows;
    }
}
