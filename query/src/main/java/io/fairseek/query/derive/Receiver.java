package io.fairseek.query.derive;

import io.fairseek.store.block.Batch;

/** Takes derived tuples, each followed by its weight. The array changes after the call. */
interface Receiver {
    void add(long[] tuple);

    /** Takes one tuple with no weight for each of {@code keys} as its last column, and may change the batch. */
    default void addEach(long[] tuple, int lastColumn, Batch keys) {
        for (int i = 0; i < keys.size; i++) {
            tuple[lastColumn] = keys.keys[i];
            add(tuple);
        }
    }
}
