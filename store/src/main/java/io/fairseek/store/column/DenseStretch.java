package io.fairseek.store.column;

import static io.fairseek.store.column.Directory.DESCRIPTOR;
import static io.fairseek.store.column.Directory.ENTRY_BYTES;
import static io.fairseek.store.column.Directory.LAST_KEY;
import static io.fairseek.store.file.Layouts.LONG;

import io.fairseek.store.block.Window;
import io.fairseek.store.file.Pages;
import io.fairseek.store.kernel.Kernels;
import java.lang.foreign.MemorySegment;

/**
 * Consecutive windows of a column that are all whole bitmaps, and so lie end to end as one. There a scattered candidate
 * is tested in one load, with no search and no block entered, and two columns are compared in one long loop.
 *
 * @param at the byte offset of the word that holds {@code first}
 * @param last the last key that it speaks for
 */
record DenseStretch(Pages pages, long at, long first, long last) {
    private static final int WINDOW_BYTES = Window.WORDS * Long.BYTES;

    /** What the descriptor of a whole bitmap grows by from one window to the next. */
    private static final long STEP = Descriptor.of(WINDOW_BYTES, 1, false, 0);

    /** Returns the stretch of at most so many {@code windows} after the first, which is {@code block} at {@code entry}. */
    static DenseStretch from(Pages pages, Block block, long entry, long windows) {
        pages.check(entry, (windows + 1) * ENTRY_BYTES);
        MemorySegment memory = block.memory;
        long descriptor = memory.get(LONG, entry + DESCRIPTOR);
        int length = 0;
        while (length < windows
                && memory.get(LONG, entry + (length + 1L) * ENTRY_BYTES + DESCRIPTOR)
                        == descriptor + (length + 1) * STEP) {
            length++;
        }
        // No two blocks share a window, so none is missing if the last is where it should be.
        long last = Window.lastOf(memory.get(LONG, entry + (long) length * ENTRY_BYTES + LAST_KEY));
        boolean hasNoGap = (last - block.base) >>> Character.SIZE == length;
        return new DenseStretch(pages, block.at, block.base, hasNoGap ? last : Window.lastOf(block.base));
    }

    static boolean startsWith(Block block) {
        return block.encoding == Descriptor.BITMAP && block.length == Window.WORDS && !block.ranked;
    }

    /** Does what {@link Block#sift} does, for keys in {@code first..last}. */
    int sift(long[] keys, int from, int to, int out, boolean keep) {
        long bytes = ((last - first) >>> 3) + 1;
        if (to - from >= 2 * (bytes >>> Pages.PAGE_SHIFT)) {
            // So many keys would touch nearly every page anyway.
            pages.check(at, bytes);
        } else {
            for (int i = from; i < to; i++) {
                pages.checkShort(wordOf(keys[i]), Long.BYTES);
            }
        }
        MemorySegment memory = pages.memory();
        int drop = keep ? 0 : 1;
        for (int i = from; i < to; i++) {
            long key = keys[i];
            keys[out] = key;
            out += ((int) (memory.get(LONG, wordOf(key)) >>> key) & 1) ^ drop;
        }
        return out;
    }

    /** Counts the members in {@code from..to} that both stretches have. It ends a window, and both speak for it. */
    int countCommon(DenseStretch other, long from, long to) {
        int words = (int) ((to - (from & -Long.SIZE)) >>> 6) + 1;
        long mine = wordOf(from);
        long theirs = other.wordOf(from);
        pages.check(mine, (long) words * Long.BYTES);
        other.pages.check(theirs, (long) words * Long.BYTES);
        long skipped = pages.getLong(mine) & other.pages.getLong(theirs) & ~(-1L << from);
        return Kernels.ACTIVE.countCommonBits(pages.memory(), mine, other.pages.memory(), theirs, words)
                - Long.bitCount(skipped);
    }

    private long wordOf(long key) {
        return at + ((key - first) >>> 6) * Long.BYTES;
    }
}
