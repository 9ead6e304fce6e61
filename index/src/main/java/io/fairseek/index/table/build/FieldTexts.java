package io.fairseek.index.table.build;

import io.fairseek.index.scratch.Workspace;
import io.fairseek.index.text.TextSorter;
import io.fairseek.index.text.Utf8;
import org.jspecify.annotations.Nullable;

/** The texts of all the fields of a build, which share one budget of memory: the largest spills first. */
final class FieldTexts implements AutoCloseable {
    /** The sorters are weighed whenever they may have grown by this part of the budget. */
    private static final int WEIGHINGS = 16;

    /** About what a new text costs a sorter beyond twice its bytes. */
    private static final int TEXT_OVERHEAD = 64;

    private static final int RECENT = 1 << 10;
    private static final int LONGEST_RECENT = 20;

    private final Workspace workspace;
    private final @Nullable TextSorter[] sorters;
    private long growth;

    // A cache of short texts that were just added, with their fields and ids. Most fields repeat a few of them.
    private final @Nullable String[] recentTexts = new String[RECENT];
    private final int[] recentFields = new int[RECENT];
    private final long[] recentIds = new long[RECENT];

    FieldTexts(int fieldCount, Workspace workspace) {
        this.workspace = workspace;
        this.sorters = new TextSorter[fieldCount];
    }

    /** Returns a provisional id for a text. */
    long add(int field, String text) {
        if (text.length() > LONGEST_RECENT) {
            return add(field, Utf8.encode(text));
        }
        int slot = (text.hashCode() + field * 131) & (RECENT - 1);
        if (recentFields[slot] != field || !text.equals(recentTexts[slot])) {
            recentIds[slot] = add(field, Utf8.encode(text));
            recentFields[slot] = field;
            recentTexts[slot] = text;
        }
        return recentIds[slot];
    }

    /** Returns a provisional id for a text in UTF-8. */
    long add(int field, byte[] text) {
        growth += 2L * text.length + TEXT_OVERHEAD;
        if (growth > workspace.memory() / WEIGHINGS) {
            growth = 0;
            keepWithinBudget();
        }
        return sorter(field).add(text, 0, text.length);
    }

    TextSorter sorter(int field) {
        TextSorter sorter = sorters[field];
        if (sorter == null) {
            sorter = new TextSorter(workspace);
            sorters[field] = sorter;
        }
        return sorter;
    }

    @Override
    public void close() {
        for (TextSorter sorter : sorters) {
            if (sorter != null) {
                sorter.close();
            }
        }
    }

    private void keepWithinBudget() {
        while (true) {
            long total = 0;
            TextSorter largest = null;
            for (TextSorter sorter : sorters) {
                if (sorter != null) {
                    total += sorter.memoryBytes();
                    largest = largest == null || sorter.memoryBytes() > largest.memoryBytes() ? sorter : largest;
                }
            }
            if (largest == null || total <= workspace.memory()) {
                return;
            }
            largest.spill();
        }
    }
}
