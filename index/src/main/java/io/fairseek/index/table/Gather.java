package io.fairseek.index.table;

import io.fairseek.store.column.PackedLongs;
import io.fairseek.store.file.Layouts;
import io.fairseek.store.file.Pages;
import java.lang.foreign.MemorySegment;

/** Reads many elements of a packed array at once. */
public final class Gather {
    /** Checking all the pages between two elements beats checking each, until elements lie about a page apart. */
    private static final int WIDEST_GAP = 4096;

    private Gather() {}

    /** Puts the element at {@code keys[i] - origin} into {@code out[i - from]}, for ascending {@code keys[from..to)}. */
    public static void ascending(
            Pages pages, PackedLongs array, long[] keys, int from, int to, long origin, long[] out) {
        read(pages, array, keys[from] - origin, keys[to - 1] - keys[from] + 1, keys, from, to, origin, out);
    }

    /** Puts the element at {@code indexes[i]} into {@code out[i]}, for an array with {@code length} elements. */
    static void scattered(Pages pages, PackedLongs array, long length, long[] indexes, int count, long[] out) {
        read(pages, array, 0, length, indexes, 0, count, 0, out);
    }

    private static void read(
            Pages pages,
            PackedLongs array,
            long first,
            long span,
            long[] keys,
            int from,
            int to,
            long origin,
            long[] out) {
        int count = to - from;
        if (span / WIDEST_GAP > count) {
            for (int i = 0; i < count; i++) {
                out[i] = array.get(keys[from + i] - origin);
            }
            return;
        }
        array.check(first, span);
        MemorySegment memory = pages.memory();
        long at = array.offsetOf(-origin);
        switch (array.shift()) {
            case 0 -> bytes(memory, at, keys, from, count, out);
            case 1 -> chars(memory, at, keys, from, count, out);
            case 2 -> ints(memory, at, keys, from, count, out);
            default -> longs(memory, at, keys, from, count, out);
        }
    }

    private static void bytes(MemorySegment memory, long at, long[] keys, int from, int count, long[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = Byte.toUnsignedLong(memory.get(Layouts.BYTE, at + keys[from + i]));
        }
    }

    private static void chars(MemorySegment memory, long at, long[] keys, int from, int count, long[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = memory.get(Layouts.CHAR, at + keys[from + i] * Character.BYTES);
        }
    }

    private static void ints(MemorySegment memory, long at, long[] keys, int from, int count, long[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = Integer.toUnsignedLong(memory.get(Layouts.INT, at + keys[from + i] * Integer.BYTES));
        }
    }

    private static void longs(MemorySegment memory, long at, long[] keys, int from, int count, long[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = memory.get(Layouts.LONG, at + keys[from + i] * Long.BYTES);
        }
    }
}
