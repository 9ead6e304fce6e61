package io.fairseek.tools.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of the benchmark command, which the JVM of each row reads again. */
final class Options {
    @Parameters(
            paramLabel = "ROW[:PATTERN]",
            description = "The rows to run; all by default. A pattern is a regular expression that chooses cases.")
    List<String> rows = new ArrayList<>();

    @Option(names = "--quick", description = "Take under a minute a row, once its data is built.")
    boolean quick;

    @Option(names = "--check", description = "Exit with 1 if a target is missed, and name the missed rows last.")
    boolean check;

    @Option(names = "--record", description = "Keep the figures, and rewrite the tables and the chart in docs/.")
    boolean record;

    @Option(names = "--plain", description = "Run without the vector module.")
    boolean plain;

    @Option(names = "--ours", description = "Leave out the peers.")
    boolean ours;

    @Option(names = "--profile", description = "Record our side with Flight Recorder, and print the hottest methods.")
    boolean profile;

    @Option(names = "--prepare", description = "Build the data that the rows need, and time nothing.")
    boolean prepare;

    @Option(names = "--fresh", description = "Empty the cache of built data first.")
    boolean fresh;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${env:FAIRSEEK_DATA}",
            description = "The public data. Default: FAIRSEEK_DATA, or shared/data beside the checkout.")
    private @Nullable Path data;

    @Option(
            names = "--cache",
            paramLabel = "DIR",
            defaultValue = "${env:FAIRSEEK_BENCH_CACHE}",
            description = "Where built data is kept. Default: FAIRSEEK_BENCH_CACHE, or tools/bench/target.")
    private @Nullable Path cacheParent;

    /** Returns the checkout, which the run script names. */
    Path checkout() {
        return Path.of(System.getProperty("fairseek.checkout", "")).toAbsolutePath();
    }

    Path data() {
        return data != null ? data : checkout().resolveSibling("shared/data");
    }

    /** Returns a folder that holds nothing but what the benchmarks put there, and so is safe to empty. */
    Path cache() {
        return (cacheParent != null ? cacheParent : checkout().resolve("tools/bench/target")).resolve("bench-cache");
    }

    /** Returns the file through which a row's JVM hands back its figures. */
    Path resultFile(String id) {
        return cache().resolve(id + ".tsv");
    }
}
