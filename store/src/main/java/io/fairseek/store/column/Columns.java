package io.fairseek.store.column;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.Scratch;
import io.fairseek.store.file.Pages;
import java.util.function.LongConsumer;

/** Whole-column reads. */
public final class Columns {
    private static final int KEYS_AT_ONCE = 2048;

    private Columns() {}

    /** Gives every key of a column to {@code action}, in order. */
    public static void forEach(Pages pages, long reference, LongConsumer action) {
        ColumnSeek column = new ColumnSeek(pages, reference);
        try (Scratch scratch = Scratch.acquire();
                Batch batch = scratch.batch()) {
            while (!column.isDone()) {
                batch.size = 0;
                long first = column.key();
                column.collect(first, column.reach(first, KEYS_AT_ONCE), batch);
                if (!column.isDone() && column.key() <= first) {
                    throw new IllegalStateException("a column does not get past key " + first);
                }
                for (int i = 0; i < batch.size; i++) {
                    action.accept(batch.keys[i]);
                }
            }
        }
    }

    /**
     * Reads a whole column and returns its number of keys.
     *
     * @throws IllegalStateException if the keys are out of order or disagree with the directory
     * @throws IndexOutOfBoundsException if a block lies outside the pages
     */
    public static long verify(Pages pages, long reference) {
        if (Descriptor.encoding(reference) == Descriptor.DIRECTORY) {
            Directory.verify(pages, reference);
        }
        ColumnSeek column = new ColumnSeek(pages, reference);
        OrderCheck seen = new OrderCheck();
        forEach(pages, reference, seen);
        if (seen.count != column.size() || (seen.count > 0 && seen.previous != column.last())) {
            throw new IllegalStateException("a column's directory disagrees with its " + seen.count + " keys");
        }
        return seen.count;
    }

    private static final class OrderCheck implements LongConsumer {
        private long count;
        private long previous;

        @Override
        public void accept(long key) {
            if (count++ > 0 && key <= previous) {
                throw new IllegalStateException("a column has key " + key + " after " + previous);
            }
            previous = key;
        }
    }
}
