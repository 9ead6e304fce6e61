package io.fairseek.store.column;

import static io.fairseek.store.file.Layouts.CHAR;
import static io.fairseek.store.file.Layouts.INT;
import static io.fairseek.store.file.Layouts.LONG;

import io.fairseek.store.block.Batch;
import io.fairseek.store.kernel.SortedKeys;
import java.lang.foreign.MemorySegment;

/**
 * A bitmap over a narrow range of keys, against which many stored columns are counted in place. Unlike a window it may
 * start anywhere, and both marking and wiping cost only as much as there are keys.
 */
public final class Marks {
    private long[] words = {};
    private long base;

    /** Up to this length, reading a column from its end beats searching for where to start and where to stop. */
    private static final int SHORT = 64;

    /** Marks the first {@code count} of some ascending keys, at least one, where nothing is marked yet. */
    public void mark(long[] keys, int count) {
        base = keys[0] & -Long.SIZE;
        int needed = Math.toIntExact((keys[count - 1] - base) >>> 6) + 1;
        if (needed > words.length) {
            words = new long[Math.max(needed, 2 * words.length)];
        }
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

    /** Leaves in the tail of {@code batch} the marked keys in {@code first..last}, which lie from the first mark to the last. */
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

    /** Appends the keys that {@link #count} counts, for a fresh {@code column} that is short enough to be one batch. */
    public void collect(ColumnSeek column, long first, long last, Batch out) {
        int from = out.size;
        if (first > last) {
            return;
        }
        if (!isShort(column)) {
            column.collect(first, last, out);
            sift(out, from, first, last);
            return;
        }
        Block block = column.block;
        long[] keys = out.reserve(block.length);
        int size = from;
        for (int i = 0; i < block.length; i++) {
            long key = Offsets.keyAt(block, i);
            keys[size] = key;
            size += testWithin(key, first, last);
        }
        out.size = size;
    }

    /** Counts the marked keys of a fresh {@code column} in {@code first..last}, which lie from the first mark to the last. */
    public long count(ColumnSeek column, long first, long last) {
        if (first > last) {
            return 0;
        }
        return isShort(column) ? countFromEnd(column.block, first, last) : countBlocks(column, first, last);
    }

    private static boolean isShort(ColumnSeek column) {
        return !column.isDone()
                && column.size() <= SHORT
                && column.block.count == column.size()
                && column.block.holdsOffsets();
    }

    private int countFromEnd(Block block, long first, long last) {
        int count = 0;
        for (int i = block.length - 1; i >= 0; i--) {
            long key = Offsets.keyAt(block, i);
            if (key < first) {
                break;
            }
            count += testWithin(key, first, last);
        }
        return count;
    }

    private long countBlocks(ColumnSeek column, long first, long last) {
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

    /** Returns 1 if {@code key} is marked and 0 if not. */
    private int test(long key) {
        return (int) (words[indexOf(key)] >>> key) & 1;
    }

    /** Tests any key, without a branch: one outside {@code first..last} counts as not marked. */
    private int testWithin(long key, long first, long last) {
        long nearest = Math.max(first, Math.min(key, last));
        long distance = key ^ nearest;
        return test(nearest) & (int) (~(distance | -distance) >>> 63);
    }

    private int indexOf(long key) {
        return (int) (key - base) >>> 6;
    }
}
