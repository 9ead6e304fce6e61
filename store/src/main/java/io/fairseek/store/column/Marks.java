package io.fairseek.store.column;

import static io.fairseek.store.file.Layouts.CHAR;
import static io.fairseek.store.file.Layouts.INT;
import static io.fairseek.store.file.Layouts.LONG;

import io.fairseek.store.block.Batch;
import io.fairseek.store.file.Pages;
import io.fairseek.store.kernel.SortedKeys;
import java.lang.foreign.MemorySegment;

/**
 * A bitmap over a narrow range of keys, against which many stored columns are tested in place. Unlike a window it may
 * start anywhere, and both marking and wiping cost only as much as there are keys.
 *
 * <p>The bitmap is a ring, so any key can be tested without a bounds check, but the answer means something only from the
 * first mark to the last. Every {@code first..last} below lies in that range, and is not empty.
 */
public final class Marks {
    /** Up to this length, reading a column through beats searching for where to start and where to stop. */
    private static final int SHORT = 96;

    private long[] words = {0};

    /** For each word that has a mark, the number of marks before it. */
    private char[] ranks = {0};

    /** Says whether a column is best read by {@link #countShort} and {@link #collectShort}, with no cursor. */
    public static boolean isShort(long reference) {
        return Descriptor.isBare(reference) && Descriptor.length(reference) <= SHORT;
    }

    /** Marks the first {@code count} of some ascending keys, from 1 to 65,536, where nothing is marked yet. */
    public void mark(long[] keys, int count) {
        long distance = (keys[count - 1] >> 6) - (keys[0] >> 6);
        if (distance >= words.length) {
            words = new long[Math.toIntExact(2 * Long.highestOneBit(distance))];
            ranks = new char[words.length];
        }
        for (int i = count - 1; i >= 0; i--) {
            words[indexOf(keys[i])] |= 1L << keys[i];
            ranks[indexOf(keys[i])] = (char) i;
        }
    }

    /** Returns how many marks lie below a key that is marked. */
    public int rank(long key) {
        return ranks[indexOf(key)] + Long.bitCount(words[indexOf(key)] & ~(-1L << key));
    }

    /** Undoes {@link #mark}, given the same keys. */
    public void wipe(long[] keys, int count) {
        for (int i = 0; i < count; i++) {
            words[indexOf(keys[i])] = 0;
        }
    }

    /** Leaves in the tail of {@code batch} the marked keys in {@code first..last}. */
    public void sift(Batch batch, int from, long first, long last) {
        long[] keys = batch.keys;
        int out = from;
        int end = SortedKeys.above(keys, from, batch.size, last);
        for (int i = SortedKeys.atLeast(keys, from, end, first); i < end; i++) {
            long key = keys[i];
            keys[out] = key;
            out += test(key);
        }
        batch.size = out;
    }

    /** Counts the marked keys in {@code first..last} of a {@linkplain #isShort short} column, from its end. */
    public int countShort(Pages pages, long reference, long first, long last) {
        int width = 1 << Descriptor.encoding(reference);
        long start = Descriptor.offset(reference);
        long end = start + (long) Descriptor.length(reference) * width;
        pages.check(start, end - start);
        MemorySegment memory = pages.memory();
        int count = 0;
        for (long key; end > start && (key = keyBefore(memory, end, width)) >= first; end -= width) {
            count += testWithin(key, first, last);
        }
        return count;
    }

    /** Appends the keys that {@link #countShort} counts. */
    public void collectShort(Pages pages, long reference, long first, long last, Batch out) {
        int width = 1 << Descriptor.encoding(reference);
        long start = Descriptor.offset(reference);
        long end = start + (long) Descriptor.length(reference) * width;
        pages.check(start, end - start);
        MemorySegment memory = pages.memory();
        long[] keys = out.reserve(SHORT);
        int size = out.size;
        for (long key; end > start && (key = keyBefore(memory, end, width)) >= first; end -= width) {
            keys[size] = key;
            size += testWithin(key, first, last);
        }
        for (int low = out.size, high = size - 1; low < high; low++, high--) {
            long key = keys[low];
            keys[low] = keys[high];
            keys[high] = key;
        }
        out.size = size;
    }

    /** Counts the marked keys of {@code column} in {@code first..last}. */
    public long count(ColumnSeek column, long first, long last) {
        long count = 0;
        Block block = column.block;
        for (column.seek(first); column.isFound() && column.key() <= last; column.seekPast(block.last)) {
            long end = Math.min(last, block.last);
            count += switch (block.encoding) {
                case Descriptor.BITMAP -> countBits(block, column.key(), end);
                case Descriptor.RUNS -> countRuns(block, column.key(), end);
                default -> countOffsets(block, Offsets.countThrough(block, end));
            };
            if (end == last) {
                break;
            }
        }
        return count;
    }

    /**
     * Reads the key that ends at {@code end}, as the top of eight bytes; no column starts in the first eight. One load
     * serves every width, and a stride that is not a constant keeps the compiler from unrolling a loop of a few turns.
     */
    private static long keyBefore(MemorySegment memory, long end, int width) {
        return memory.get(LONG, end - Long.BYTES) >>> (-Byte.SIZE * width);
    }

    private int countOffsets(Block block, int keys) {
        MemorySegment memory = block.memory;
        long at = Offsets.position(block);
        long origin = block.base;
        int count = 0;
        switch (block.encoding) {
            case Descriptor.OFFSETS_16 -> {
                for (int i = 0; i < keys; i++) {
                    count += test(origin + memory.get(CHAR, at + 2L * i));
                }
            }
            case Descriptor.OFFSETS_32 -> {
                for (int i = 0; i < keys; i++) {
                    count += test(origin + Integer.toUnsignedLong(memory.get(INT, at + 4L * i)));
                }
            }
            default -> {
                for (int i = 0; i < keys; i++) {
                    count += test(memory.get(LONG, at + 8L * i));
                }
            }
        }
        return count;
    }

    private int countBits(Block block, long key, long end) {
        long at = block.at + 8 * ((key - block.base) >>> 6);
        long mask = -1L << key;
        int count = 0;
        for (long word = key; word >> 6 < end >> 6; word = (word | (Long.SIZE - 1)) + 1, at += 8, mask = -1L) {
            count += Long.bitCount(words[indexOf(word)] & mask & block.memory.get(LONG, at));
        }
        return count + Long.bitCount(words[indexOf(end)] & mask & (-1L >>> ~end) & block.memory.get(LONG, at));
    }

    private int countRuns(Block block, long key, long end) {
        int count = 0;
        for (long start = key; start <= end; ) {
            long stop = Math.min(end, Runs.lastOfRun(block));
            long mask = -1L << start;
            for (long word = start; word >> 6 < stop >> 6; word = (word | (Long.SIZE - 1)) + 1, mask = -1L) {
                count += Long.bitCount(words[indexOf(word)] & mask);
            }
            count += Long.bitCount(words[indexOf(stop)] & mask & (-1L >>> ~stop));
            if (stop == end) {
                break;
            }
            start = block.ceiling(stop + 1);
        }
        return count;
    }

    /** Returns 1 if {@code key} is marked and 0 if not. */
    private int test(long key) {
        return (int) (words[indexOf(key)] >>> key) & 1;
    }

    /** Tests a key from {@code first} on, without a branch: one beyond {@code last} counts as not marked. */
    private int testWithin(long key, long first, long last) {
        return test(key) & (int) (~((last - key) | (key - first)) >>> 63);
    }

    private int indexOf(long key) {
        return (int) (key >>> 6) & (words.length - 1);
    }
}
