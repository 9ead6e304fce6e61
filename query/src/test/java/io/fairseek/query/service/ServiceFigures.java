package io.fairseek.query.service;

import static io.fairseek.index.KeyType.INT64;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.query.Rows;
import io.fairseek.query.Store;
import io.fairseek.store.LimitException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints the timings in docs/service.md. It runs only when asked for by name, and asserts answers, never times. */
class ServiceFigures {
    private static final int ROWS = 1_000_000;
    private static final long NANOS_TO_WARM = 250_000_000;

    private record Job(String name, ToLongFunction<Store> run) {
        long answer(Store store) {
            return run.applyAsLong(store);
        }

        static Job count(String filter) {
            return new Job(filter, store -> store.query(filter).count());
        }
    }

    private static final List<Job> JOBS = List.of(
            Job.count("dense AND runs"),
            Job.count("(dense OR sparse) AND runs"),
            Job.count("sparse AND wide"),
            Job.count("plan = 'plan1' AND age = 30"),
            Job.count("score < 0.4 AND age > 20"),
            new Job("age > 20, by plan", ServiceFigures::largestGroup));

    @TempDir
    Path folder;

    @Test
    void overshootOfADeadline() {
        try (Store store = Store.open(Barren.build(folder, 4_000_000, 600))) {
            for (Barren search : Barren.values()) {
                Duration timeout =
                        search.compareTo(Barren.JOIN) < 0 ? Duration.ofNanos(200_000) : Duration.ofMillis(10);
                long[] late = samples(100, () -> overshoot(search, store, timeout));
                System.out.printf(
                        "%s, deadline %s: late by %d us (median), %d us (95%%), %d us (worst)%n",
                        search, timeout, late[50] / 1000, late[95] / 1000, late[99] / 1000);
            }
        }
    }

    @Test
    void tenTimesTheSizeAndAThousandSmallAppends() {
        build(folder);
        compare(folder);
    }

    private static void build(Path folder) {
        Sample.build(folder.resolve("warm"), ROWS / 20);
        long tenth = nanos(() -> Sample.build(folder.resolve("tenth"), ROWS / 10));
        long whole = nanos(() -> Sample.build(folder.resolve("layered"), ROWS));
        long appends = nanos(() -> appendAThousandTimes(folder.resolve("layered")));
        System.out.printf("builds: %.2f s and %.2f s; appends: %.2f s%n", tenth / 1e9, whole / 1e9, appends / 1e9);
        Path compacted = folder.resolve("compacted");
        try {
            Files.createDirectory(compacted);
            for (Path file : Sample.files(folder.resolve("layered"))) {
                Files.copy(file, compacted.resolve(file.getFileName()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        try (StoreWriter writer = StoreWriter.open(compacted)) {
            writer.compact();
            writer.commit();
        }
    }

    private static void compare(Path folder) {
        try (Store tenth = Store.open(folder.resolve("tenth"));
                Store compacted = Store.open(folder.resolve("compacted"));
                Store layered = Store.open(folder.resolve("layered"))) {
            System.out.println(
                    "a tenth, compacted, and in " + layered.footprint().segments() + " segments:");
            for (Job job : JOBS) {
                assertThat(job.answer(layered)).isEqualTo(job.answer(compacted));
                race(job, List.of(tenth, compacted, layered));
            }
        }
    }

    private static void appendAThousandTimes(Path store) {
        Random random = new Random(1);
        try (StoreWriter writer = StoreWriter.open(store)) {
            for (long first = ROWS; first < ROWS + 10_000; first += 10) {
                writer.set("dense", INT64, WriteMode.APPEND)
                        .add(random.longs(10, 0, 2L * ROWS).toArray())
                        .finish();
                writer.set("sparse", INT64, WriteMode.APPEND)
                        .add(random.longs(10, 0, 200L * ROWS).toArray())
                        .finish();
                Sample.putUsers(
                        writer.table("users", Sample.USERS, WriteMode.APPEND),
                        random,
                        LongStream.range(first, first + 10));
                writer.commit();
            }
        }
    }

    private static long overshoot(Barren search, Store store, Duration timeout) {
        long start = System.nanoTime();
        try {
            throw new AssertionError(search + " ended in time, with " + search.run(store, timeout, () -> false));
        } catch (LimitException stopped) {
            return System.nanoTime() - start - timeout.toNanos();
        }
    }

    /** The stores take turns, so that each meets the same compiled code. */
    private static void race(Job job, List<Store> stores) {
        for (long start = System.nanoTime(); System.nanoTime() - start < 5 * NANOS_TO_WARM; ) {
            stores.forEach(job::answer);
        }
        long[][] times = new long[stores.size()][21];
        for (int turn = 0; turn < 21; turn++) {
            for (int i = 0; i < times.length; i++) {
                Store store = stores.get(i);
                times[i][turn] = nanos(() -> job.answer(store));
            }
        }
        System.out.print(job.name);
        for (int i = 0; i < times.length; i++) {
            Arrays.sort(times[i]);
            System.out.printf(" | %.1f us, %d bytes", times[i][10] / 1e3, bytes(job, stores.get(i)));
        }
        System.out.println();
    }

    private static long bytes(Job job, Store store) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        job.answer(store);
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    /** Warms up, and returns the samples in ascending order. */
    private static long[] samples(int count, LongSupplier measurement) {
        for (long start = System.nanoTime(); System.nanoTime() - start < NANOS_TO_WARM; ) {
            long _ = measurement.getAsLong();
        }
        long[] samples = LongStream.generate(measurement).limit(count).toArray();
        Arrays.sort(samples);
        return samples;
    }

    private static long nanos(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return System.nanoTime() - start;
    }

    private static long largestGroup(Store store) {
        try (Rows rows = store.query("age > 20").groupBy("plan").rows()) {
            return rows.next() ? rows.getLong(1) : 0;
        }
    }
}
