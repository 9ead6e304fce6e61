package io.fairseek.tools.bench.row;

import io.fairseek.index.write.StoreWriter;
import io.fairseek.query.Store;
import io.fairseek.store.Seek;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.zip.CRC32C;

/** What a row works with: public data, a cache of built data, and scratch space. Closing it frees all it handed out. */
public final class Setup implements AutoCloseable {
    /** Fills something that is kept between runs. */
    @FunctionalInterface
    public interface Builder<T> {
        void fill(T target) throws Exception;
    }

    private final Path checkout;
    private final Path publicData;
    private final Path cache;
    private final boolean quick;
    private final Deque<AutoCloseable> resources = new ArrayDeque<>();
    private final Lazy<Long> formatVersion = new Lazy<>(() -> fingerprint(Seek.class, StoreWriter.class));

    public Setup(Path checkout, Path publicData, Path cache, boolean quick) {
        this.checkout = checkout;
        this.publicData = publicData;
        this.cache = cache;
        this.quick = quick;
    }

    /** Returns whether the run is meant to take about a minute a row. */
    public boolean isQuick() {
        return quick;
    }

    /** Returns the path of the {@code fairseek} command. */
    public Path launcher() {
        return checkout.resolve("fairseek");
    }

    /** Returns a file or folder of the public data, or skips the row if it is absent. */
    public Path publicData(String name) {
        Path path = publicData.resolve(name);
        if (!Files.exists(path)) {
            throw new SkippedException("there is no " + path + ". Name the public data's folder with --data");
        }
        return path;
    }

    /**
     * Returns a folder that {@code builder} has filled, in this run or an earlier one.
     *
     * @param recipe all that the contents depend on: when it changes, the folder is built again
     */
    public Path cached(String name, String recipe, Builder<Path> builder) throws Exception {
        Path folder = cache.resolve(name);
        Path stamp = cache.resolve(name + ".recipe");
        if (!Files.exists(folder)
                || !Files.exists(stamp)
                || !Files.readString(stamp).equals(recipe)) {
            System.err.println("building " + name);
            Files.deleteIfExists(stamp);
            Folders.delete(folder);
            builder.fill(Files.createDirectories(folder));
            Files.writeString(stamp, recipe);
        }
        return folder;
    }

    /** Returns the folder of a cached store. It is also built again when the code that writes stores has changed. */
    public Path cachedStore(String name, String recipe, Builder<StoreWriter> builder) throws Exception {
        return cached(name + ".store", recipe + "\n" + formatVersion.get(), folder -> {
            try (StoreWriter writer = StoreWriter.open(folder)) {
                builder.fill(writer);
                writer.commit();
            }
        });
    }

    /** Opens a {@linkplain #cachedStore cached store}. */
    public Store store(String name, String recipe, Builder<StoreWriter> builder) throws Exception {
        return closeLater(Store.open(cachedStore(name, recipe, builder)));
    }

    /** Returns an empty folder, which is removed when the row ends. */
    public Path scratch(String name) throws IOException {
        Path folder = cache.resolve(name + ".scratch");
        Folders.delete(folder);
        resources.push(() -> Folders.delete(folder));
        return Files.createDirectories(folder);
    }

    /** Closes {@code resource} when the row ends. */
    public <T extends AutoCloseable> T closeLater(T resource) {
        resources.push(resource);
        return resource;
    }

    @Override
    public void close() throws IOException {
        while (!resources.isEmpty()) {
            try {
                resources.pop().close();
            } catch (Exception failure) {
                throw new IOException("a row's resource could not be freed", failure);
            }
        }
    }

    /** Sums up the classes that decide what a store's bytes are, so that tuning a reader rebuilds nothing. */
    private static long fingerprint(Class<?>... modules) throws IOException {
        CRC32C checksum = new CRC32C();
        for (Class<?> module : modules) {
            for (Path file : Folders.files(Processes.classPathOf(module))) {
                if (file.getFileName().toString().matches(".*(Writer|Encoder|Format|Layer|Descriptor|Manifest).*")) {
                    checksum.update(Files.readAllBytes(file));
                }
            }
        }
        return checksum.getValue();
    }
}
