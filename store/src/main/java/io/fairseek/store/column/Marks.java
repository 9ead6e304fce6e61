package io.fairseek.store.column;

import static io.fairseek.store.file.Layouts.CHAR;
import static io.fairseek.store.file.Layouts.INT;
import static io.fairseek.store.file.Layouts.LONG;

import java.lang.foreign.MemorySegment;

/**
 * A bitmap over a narrow range of keys, against which many stored columns are counted in place. Unlike a window it may
 * start anywhere, and both marking and wiping cost only as much as there are keys.
 */
public final class Marks {
    private long[] words = {};
    private long base;

    /** Returns how many more words it would take to mark keys in {@code first..last}. */
    public long growth(long first, long last) {
        return Math.max(0, ((last - (first & -Long.SIZE)) >>> 6) + 1 - words.length);
    }

    /** Marks the first {@code count} of some ascending keys, at least one, where nothing is marked yet. */
    public void mark(long[] keys, int count) {
        long growth = growth(keys[0], keys[count - 1]);
        if (growth > 0) {
            words = new long[Math.toIntExact(words.length + Math.max(growth, words.length / 2))];
        }
        base = keys[0] & -Long.SIZE;
        for (int i = 0; i < count; i++) {
            words[indexOf(keys[i])] |= 1L << keys[i];
        }
    }

    /** Undoes {@link #mark}, given the same keys. */
    public void wipe(long[] keys, int count) {
        for (int i = 0; i < count; i++) {
            words[indexOf(keys[i])] = 0;
        }
    }

    /** Returns 1 if {@code key} is marked and 0 if not. It lies between the first marked key and the last. */
    public int test(long key) {
        return (int) (words[indexOf(key)] >>> key) & 1;
    }

    /** Counts the marked keys of {@code column} in {@code first..last}, which lie between the first mark and the last. */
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
        for (int word = indexOf(key), lastWord = indexOf(end); word < lastWord; word++, at += 8, mask = -1L) {
            count += Long.bitCount(words[word] & mask & block.memory.get(LONG, at));
        }
        return count + Long.bitCount(words[indexOf(end)] & mask & (-1L >>> ~end) & block.memory.get(LONG, at));
    }

    private int countRuns(Block block, long key, long end) {
        int count = 0;
        for (long start = key; start <= end; ) {
            long stop = Math.min(end, Runs.lastOfRun(block));
            long mask = -1L << start;
            for (int word = indexOf(start); word < indexOf(stop); word++, mask = -1L) {
                count += Long.bitCount(words[word] & mask);
            }
            count += Long.bitCount(words[indexOf(stop)] & mask & (-1L >>> ~stop));
            if (stop == end) {
                break;
            }
            start = block.ceiling(stop + 1);
        }
        return count;
    }

    private int indexOf(long key) {
        return (int) (key - base) >>> 6;
    }
}
