package io.fairseek.tools.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.query.Query;
import io.fairseek.query.Rows;
import io.fairseek.query.Store;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileUtil;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints the figures of docs/spark.md. It runs only when it is named, and asserts answers but no time. */
class Measurement {
    private static final long ROWS = Long.getLong("rows", 10_000_000);
    private static final int WARMING_RUNS = 3;
    private static final int TIMED_RUNS = 5;

    /** A query whose {@code filter} reads the same in SQL and in Fairseek's language. */
    private record Case(String name, String sql, String filter, Consumer<Query> direct) {}

    private static final List<Case> CASES = List.of(
            new Case(
                    "Count, three conditions",
                    "count(*) %s",
                    "country = 'c7' AND plan = 'p1' AND age < 30",
                    Query::count),
            new Case(
                    "Grouped count",
                    "country, count(*) %s GROUP BY country",
                    "age BETWEEN 25 AND 34",
                    query -> drain(query.groupBy("country").rows())),
            new Case("Rows of a rare value", "* %s", "spend = 1234.56", query -> drain(query.select("*"))),
            new Case("Row of one key", "* %s", "user_id = 777777", query -> drain(query.select("*"))),
            new Case(
                    "Sum of all rows",
                    "sum(age) %s",
                    "TRUE",
                    query -> drain(query.groupBy().sum("age").rows())));

    @Test
    void aStoreAndParquetGiveTheSameAnswers(@TempDir Path folder) throws IOException {
        Path parquet = folder.resolve("parquet");
        Path store = folder.resolve("store");
        try (SparkSession spark = Sessions.on("local[2]")
                .config("spark.sql.shuffle.partitions", 4)
                .getOrCreate()) {
            String source = folder.resolve("source").toString();
            users(spark).write().parquet(source);
            Dataset<Row> rows = spark.read().parquet(source);
            report(
                    "Parquet",
                    parquet,
                    () -> rows.repartitionByRange(4, rows.col("user_id"))
                            .sortWithinPartitions("user_id")
                            .write()
                            .parquet(parquet.toString()));
            report(
                    "Fairseek",
                    store,
                    () -> rows.write()
                            .format("fairseek")
                            .option("key", "user_id")
                            .option("shards", 4)
                            .save(store.toString()));
            spark.read().parquet(parquet.toString()).createOrReplaceTempView("parquet");
            spark.read().format("fairseek").load(store.toString()).createOrReplaceTempView("store");
            try (Store served = Store.open(store)) {
                served.fields("store")
                        .forEach(field -> System.out.printf(
                                "%s: %.2f bytes a row%n", field.field().name(), (double) field.bytes() / ROWS));
                System.out.println("| Query | Spark on Parquet | Spark on Fairseek | Library, one thread |");
                CASES.forEach(query -> compare(query, spark, served));
            }
        }
    }

    /** Returns users whose keys fill a third of their range and come in no order, with independent uniform values. */
    private static Dataset<Row> users(SparkSession spark) {
        return spark.range(0, ROWS, 1, 4)
                .selectExpr(
                        "id * 1000003 % " + ROWS + " * 3 AS user_id",
                        "concat('c', pmod(hash(id, 1), 50)) AS country",
                        "concat('p', pmod(hash(id, 2), 4)) AS plan",
                        "18 + pmod(hash(id, 3), 60) AS age",
                        "date_add(DATE '2020-01-01', pmod(hash(id, 4), 1500)) AS joined",
                        "cast(pmod(hash(id, 5), 200000) / 100 AS decimal(9, 2)) AS spend");
    }

    private static void report(String format, Path folder, Runnable write) {
        double seconds = millis(write) / 1000;
        double bytes = FileUtil.getDU(folder.toFile());
        System.out.printf(
                "%s: written in %.1f s, %.0f MB, %.1f bytes a row%n", format, seconds, bytes / 1e6, bytes / ROWS);
    }

    private static void compare(Case query, SparkSession spark, Store served) {
        String onParquet = "SELECT " + query.sql.replace("%s", "FROM parquet WHERE " + query.filter);
        String onStore = onParquet.replace("FROM parquet", "FROM store");
        assertThat(Sessions.lines(spark.sql(onStore))).isNotEmpty().isEqualTo(Sessions.lines(spark.sql(onParquet)));
        System.out.printf(
                "| %s | %.0f ms | %.0f ms | %.2f ms |%n",
                query.name,
                median(() -> spark.sql(onParquet).collectAsList()),
                median(() -> spark.sql(onStore).collectAsList()),
                median(() -> query.direct.accept(served.query(query.filter))));
    }

    private static void drain(Rows rows) {
        while (rows.next()) {
            rows.get(0);
        }
    }

    private static double median(Runnable work) {
        double[] times = new double[WARMING_RUNS + TIMED_RUNS];
        Arrays.setAll(times, _ -> millis(work));
        Arrays.sort(times, WARMING_RUNS, times.length);
        return times[WARMING_RUNS + TIMED_RUNS / 2];
    }

    private static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }
}
