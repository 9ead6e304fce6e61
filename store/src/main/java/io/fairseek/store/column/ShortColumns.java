package io.fairseek.store.column;

import static io.fairseek.store.file.Layouts.LONG;

import io.fairseek.store.block.Batch;
import io.fairseek.store.file.Pages;
import java.lang.foreign.MemorySegment;

/**
 * Reads a short column straight from its reference. Most nodes of a trie are such, and for them opening a cursor and
 * searching for where to start would cost more than reading every key.
 */
public final class ShortColumns {
    static final int MOST_KEYS = 256;

    private ShortColumns() {}

    /** Says whether a column is one that the methods here and in {@link Marks} take, with at most {@code keys}. The empty column is not. */
    public static boolean isShort(long reference, int keys) {
        return Descriptor.isBare(reference) && Descriptor.length(reference) <= Math.min(keys, MOST_KEYS);
    }

    /** Appends the keys in {@code first..last}, which is not empty. */
    public static void collect(Pages pages, long reference, long first, long last, Batch out) {
        int width = width(reference);
        long end = checkedEnd(pages, reference);
        MemorySegment memory = pages.memory();
        long[] keys = out.reserve(MOST_KEYS);
        int size = out.size;
        long span = last - first + Long.MIN_VALUE;
        for (long at = Descriptor.offset(reference); at < end; ) {
            at += width;
            long key = keyBefore(memory, at, width);
            keys[size] = key;
            size += key - first + Long.MIN_VALUE <= span ? 1 : 0;
        }
        out.size = size;
    }

    static int width(long reference) {
        return 1 << Descriptor.encoding(reference);
    }

    /** Checks the column's bytes, and returns where they end. */
    static long checkedEnd(Pages pages, long reference) {
        int bytes = Descriptor.length(reference) << Descriptor.encoding(reference);
        pages.checkShort(Descriptor.offset(reference), bytes);
        return Descriptor.offset(reference) + bytes;
    }

    /**
     * Reads the key that ends at {@code end}, as the top of eight bytes; no column starts in the first eight. One load
     * serves every width, and a stride that is not a constant keeps the compiler from unrolling a loop of a few turns.
     */
    static long keyBefore(MemorySegment memory, long end, int width) {
        return memory.get(LONG, end - Long.BYTES) >>> (-Byte.SIZE * width);
    }
}
