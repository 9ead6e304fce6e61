package io.fairseek.index.table;

import io.fairseek.store.column.ColumnSeek;
import io.fairseek.store.file.Pages;

/** Finds the ranks of keys in a ranked column. Keys must not descend from one call to the next. For one thread. */
public final class Ranks {
    /** The rank of a key that the column does not have. */
    public static final long ABSENT = -1;

    private final ColumnSeek column;
    private final long first;
    private final long last;
    private final boolean consecutive;

    public Ranks(Pages pages, long reference) {
        this.column = new ColumnSeek(pages, reference);
        column.seek(Long.MIN_VALUE);
        this.first = column.key();
        this.last = column.last();
        this.consecutive = !column.isDone() && last - first == column.size() - 1;
    }

    public long of(long key) {
        if (consecutive) {
            return key < first || key > last ? ABSENT : key - first;
        }
        column.seek(key);
        return column.isFound() && column.key() == key ? column.rank() : ABSENT;
    }

    /** Returns whether the column may have a key in {@code from..to}. It gives up the keys below. */
    public boolean meets(long from, long to) {
        if (consecutive) {
            return from <= last && to >= first;
        }
        column.seek(from);
        return column.isFound() && column.key() <= to;
    }

    /** Returns whether every key in {@code from..to} is in the column, at the rank of its distance from the first. */
    public boolean covers(long from, long to) {
        return consecutive && from >= first && to <= last;
    }

    public long first() {
        return first;
    }
}
