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
    private long[] words = {0};

    /** For each word that has a mark, the number of marks before it. */
    private char[] ranks = {0};

    /**
     * The key after the last mark. Its bit is in the ring and clear, so it stands in for all the keys above it. There is
     * none if the largest key is marked, and then no short column may be read.
     */
    private long beyond;

    /** Marks the first {@code count} of some ascending keys, from 1 to 65,536, in an empty ring. */
    public void mark(long[] keys, int count) {
        beyond = Math.min(keys[count - 1], Long.MAX_VALUE - 1) + 1;
        long distance = (beyond >> 6) - (keys[0] >> 6);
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

    /** Takes one mark away, if it is there. That spoils the ranks. */
    public void unmark(long key) {
        words[indexOf(key)] &= ~(1L << key);
    }

    /** Empties the ring, given all the keys that are marked. */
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

    /** Counts the marked keys in {@code first..last} of a {@linkplain ShortColumns short} column, from its end. */
    public int countShort(Pages pages, long reference, long first, long last) {
        int width = ShortColumns.width(reference);
        long start = Descriptor.offset(reference);
        MemorySegment memory = pages.memory();
        int count = 0;
        for (long end = endOfRange(pages, reference, last), key;
                end > start && (key = ShortColumns.keyBefore(memory, end, width)) >= first;
                end -= width) {
            count += test(Math.min(key, beyond));
        }
        return count;
    }

    /** Appends the keys that {@link #countShort} counts, in descending order. */
    public void collectShort(Pages pages, long reference, long first, long last, Batch out) {
        int width = ShortColumns.width(reference);
        long start = Descriptor.offset(reference);
        MemorySegment memory = pages.memory();
        long[] keys = out.reserve(ShortColumns.MOST_KEYS);
        int size = out.size;
        for (long end = endOfRange(pages, reference, last), key;
                end > start && (key = ShortColumns.keyBefore(memory, end, width)) >= first;
                end -= width) {
            keys[size] = key;
            size += test(Math.min(key, beyond));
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

    /** Returns where a short column ends, less any keys that are above {@code last} and might be marked. */
    private long endOfRange(Pages pages, long reference, long last) {
        long end = ShortColumns.checkedEnd(pages, reference);
        if (last + 1 < beyond) {
            int width = ShortColumns.width(reference);
            while (end > Descriptor.offset(reference) && ShortColumns.keyBefore(pages.memory(), end, width) > last) {
                end -= width;
            }
        }
        return end;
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

    private int indexOf(long key) {
        return (int) (key >>> 6) & (words.length - 1);
    }
}
