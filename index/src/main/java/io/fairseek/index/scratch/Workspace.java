package io.fairseek.index.scratch;

import io.fairseek.index.BuildOptions;
import io.fairseek.store.LimitException;
import java.nio.file.Path;

/**
 * What one part of a build may use.
 *
 * @param memory in bytes
 * @param folder takes temporary files
 * @param spills whether sorting may go past the memory
 */
public record Workspace(long memory, int threads, Path folder, boolean spills) {
    /** Returns all that {@code options} allow, with temporary files in {@code fallback} if they name no folder. */
    public static Workspace of(BuildOptions options, Path fallback) {
        return new Workspace(
                Math.min(options.memory(), Runtime.getRuntime().maxMemory() / 2),
                options.threads(),
                options.spillFolder().orElse(fallback),
                options.spillFolder().isPresent());
    }

    /** Returns all that {@code options} allow, for work that belongs to no store. */
    public static Workspace of(BuildOptions options) {
        return of(options, Path.of(System.getProperty("java.io.tmpdir")));
    }

    /** Returns the workspace for one of {@code parts} that are in use at the same time. */
    public Workspace share(int parts) {
        return withMemory(memory / parts);
    }

    public Workspace withMemory(long bytes) {
        return new Workspace(bytes, threads, folder, spills);
    }

    /** Opens a file for what no longer fits in memory, or throws the error that says how to allow that. */
    public SpillFile newSpillFile() {
        if (!spills) {
            throw new LimitException("sorting needs more than its " + memory + " bytes of memory. Allow spilling with"
                    + " BuildOptions.spillTo(folder), or raise BuildOptions.memory(bytes) and the heap");
        }
        return new SpillFile(folder);
    }
}
