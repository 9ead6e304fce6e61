package io.fairseek.tools.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.query.Store;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.hadoop.fs.FileUtil;
import org.apache.spark.ExceptionFailure;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged connector on two executor processes, which have nothing of Fairseek but that jar. */
class ClusterIT {
    private static final int ROWS = 200_000;

    @Test
    @Timeout(300)
    void aTaskThatFailsInTheMiddleOfAWriteLeavesNoDuplicateAndNoPart(@TempDir Path folder) throws IOException {
        Path store = folder.resolve("store");
        Tasks tasks = new Tasks();
        try (SparkSession spark = cluster()) {
            spark.sparkContext().addSparkListener(tasks);
            Dataset<Row> rows =
                    spark.range(0, ROWS, 1, 4).selectExpr("id * 7919 % " + ROWS + " AS k", "string(id) AS v");
            rows.write()
                    .format("fairseek")
                    .option("key", "k")
                    .option("shards", 4)
                    .option("fs.failing.impl", FailingFileSystem.class.getName())
                    .save("failing://" + store);

            Dataset<Row> read = spark.read().format("fairseek").load(store.toString());
            String summary = "struct(count(*), sum(k), sum(k * int(v)))";
            assertThat(read.selectExpr(summary).first())
                    .isEqualTo(rows.selectExpr(summary).first());
        }
        assertThat(tasks.executors).hasSize(2);
        assertThat(tasks.failures).singleElement().asString().contains(FailingFileSystem.CAUSE);
        assertThat(store.toFile().list()).hasSize(4 + 1);
        try (Store served = Store.open(store)) {
            served.verify();
            assertThat(served.query("TRUE").count()).isEqualTo(ROWS);
        }
    }

    /** The memory of a task is so small that it spills, which takes the Chronicle inside the jar. */
    private static SparkSession cluster() throws IOException {
        installSpark(Path.of(System.getenv("SPARK_HOME")));
        Path classes = Path.of(System.getProperty("connector.jar")).resolveSibling("test-classes");
        return Sessions.on("local-cluster[2,1,512]")
                .config("spark.jars", System.getProperty("connector.jar"))
                .config("spark.executor.memory", "512m")
                .config("spark.executor.extraClassPath", classes.toString())
                .config("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
                .config("spark.executorEnv.JAVA_HOME", System.getProperty("java.home"))
                .config("spark.cores.max", 2)
                .config("spark.scheduler.minRegisteredResourcesRatio", 1.0)
                .config("spark.scheduler.maxRegisteredResourcesWaitingTime", "120s")
                .config("spark.fairseek.task.memory", "512k")
                .getOrCreate();
    }

    /** Makes a Spark distribution out of the jars on this class path that the connector's does not bring. */
    private static void installSpark(Path home) throws IOException {
        FileUtil.fullyDelete(home.toFile());
        Path jars = Files.createDirectories(home.resolve("jars"));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path jar = Path.of(entry);
            if (entry.endsWith(".jar")
                    && !jar.getFileName().toString().matches("(fairseek|chronicle|agrona|posix)-.*")) {
                Files.createSymbolicLink(jars.resolve(jar.getFileName()), jar);
            }
        }
    }

    /** Notes where tasks ran and why they failed. Spark has told it everything once the session is closed. */
    private static final class Tasks extends SparkListener {
        final Set<String> executors = ConcurrentHashMap.newKeySet();
        final List<String> failures = new CopyOnWriteArrayList<>();

        @Override
        public void onTaskEnd(SparkListenerTaskEnd end) {
            executors.add(end.taskInfo().executorId());
            if (end.reason() instanceof ExceptionFailure failure) {
                failures.add(failure.description());
            }
        }
    }
}
