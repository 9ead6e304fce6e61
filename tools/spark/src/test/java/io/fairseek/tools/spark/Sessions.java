package io.fairseek.tools.spark;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Small Spark sessions that listen on loopback alone. */
public final class Sessions {
    private Sessions() {}

    /** Returns the one session that the tests in this process share. It interprets, as compiling takes longer. */
    public static SparkSession local() {
        return on("local[2]")
                .config("spark.sql.codegen.wholeStage", false)
                .config("spark.sql.codegen.factoryMode", "NO_CODEGEN")
                .config("spark.sql.adaptive.enabled", false)
                .config("spark.sql.shuffle.partitions", 2)
                .config("spark.sql.datetime.java8API.enabled", true)
                .config("spark.sql.session.timeZone", "America/New_York")
                .config("spark.hadoop.fs.remote.impl", RemoteFileSystem.class.getName())
                .getOrCreate();
    }

    static SparkSession.Builder on(String master) {
        return SparkSession.builder()
                .master(master)
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1");
    }

    static Dataset<Row> load(Object path) {
        return local().read().format("fairseek").load(path.toString());
    }

    /** Spells out the rows, in an order that does not depend on that of their arrival. */
    static List<String> lines(Dataset<Row> rows) {
        return rows.collectAsList().stream()
                .map(row -> row.mkString(" ").replaceAll("\\w*ArraySeq", ""))
                .sorted()
                .toList();
    }
}
