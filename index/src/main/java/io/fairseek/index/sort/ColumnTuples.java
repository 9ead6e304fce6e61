package io.fairseek.index.sort;

import io.fairseek.store.column.ColumnSeek;
import io.fairseek.store.file.Pages;

/** The keys of a stored column, as tuples of width one. */
public final class ColumnTuples extends Tuples {
    private final ColumnSeek column;

    public ColumnTuples(Pages pages, long reference) {
        super(1);
        this.column = new ColumnSeek(pages, reference);
    }

    @Override
    public boolean next() {
        if (column.isFound()) {
            column.seekPast(column.key());
        } else {
            column.seek(Long.MIN_VALUE);
        }
        tuple[0] = column.key();
        return column.isFound();
    }
}
