package io.fairseek.index.text;

import io.fairseek.index.scratch.LongArray;
import io.fairseek.index.scratch.RunReader;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.index.sort.SpilledRuns;
import java.util.List;

/**
 * Sorts any number of texts within a workspace's memory. Each text gets a provisional id at once, which the caller keeps
 * in its place; {@link #finish} then says what each id stands for. A text may get several ids if the sorter spills.
 */
public final class TextSorter implements AutoCloseable {
    /** Whatever the budget, a table may take this much, and no more than its arrays can index. */
    private static final long LEAST_MEMORY = 1 << 12;

    private static final long MOST_MEMORY = 1L << 31;

    private final Workspace workspace;
    private final long memory;
    private final SpilledRuns runs;
    private TextTable table = new TextTable();
    private long firstId;

    public TextSorter(Workspace workspace) {
        this.workspace = workspace;
        this.memory = Math.clamp(workspace.memory(), LEAST_MEMORY, MOST_MEMORY);
        this.runs = new SpilledRuns(workspace);
    }

    /** Returns a provisional id for {@code text}. Ids count up from 0. */
    public long add(String text) {
        byte[] bytes = Utf8.encode(text);
        return add(bytes, 0, bytes.length);
    }

    /** Returns a provisional id for the UTF-8 text from {@code from} up to {@code to}. */
    public long add(byte[] text, int from, int to) {
        if (table.memoryBytes() > memory) {
            spill();
        }
        return firstId + table.add(text, from, to);
    }

    /** Returns the memory in use, for a caller that shares one budget among several sorters. */
    public long memoryBytes() {
        return table.memoryBytes();
    }

    /** Moves the texts held in memory to a run on disk. */
    public void spill() {
        if (table.size() > 0) {
            runs.add(run -> SpilledTexts.write(table.sorted(firstId, workspace.threads()), run));
            firstId += table.size();
            table = new TextTable();
        }
    }

    /**
     * Shows {@code numbering} each distinct text in order, and frees the sorter. With a {@link TextDictionaryWriter} that
     * writes the dictionary, and the numbers are ranks.
     *
     * @return the number for each provisional id, which the caller closes
     */
    public LongArray finish(TextNumbering numbering) {
        LongArray numbers = new LongArray(firstId + table.size(), workspace.share(4));
        try {
            Texts texts = sorted();
            LastText last = new LastText();
            for (long number = 0; texts.next(); ) {
                if (last.moveTo(texts)) {
                    number = numbering.number(texts.bytes(), texts.length());
                }
                numbers.set(texts.number(), number);
            }
            return numbers;
        } catch (RuntimeException e) {
            numbers.close();
            throw e;
        } finally {
            close();
        }
    }

    @Override
    public void close() {
        table = new TextTable();
        runs.close();
    }

    boolean hasSpilled() {
        return !runs.isEmpty();
    }

    private Texts sorted() {
        if (runs.isEmpty()) {
            return table.sorted(firstId, workspace.threads());
        }
        spill();
        return merge(runs.open((group, run) -> SpilledTexts.write(merge(group), run)));
    }

    private static Texts merge(List<RunReader> readers) {
        return new MergedTexts(readers.stream().map(SpilledTexts::new).toList());
    }
}
