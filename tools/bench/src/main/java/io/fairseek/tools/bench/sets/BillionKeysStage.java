package io.fairseek.tools.bench.sets;

import com.sun.management.ThreadMXBean;
import io.fairseek.index.KeyType;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.SetBuilder;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.query.Query;
import io.fairseek.query.Store;
import io.fairseek.tools.bench.report.Result;
import io.fairseek.tools.bench.row.Figure;
import io.fairseek.tools.bench.row.Folders;
import io.fairseek.tools.bench.row.Unit;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** What the small JVMs of {@link BillionKeys} do. The arguments are the stage, a folder, and a file for the figures. */
public final class BillionKeysStage {
    private static final long BILLION = 1_000_000_000;
    private static final long MILLION = 1_000_000;

    /** Keys up to this index are near enough for 32-bit offsets. The rest need 64, which takes the file past 4 GiB. */
    private static final long NEAR_KEYS = 850_000_000;

    private static final int PROBES = 1000;
    private static final int OPENINGS = 2001;

    private BillionKeysStage() {}

    public static void main(String[] arguments) throws Exception {
        Path large = Path.of(arguments[1], "large");
        Path small = Path.of(arguments[1], "small");
        List<Figure> figures = arguments[0].equals("build") ? build(large, small) : query(large, small);
        new Result("", figures).write(Path.of(arguments[2]));
    }

    private static List<Figure> build(Path large, Path small) throws IOException {
        write(small, MILLION);
        long start = System.nanoTime();
        write(large, BILLION);
        Figure building = since(start, "building under -Xmx256m");
        long bytes = Folders.files(large).stream()
                .mapToLong(file -> file.toFile().length())
                .max()
                .orElseThrow();
        return List.of(building, Figure.of(BillionKeys.FILE, Unit.BYTES, (double) bytes));
    }

    private static void write(Path folder, long count) {
        try (StoreWriter writer = StoreWriter.open(folder)) {
            SetBuilder keys = writer.set("keys", KeyType.INT64, WriteMode.CREATE);
            for (long index = 0; index < count; index++) {
                keys.add(key(index));
            }
            keys.finish();
            long[] probes = LongStream.range(0, PROBES)
                    .map(i -> key(i * (count / PROBES)) + i % 2)
                    .toArray();
            writer.set("probes", KeyType.INT64, WriteMode.CREATE).add(probes).finish();
            writer.commit();
        }
    }

    private static List<Figure> query(Path large, Path small) {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        long expected = LongStream.range(0, BILLION).map(BillionKeysStage::key).sum();
        try (Store store = Store.open(large)) {
            require(PROBES / 2, store.query("keys AND probes").count());
            require(BILLION, store.query("keys").count());
            Query all = store.query("keys");
            long start = System.nanoTime();
            require(expected, sum(all));
            Figure reading = since(start, "first reading of every key under -Xmx64m");

            // Vector kernels allocate until they are compiled, which is a fixed cost of the first reading.
            long allocated = threads.getCurrentThreadAllocatedBytes();
            require(expected, sum(all));
            allocated = threads.getCurrentThreadAllocatedBytes() - allocated;
            return List.of(
                    reading,
                    Figure.of(BillionKeys.ALLOCATION, Unit.NUMBER, (double) allocated / BILLION),
                    opening(large, small));
        }
    }

    private static long sum(Query query) {
        long[] sum = {0};
        query.forEach(key -> sum[0] += key);
        return sum[0];
    }

    /** Opens the two stores by turns, so that both see the same state of the compiler and the machine. */
    private static Figure opening(Path large, Path small) {
        double[] ofLarge = new double[OPENINGS];
        double[] ofSmall = new double[OPENINGS];
        for (int i = 0; i < OPENINGS; i++) {
            ofLarge[i] = timeOpening(large);
            ofSmall[i] = timeOpening(small);
        }
        Arrays.sort(ofLarge);
        Arrays.sort(ofSmall);
        return Figure.of("opening", Unit.NANOSECONDS, ofLarge[OPENINGS / 2])
                .against(BillionKeys.MILLION, ofSmall[OPENINGS / 2]);
    }

    private static double timeOpening(Path folder) {
        long start = System.nanoTime();
        try (Store _ = Store.open(folder)) {
            return (double) (System.nanoTime() - start);
        }
    }

    /** Returns even keys, ascending with uneven gaps. */
    private static long key(long index) {
        long jitter = (index * 0x9E37_79B9_7F4A_7C15L) >>> 53 << 1;
        return (index << 12) + (Math.max(0, index - NEAR_KEYS) << 32) + jitter;
    }

    private static Figure since(long start, String name) {
        return Figure.of(name, Unit.NANOSECONDS, (double) (System.nanoTime() - start));
    }

    private static void require(long expected, long answer) {
        if (answer != expected) {
            throw new IllegalStateException("the answer is " + answer + ", and should be " + expected);
        }
    }
}
