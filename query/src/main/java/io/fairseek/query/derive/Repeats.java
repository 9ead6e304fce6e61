package io.fairseek.query.derive;

import io.fairseek.store.block.Batch;
import java.util.Arrays;

/**
 * Drops most repeats among the keys of one group before they are sorted, by remembering the latest key for each value
 * of its low bits. A repeat that slips through costs only time.
 */
final class Repeats {
    private static final int SLOTS = 1 << 14;

    /** Filling the table is worth it once this many keys have been sorted without one. */
    private static final int WORTH_A_TABLE = 1 << 11;

    private long[] seen = {};
    private long keys;

    /** Leaves in {@code batch} the keys that are not known to have come before. */
    void drop(Batch batch) {
        if (seen.length == 0) {
            keys += batch.size;
            if (keys < WORTH_A_TABLE) {
                return;
            }
            seen = new long[SLOTS];
            Arrays.setAll(seen, slot -> ~slot);
        }
        long[] table = seen;
        long[] candidates = batch.keys;
        int out = 0;
        for (int i = 0; i < batch.size; i++) {
            long key = candidates[i];
            int slot = (int) key & (SLOTS - 1);
            candidates[out] = key;
            out += table[slot] == key ? 0 : 1;
            table[slot] = key;
        }
        batch.size = out;
    }

    /** Forgets one key of a group that has ended. The complement of a slot's number is a key that cannot fall in it. */
    void forget(long key) {
        if (seen.length > 0) {
            seen[(int) key & (SLOTS - 1)] = ~key;
        }
    }
}
