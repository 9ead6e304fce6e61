package io.fairseek.store.column;

import static io.fairseek.store.file.Layouts.CHAR;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.Window;
import io.fairseek.store.kernel.BitOperation;
import io.fairseek.store.kernel.Kernels;
import java.lang.foreign.MemorySegment;

/** The operations of a {@link Block} that lists its keys as 16-, 32- or 64-bit offsets from a base. */
final class Offsets {
    /** With more members than this for each candidate, galloping beats reading them all. */
    private static final int MOST_MEMBERS_PROBED = 256;

    /** With more candidates than this for each member, it is the candidates that are galloped through. */
    private static final int MOST_CANDIDATES_PROBED = 8;

    /** Most targets are near, but one that is not among the next few keys is seldom just beyond them. */
    private static final int FIRST_STRIDE = 4;

    private Offsets() {}

    static long keyAt(Block block, int index) {
        return block.base + Kernels.offset(block.memory, block.at, block.encoding, index);
    }

    /** Returns the byte offset of the cursor's key. */
    static long position(Block block) {
        return block.at + ((long) block.index << block.encoding);
    }

    static long ceiling(Block block, long target) {
        long key = keyAt(block, block.index);
        if (key >= target) {
            return key;
        }
        key = keyAt(block, ++block.index);
        if (key >= target) {
            return key;
        }
        block.index = search(block, block.index, target);
        return keyAt(block, block.index);
    }

    static boolean suitsProbing(int candidates, int members) {
        return members <= candidates * MOST_MEMBERS_PROBED && candidates <= members * MOST_CANDIDATES_PROBED;
    }

    static int sift(Block block, long[] keys, int from, int to, int out, boolean keep) {
        int left = block.length - block.index;
        return Kernels.ACTIVE.sift(
                block.encoding, block.memory, position(block), left, block.base, keys, from, to, out, keep);
    }

    /** Returns how many members lie from the cursor's key up to {@code end}, which is not below it. */
    static int countThrough(Block block, long end) {
        return (end >= block.last ? block.length : search(block, block.index, end + 1)) - block.index;
    }

    static void collect(Block block, long end, Batch out) {
        int count = countThrough(block, end);
        Kernels.ACTIVE.listOffsets(
                block.encoding, block.memory, position(block), count, block.base, out.reserve(count), out.size);
        out.size += count;
        block.index += count - 1;
    }

    static void paint(Block block, Window window, BitOperation operation) {
        if (operation == BitOperation.AND) {
            try (Window mine = window.scratch().window(window.first())) {
                paint(block, mine, BitOperation.COPY);
                window.apply(operation, mine);
            }
            return;
        }
        if (operation == BitOperation.COPY) {
            window.clear();
        }
        int count = countThrough(block, window.last());
        if (block.encoding == Descriptor.OFFSETS_16) {
            scatter(block.memory, position(block), count, window.words, operation);
        } else {
            // A wider offset starts with its low 16 bits, and they are all that a window needs.
            for (int i = 0; i < count; i++) {
                scatter(block.memory, position(block) + ((long) i << block.encoding), window.words, operation);
            }
        }
        block.index += count - 1;
    }

    private static void scatter(MemorySegment memory, long at, int count, long[] words, BitOperation operation) {
        if (operation == BitOperation.AND_NOT) {
            for (int i = 0; i < count; i++) {
                int offset = memory.get(CHAR, at + 2L * i);
                words[offset >>> 6] &= ~(1L << offset);
            }
        } else if (operation == BitOperation.XOR) {
            for (int i = 0; i < count; i++) {
                scatter(memory, at + 2L * i, words, operation);
            }
        } else {
            for (int i = 0; i < count; i++) {
                int offset = memory.get(CHAR, at + 2L * i);
                words[offset >>> 6] |= 1L << offset;
            }
        }
    }

    private static void scatter(MemorySegment memory, long at, long[] words, BitOperation operation) {
        int offset = memory.get(CHAR, at);
        long word = words[offset >>> 6];
        words[offset >>> 6] =
                operation == BitOperation.COPY ? word | 1L << offset : operation.apply(word, 1L << offset);
    }

    /** Gallops from {@code below}, whose key is under {@code target}, to the first key that is not. There is one. */
    private static int search(Block block, int below, long target) {
        int step = FIRST_STRIDE;
        while (below + step < block.length && keyAt(block, below + step) < target) {
            below += step;
            step <<= 2;
        }
        for (int span = Math.min(step, block.length - 1 - below); span > 1; ) {
            int half = span >>> 1;
            below += keyAt(block, below + half) < target ? half : 0;
            span -= half;
        }
        return below + 1;
    }
}
