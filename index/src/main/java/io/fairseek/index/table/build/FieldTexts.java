package io.fairseek.index.table.build;

import io.fairseek.index.scratch.Workspace;
import io.fairseek.index.text.TextSorter;
import org.jspecify.annotations.Nullable;

/** The texts of all the fields of a build, which share one budget of memory: the largest spills first. */
final class FieldTexts implements AutoCloseable {
    /** The sorters are weighed whenever they may have grown by this part of the budget. */
    private static final int WEIGHINGS = 16;

    /** About what a new text costs a sorter beyond twice its bytes. */
    private static final int TEXT_OVERHEAD = 64;

    private final Workspace workspace;
    private final @Nullable TextSorter[] sorters;
    private long growth;

    FieldTexts(int fieldCount, Workspace workspace) {
        this.workspace = workspace;
        this.sorters = new TextSorter[fieldCount];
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
