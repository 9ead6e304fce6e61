package io.fairseek.tools.spark.lake;

import io.fairseek.index.BuildOptions;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.LimitException;
import java.nio.file.Path;
import java.time.Duration;
import org.apache.hadoop.fs.FileUtil;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.util.Utils;

/** The disk and the memory that the connector may use in this JVM, which is usually an executor. */
public final class Machine {
    static final String CACHE_SIZE = "spark.fairseek.cache.size";
    private static final String TASK_MEMORY = "spark.fairseek.task.memory";

    /** Spark leaves two fifths of the heap unmanaged. The tasks of an executor take this part of the heap between them. */
    private static final int HEAP_SHARE = 4;

    private Machine() {}

    /** Returns the cache that all tasks here share. */
    public static ShardCache cache() {
        return Shared.CACHE;
    }

    /** Makes an empty folder among Spark's local ones, which goes when the JVM ends if nobody removes it sooner. */
    public static Path newFolder() {
        return Utils.createTempDir(Utils.getLocalDir(settings()), "fairseek").toPath();
    }

    /** Removes a local folder with all that it holds. */
    public static void remove(Path folder) {
        FileUtil.fullyDelete(folder.toFile());
    }

    /** Returns what one task may sort with: its memory, and the disk if the JVM has the flags for spilling. */
    public static BuildOptions sorting() {
        try {
            return inMemory().spillTo(Shared.SPILLS);
        } catch (InvalidInputException _) {
            return inMemory();
        }
    }

    /** Restates, in Spark's terms, that a task outgrew its memory because it could not spill. */
    public static LimitException outgrown(LimitException limit) {
        try {
            inMemory().spillTo(Shared.SPILLS);
            return limit;
        } catch (InvalidInputException flags) {
            return new LimitException("a task needs more than its " + inMemory().memory() + " bytes, and "
                    + flags.getMessage() + ". Add them to spark.executor.extraJavaOptions, raise " + TASK_MEMORY
                    + ", or write more shards");
        }
    }

    private static BuildOptions inMemory() {
        Runtime runtime = Runtime.getRuntime();
        int tasks = settings().getInt("spark.executor.cores", runtime.availableProcessors());
        long memory = settings().getSizeAsBytes(TASK_MEMORY, runtime.maxMemory() / HEAP_SHARE / tasks);
        return BuildOptions.defaults().threads(1).memory(memory);
    }

    private static SparkConf settings() {
        return SparkEnv.get().conf();
    }

    private static final class Shared {
        static final Path SPILLS = newFolder();
        static final ShardCache CACHE =
                new ShardCache(settings().getSizeAsBytes(CACHE_SIZE, "10g"), Duration.ofMinutes(10));
    }
}
