package io.fairseek.tools.spark;

import static io.fairseek.tools.spark.Sessions.lines;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Asks the same of a store and of the Parquet files that it was built from. */
class ParquetOracleTest {
    private static final SparkSession SPARK = Sessions.local();

    private static final List<String> EXACT = List.of(
            "id BETWEEN -5 AND 120",
            "tiny = 3 OR small < -2",
            "NOT (n > 10 AND city = 'Oslo')",
            "n <> 5",
            "n <=> 5",
            "NOT (n <=> 5)",
            "n IS NULL OR city IS NULL",
            "n IN (1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233)",
            "city NOT IN ('Oslo', '')",
            "7 >= n",
            "big = 9223372036854775807 OR big < -5",
            "x = 0",
            "x > 1e308",
            "x = double('NaN')",
            "x < double('NaN') AND x >= double('-Infinity')",
            "x <= -0.0D",
            "f = 0.1F",
            "f > 0.1F",
            "price >= 1.50 AND price <> 3.00",
            "wide < -0.0001",
            "flag",
            "NOT flag",
            "day < DATE '1582-10-10' OR day >= DATE '2024-03-01'",
            "moment > TIMESTAMP '1969-12-31 19:00:00.000001'",
            "wall <= TIMESTAMP_NTZ '2024-03-10 02:30:00'",
            "city > '\uFFFD'",
            "city LIKE 'O%' OR city LIKE '%😀' OR city LIKE '%er%'",
            "tags IS NULL",
            "`odd.name` = 1");

    private static final List<String> LEFT_TO_SPARK = List.of(
            "n + 1 = 6",
            "n = small",
            "NOT (n IN (1, 2, NULL))  OR n IN (3, NULL)",
            "x IN (0.0D, 1.5D)",
            "contains(city, '%')",
            "folded = 'OSLO'",
            "array_contains(tags, 2)");

    @TempDir
    static Path folder;

    @BeforeAll
    static void build() {
        SPARK.range(-100, 200, 1, 1)
                .selectExpr(
                        "id",
                        pick("tiny", "3Y, -128Y, 127Y"),
                        pick("small", "5S, -3S, 32767S"),
                        "nullif(int(pmod(hash(id), 23)), 22) AS n",
                        pick("big", "9223372036854775807L, -9223372036854775808L, 0L"),
                        pick("x", "0D, -0.0D, 1.5D, double('NaN'), double('Infinity'), double('-Infinity')"),
                        pick("f", "0.1F, 0.2F, float('NaN')"),
                        pick("price", "1.50, 3.00, -7.25, 19.99"),
                        "cast(id / 10000 AS decimal(30, 4)) AS wide",
                        pick("flag", "true, false"),
                        pick("day", "DATE '1500-02-28', DATE '1582-10-10', DATE '2024-03-01', DATE '+12345-01-01'"),
                        pick("moment", "timestamp_micros(-1), timestamp_micros(1), timestamp_micros(2)"),
                        pick("wall", "TIMESTAMP_NTZ '2024-03-10 02:30:00', TIMESTAMP_NTZ '2024-03-10 02:30:00.000001'"),
                        pick("city", "'Oslo', 'oslo', 'Bergen', '', '100%', '\uFFFD', '😀'"),
                        pick(
                                "folded",
                                "'Oslo' COLLATE UTF8_LCASE, 'oslo' COLLATE UTF8_LCASE, 'Rome' COLLATE UTF8_LCASE"),
                        pick("tags", "array(1, 2), array(2), array(3, 4, 5)"),
                        "id % 2 AS `odd.name`")
                .write()
                .parquet(folder.resolve("parquet").toString());
        Dataset<Row> parquet = SPARK.read().parquet(folder.resolve("parquet").toString());
        parquet.write()
                .format("fairseek")
                .option("key", "id")
                .option("shards", 3)
                .save(folder.resolve("store").toString());
        parquet.createOrReplaceTempView("parquet");
        Sessions.load(folder.resolve("store")).createOrReplaceTempView("store");
    }

    @Test
    void everyValueComesBackWithItsTypeAndAShardIsAPartition() {
        assertSame("SELECT * EXCEPT (x), x + 0D FROM %s");
        assertThat(SPARK.table("store").schema().catalogString())
                .isEqualTo(SPARK.table("parquet").schema().catalogString());
        assertThat(SPARK.table("store").rdd().getNumPartitions()).isEqualTo(3);
    }

    @Test
    void filtersWithSparksMeaningArePushedDown() {
        List<String> truths = lines(truths(EXACT));
        for (int i = 0; i < EXACT.size(); i++) {
            Dataset<Row> found = SPARK.table("store").where(EXACT.get(i)).selectExpr(i + " AS filter", "id");
            assertThat(plan(found)).as(EXACT.get(i)).doesNotContain("Filter ").doesNotContain("PushedFilters: []");
            String prefix = i + " ";
            assertThat(lines(found))
                    .as(EXACT.get(i))
                    .isNotEmpty()
                    .isEqualTo(truths.stream()
                            .filter(line -> line.startsWith(prefix))
                            .toList());
        }
    }

    @Test
    void otherFiltersAreLeftToSpark() {
        for (String filter : LEFT_TO_SPARK) {
            assertThat(assertSame("SELECT id FROM %s WHERE " + filter)).contains("Filter ");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            SELECT count(*), count(n), count(tags) FROM %s WHERE flag | PushedAggregates: [COUNT(*), COUNT(n), COUNT(tags)]
            SELECT count(*), min(n) FROM %s WHERE n > 999 | PushedAggregates: [COUNT(*), MIN(n)]
            SELECT city, flag, count(*) FROM %s WHERE n < 15 GROUP BY city, flag | PushedGroupBy: [city, flag]
            SELECT x, max(city), count(id), min(day), max(f), min(price) FROM %s GROUP BY x | PushedGroupBy: [x]
            SELECT DISTINCT moment FROM %s | PushedGroupBy: [moment]
            SELECT count(*) FROM %s GROUP BY folded | ReadSchema: struct<folded:
            SELECT tags, count(*) FROM %s GROUP BY tags | ReadSchema: struct<tags:
            SELECT flag, count(n), sum(n) FROM %s GROUP BY flag | ReadSchema: struct<n:int,flag:boolean>
            SELECT count(*) FROM %s WHERE n % 2 = 0 | ReadSchema: struct<n:int>
            SELECT 1 FROM %s | ReadSchema: struct<>
            SELECT n FROM %s WHERE n = 5 LIMIT 3 | PushedLimit: 3
            """)
    void columnsLimitsAndCountsArePushedDownWhereTheyMeanTheSame(String query, String inPlan) {
        assertThat(assertSame(query)).contains(inPlan);
    }

    @Test
    void anExpressionInOurLanguageCombinesWithSparksFilters() {
        Dataset<Row> found = SPARK.read()
                .format("fairseek")
                .option("filter", "tags = 2 EXCEPT n < 5")
                .load(folder.resolve("store").toString());
        assertThat(found.where("flag").count())
                .isPositive()
                .isEqualTo(SPARK.table("parquet")
                        .where("flag AND array_contains(tags, 2) AND (n >= 5 OR n IS NULL)")
                        .count());
    }

    /** Returns the number of each filter with each id that it is true for, from one pass over the Parquet files. */
    private static Dataset<Row> truths(List<String> filters) {
        return SPARK.table("parquet")
                .selectExpr(filters.stream().collect(Collectors.joining(", ", "posexplode(array(", "))")), "id")
                .where("col")
                .select("pos", "id");
    }

    /** Returns the plan that the store's answer came from. */
    private static String assertSame(String query) {
        Dataset<Row> found = SPARK.sql(query.replace("FROM %s", "FROM store"));
        assertThat(lines(found)).as(query).isEqualTo(lines(SPARK.sql(query.replace("FROM %s", "FROM parquet"))));
        return plan(found);
    }

    private static String plan(Dataset<Row> rows) {
        return rows.queryExecution().executedPlan().toString();
    }

    /** Returns a column with null and each of the {@code values}, in no pattern. */
    private static String pick(String name, String values) {
        return "get(array(%s), pmod(hash(id, '%s'), size(array(%s)) + 1)) AS %s".formatted(values, name, values, name);
    }
}
