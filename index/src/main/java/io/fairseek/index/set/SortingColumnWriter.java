package io.fairseek.index.set;

import io.fairseek.index.catalog.Draft;
import io.fairseek.index.sort.ColumnTuples;
import io.fairseek.index.sort.TupleSorter;
import io.fairseek.index.sort.Tuples;
import io.fairseek.store.column.ColumnWriter;
import java.lang.foreign.Arena;
import java.util.List;

/**
 * Writes a column from keys in any order, with repeats. Input that starts in order streams straight to the segment, and
 * only the keys that then arrive late are sorted. If there are any, the streamed column is read back and merged.
 */
final class SortingColumnWriter {
    /** This many keys in order are taken as a sign that the input is sorted. */
    private static final int TRIAL_KEYS = 1 << 12;

    private final Draft draft;
    private final TupleSorter sorter;
    private final ColumnWriter column;

    /** Few enough to fit the sorter, so that sorted input needs no spill under any budget. */
    private final long trialKeys;

    private boolean inOrder = true;
    private boolean streaming;
    private long start;
    private long largest;
    private long count;

    SortingColumnWriter(Draft draft) {
        this.draft = draft;
        this.sorter = TupleSorter.distinct(1, draft.workspace());
        this.column = new ColumnWriter(draft.sink(), false);
        this.trialKeys = Math.min(TRIAL_KEYS, sorter.capacity());
        draft.atEnd(sorter::close);
        draft.atEnd(column::close);
    }

    void add(long key) {
        if (!streaming) {
            sorter.add(key);
            if (inOrder) {
                watchOrder(key);
            }
        } else if (key > largest) {
            column.add(key);
            largest = key;
            count++;
        } else if (key < largest) {
            sorter.add(key);
        }
    }

    /** Ends the column and returns its reference. */
    long finish() {
        if (!streaming) {
            write(sorter.sorted());
        } else if (!sorter.isEmpty()) {
            long streamed = column.finish();
            draft.waste(draft.sink().position() - start);
            try (Arena arena = Arena.ofConfined()) {
                Tuples early = new ColumnTuples(draft.sink().readBack(arena), streamed);
                write(Tuples.union(1, List.of(early, sorter.sorted())));
            }
        }
        return column.finish();
    }

    /** Returns the number of distinct keys, once finished. */
    long count() {
        return count;
    }

    private void watchOrder(long key) {
        inOrder = count == 0 || key >= largest;
        largest = key;
        if (inOrder && ++count == trialKeys) {
            start = draft.sink().position();
            write(sorter.sorted());
            sorter.clear();
            streaming = true;
        }
    }

    private void write(Tuples keys) {
        for (count = 0; keys.next(); count++) {
            column.add(keys.tuple[0]);
        }
    }
}
