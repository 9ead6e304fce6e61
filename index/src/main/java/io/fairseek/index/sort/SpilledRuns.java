package io.fairseek.index.sort;

import io.fairseek.index.scratch.RunReader;
import io.fairseek.index.scratch.RunWriter;
import io.fairseek.index.scratch.SpillFile;
import io.fairseek.index.scratch.SpillRun;
import io.fairseek.index.scratch.Workspace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The sorted runs that one sorter has spilled. There is no file until the first. */
public final class SpilledRuns implements AutoCloseable {
    /** However little memory there is, this many runs are merged at once, so that passes stay few. */
    private static final int FEWEST_AT_ONCE = 32;

    private final Workspace workspace;
    private final Deque<SpillRun> runs = new ArrayDeque<>(0);
    private @Nullable SpillFile file;

    public SpilledRuns(Workspace workspace) {
        this.workspace = workspace;
    }

    public boolean isEmpty() {
        return runs.isEmpty();
    }

    /** Adds the run that {@code contents} writes. */
    public void add(Consumer<RunWriter> contents) {
        if (file == null) {
            file = workspace.newSpillFile();
        }
        RunWriter writer = new RunWriter(file);
        contents.accept(writer);
        runs.add(writer.finish());
    }

    /** Opens every run, after using {@code merge} on as many groups as it takes for the readers to fit in memory. */
    public List<RunReader> open(BiConsumer<List<RunReader>, RunWriter> merge) {
        int atOnce = Math.clamp(workspace.memory() / 2 / RunReader.BUFFER_BYTES, FEWEST_AT_ONCE, Integer.MAX_VALUE);
        while (runs.size() > atOnce) {
            List<RunReader> group = new ArrayList<>();
            for (int left = Math.min(atOnce, runs.size() - atOnce + 1); left > 0; left--) {
                group.add(new RunReader(runs.remove()));
            }
            add(writer -> merge.accept(group, writer));
        }
        return runs.stream().map(RunReader::new).toList();
    }

    /** Forgets every run and frees the file. More runs may be added afterwards. */
    @Override
    public void close() {
        runs.clear();
        if (file != null) {
            file.close();
            file = null;
        }
    }
}
