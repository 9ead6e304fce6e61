package io.fairseek.store.column;

import static io.fairseek.store.column.Directory.DESCRIPTOR;
import static io.fairseek.store.column.Directory.ENTRY_BYTES;
import static io.fairseek.store.column.Directory.LAST_KEY;
import static io.fairseek.store.file.Layouts.LONG;

import io.fairseek.store.file.Pages;

/**
 * A stretch of a column in which every window is a bitmap. There a key's directory entry is a matter of arithmetic,
 * so a scattered candidate is tested in three loads, with no search and no block entered.
 *
 * @param entry the directory entry of the window that starts at {@code base}
 */
record DenseStretch(Pages pages, long entry, long lastEntry, long base) {
    /** What {@link #test} says of a key that lies beyond the stretch. */
    static final int BEYOND = -1;

    /** A page's worth of entries, which are checked together. */
    private static final int LONGEST = (1 << Pages.PAGE_SHIFT) / ENTRY_BYTES;

    DenseStretch {
        lastEntry = Math.min(lastEntry, entry + (LONGEST - 1L) * ENTRY_BYTES);
        pages.check(entry, lastEntry + ENTRY_BYTES - entry);
    }

    /** Returns 1 if {@code key}, which is at least the base, is a member, and 0 if it is not. */
    int test(long key) {
        long its = entry + ((key - base) >>> Character.SIZE) * ENTRY_BYTES;
        if (its > lastEntry) {
            return BEYOND;
        }
        long last = pages.memory().get(LONG, its + LAST_KEY);
        long descriptor = pages.memory().get(LONG, its + DESCRIPTOR);
        int words = Descriptor.length(descriptor);
        long fromEnd = (last >> 6) - (key >> 6);
        if (Descriptor.encoding(descriptor) != Descriptor.BITMAP || fromEnd < 0 || fromEnd >= words) {
            return BEYOND;
        }
        return (int) (pages.getLong(Descriptor.offset(descriptor) + (words - 1 - fromEnd) * Long.BYTES) >>> key) & 1;
    }
}
