package io.fairseek.tools.bench.peer;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.roaringbitmap.RoaringBitmap;
import org.roaringbitmap.RoaringBitmapWriter;
import org.roaringbitmap.buffer.ImmutableRoaringBitmap;

/** Named sets as run-optimised Roaring bitmaps, both mapped from one file and copied to the heap. */
public final class RoaringSets {
    private static final String NAMES = "names.txt";
    private static final String BITMAPS = "bitmaps.bin";

    private final Map<String, ImmutableRoaringBitmap> mapped = new LinkedHashMap<>();
    private final Map<String, RoaringBitmap> heap = new HashMap<>();

    /** Maps what {@link #write} wrote. */
    public RoaringSets(Path folder) throws IOException {
        try (FileChannel channel = FileChannel.open(folder.resolve(BITMAPS))) {
            ByteBuffer bytes = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
            for (String name : Files.readAllLines(folder.resolve(NAMES))) {
                ImmutableRoaringBitmap bitmap = new ImmutableRoaringBitmap(bytes.slice());
                bytes.position(bytes.position() + bitmap.serializedSizeInBytes());
                mapped.put(name, bitmap);
            }
        }
    }

    /** Writes a bitmap of the ascending {@code keys} of each of {@code names}. */
    public static void write(Path folder, List<String> names, Function<String, LongStream> keys) throws IOException {
        Files.write(folder.resolve(NAMES), names);
        try (DataOutputStream file =
                new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(folder.resolve(BITMAPS))))) {
            for (String name : names) {
                RoaringBitmapWriter<RoaringBitmap> writer =
                        RoaringBitmapWriter.writer().get();
                keys.apply(name).forEach(key -> writer.add(Math.toIntExact(key)));
                RoaringBitmap bitmap = writer.get();
                bitmap.runOptimize();
                bitmap.serialize(file);
            }
        }
    }

    /** Returns the names, in the order in which they were written. */
    public List<String> names() {
        return List.copyOf(mapped.keySet());
    }

    /** Returns the serialised size of the bitmaps, without their names. */
    public long bytes() {
        return mapped.values().stream()
                .mapToLong(ImmutableRoaringBitmap::serializedSizeInBytes)
                .sum();
    }

    /** Returns a set in the mapping. */
    public ImmutableRoaringBitmap mapped(String name) {
        return Objects.requireNonNull(mapped.get(name), name);
    }

    /** Returns a set on the heap. */
    public RoaringBitmap heap(String name) {
        return heap.computeIfAbsent(name, _ -> mapped(name).toRoaringBitmap());
    }
}
