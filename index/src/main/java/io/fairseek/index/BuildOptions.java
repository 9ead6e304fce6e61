package io.fairseek.index;

import io.fairseek.store.InvalidInputException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The memory, threads and temporary space that a build may use. Immutable: each setter returns new options. */
public final class BuildOptions {
    private final long memory;
    private final int threads;
    private final @Nullable Path spillFolder;

    private BuildOptions(long memory, int threads, @Nullable Path spillFolder) {
        this.memory = memory;
        this.threads = threads;
        this.spillFolder = spillFolder;
    }

    /** Returns the options that need no JVM flag: a third of the largest heap, every core, and no spilling. */
    public static BuildOptions defaults() {
        Runtime runtime = Runtime.getRuntime();
        return new BuildOptions(runtime.maxMemory() / 3, runtime.availableProcessors(), null);
    }

    /**
     * Bounds the memory for sorting. Past it a build spills, or without {@link #spillTo} throws a {@link
     * io.fairseek.store.LimitException}. No more than half of the largest heap is used, whatever is allowed here.
     */
    public BuildOptions memory(long bytes) {
        if (bytes <= 0) {
            throw new IllegalArgumentException("the memory for a build must be above 0, not " + bytes);
        }
        return new BuildOptions(bytes, threads, spillFolder);
    }

    /** Returns the bound on memory, in bytes. */
    public long memory() {
        return memory;
    }

    /** Bounds the number of threads that sort, counting the caller's. */
    public BuildOptions threads(int count) {
        if (count <= 0) {
            throw new IllegalArgumentException("a build needs at least 1 thread, not " + count);
        }
        return new BuildOptions(memory, count, spillFolder);
    }

    /** Returns the bound on threads. */
    public int threads() {
        return threads;
    }

    /**
     * Lets a build that outgrows its memory spill sorted runs into {@code folder}, which must exist by then.
     *
     * @throws InvalidInputException if the JVM lacks a flag that spilling needs; the message names those to add
     */
    public BuildOptions spillTo(Path folder) {
        SpillFlags.require();
        return new BuildOptions(memory, threads, folder);
    }

    /** Returns the folder that takes spills, if spilling is allowed. */
    public Optional<Path> spillFolder() {
        return Optional.ofNullable(spillFolder);
    }
}
