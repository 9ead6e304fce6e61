package io.fairseek.store.column;

import io.fairseek.store.file.Pages;

/**
 * The list of a column's blocks: their number, then for each its last key, its {@link Descriptor}, and how many keys
 * the column has up to its end. Entries are addressed by their byte offset. No window of keys is split between blocks.
 */
final class Directory {
    static final int HEADER_BYTES = Long.BYTES;
    static final int ENTRY_BYTES = 3 * Long.BYTES;

    static final int LAST_KEY = 0;
    static final int DESCRIPTOR = 8;
    static final int END_RANK = 16;

    private Directory() {}

    static long firstEntry(long reference) {
        return Descriptor.offset(reference) + HEADER_BYTES;
    }

    static long lastEntry(Pages pages, long reference) {
        return firstEntry(reference) + (pages.getLong(Descriptor.offset(reference)) - 1) * ENTRY_BYTES;
    }

    /** Throws {@link IllegalStateException} unless last keys and ranks ascend, which every search relies on. */
    static void verify(Pages pages, long reference) {
        long last = lastEntry(pages, reference);
        for (long entry = firstEntry(reference); entry < last; entry += ENTRY_BYTES) {
            long next = entry + ENTRY_BYTES;
            if (pages.getLong(next + LAST_KEY) <= pages.getLong(entry + LAST_KEY)
                    || pages.getLong(next + END_RANK) <= pages.getLong(entry + END_RANK)) {
                throw new IllegalStateException("a column's directory is out of order");
            }
        }
    }

    /**
     * Gallops to the first entry after {@code below} whose {@code field} is at least {@code target}. The entry
     * {@code enough} is known to be such a one.
     */
    static long search(Pages pages, long below, long enough, int field, long target) {
        long step = ENTRY_BYTES;
        while (below + step < enough && pages.getLong(below + step + field) < target) {
            below += step;
            step <<= 1;
        }
        for (long span = Math.min(step, enough - below) / ENTRY_BYTES; span > 1; ) {
            long half = span >>> 1;
            below += pages.getLong(below + half * ENTRY_BYTES + field) < target ? half * ENTRY_BYTES : 0;
            span -= half;
        }
        return below + ENTRY_BYTES;
    }
}
