package io.fairseek.store.column;

import io.fairseek.store.file.Pages;

/** Finds the ranks of keys in a ranked column. It is quickest when they ascend. For one thread. */
public final class Ranks {
    /** The rank of a key that the column does not have. */
    public static final long ABSENT = -1;

    private final ColumnSeek column;
    private long reference;
    private long first;
    private long last;
    private boolean consecutive;
    private long asked;

    public Ranks(Pages pages, long reference) {
        this.column = new ColumnSeek(pages, Descriptor.EMPTY);
        open(reference);
    }

    /** Moves to another column of the same pages, allocating nothing. */
    public void open(long other) {
        if (other != reference) {
            reference = other;
            rewind();
            column.seek(Long.MIN_VALUE);
            first = column.key();
            last = column.last();
            consecutive = !column.isDone() && last - first == column.size() - 1;
        }
    }

    public long of(long key) {
        if (consecutive) {
            return key < first || key > last ? ABSENT : key - first;
        }
        seek(key);
        return column.isFound() && column.key() == key ? column.rank() : ABSENT;
    }

    /** Returns whether the column may have a key in {@code from..to}. */
    public boolean meets(long from, long to) {
        if (consecutive) {
            return from <= last && to >= first;
        }
        seek(from);
        return column.isFound() && column.key() <= to;
    }

    /** Returns whether every key in {@code from..to} is in the column, at the rank of its distance from the first. */
    public boolean covers(long from, long to) {
        return consecutive && from >= first && to <= last;
    }

    public long first() {
        return first;
    }

    public long last() {
        return last;
    }

    public long size() {
        return column.size();
    }

    private void seek(long key) {
        if (key < asked) {
            rewind();
        }
        asked = key;
        column.seek(key);
    }

    private void rewind() {
        column.open(reference);
        asked = Long.MIN_VALUE;
    }
}
