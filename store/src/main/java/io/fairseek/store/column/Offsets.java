package io.fairseek.store.column;

import static io.fairseek.store.file.Layouts.CHAR;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.Window;
import io.fairseek.store.kernel.BitOperation;
import io.fairseek.store.kernel.Kernels;
import io.fairseek.store.kernel.SortedKeys;
import java.lang.foreign.MemorySegment;

/** The operations of a {@link Block} that lists its keys as 16-, 32- or 64-bit offsets from a base. */
final class Offsets {
    /** With more members than this for each candidate, galloping beats reading them all. */
    private static final int MOST_MEMBERS_PROBED = 256;

    /** With more candidates than this for each member, it is the candidates that are galloped through. */
    private static final int MOST_CANDIDATES_PROBED = 8;

    /** Most targets are near, but one that is not among the next few keys is seldom just beyond them. */
    private static final int FIRST_STRIDE = 4;

    /** Clearing a screen costs about as much as probing for this many candidates. */
    private static final int FEWEST_SCREENED = Kernels.ACTIVE.isVectorised() ? 160 : 12;

    /** With more members than this for each candidate, marking them costs more than probing. */
    private static final int MOST_MEMBERS_SCREENED = Kernels.ACTIVE.isVectorised() ? 3 : 24;

    /** A screen pays while no more than one candidate in this many passes it and must be searched for. */
    private static final int MOST_PASSING = 8;

    private static final int STRIDE = 32;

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

    /**
     * Where there are about as many candidates as members, it first screens them against a bitmap of the members' low 16
     * bits, which takes no comparison. Within one window that is the answer, and otherwise few are left to search for.
     */
    static int sift(Block block, Batch batch, int from, int to, int out, boolean keep) {
        if (to - from >= FEWEST_SCREENED && !block.isScreenUseless) {
            int members = countAhead(block, batch.keys[to - 1]);
            if (members <= MOST_MEMBERS_SCREENED * (to - from)) {
                return screen(block, members, batch, from, to, out, keep);
            }
        }
        return probe(block, batch.keys, from, to, out, keep);
    }

    /** Returns how many members lie from the cursor's key up to {@code end}, which is not below it. */
    static int countThrough(Block block, long end) {
        return (end >= block.last ? block.length : search(block, block.index, end + 1)) - block.index;
    }

    /**
     * Does the same for a caller who will then read them all. It strides rather than gallops, so that its loads do not
     * wait for each other, and fetch what is about to be read.
     */
    private static int countAhead(Block block, long end) {
        if (end >= block.last) {
            return block.length - block.index;
        }
        int below = block.index;
        while (below + STRIDE < block.length && keyAt(block, below + STRIDE) <= end) {
            below += STRIDE;
        }
        return search(block, below, end + 1) - block.index;
    }

    static void collect(Block block, long end, Batch out) {
        int count = countAhead(block, end);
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
        scatter(block, count, window.words, operation);
        block.index += count - 1;
    }

    private static int probe(Block block, long[] keys, int from, int to, int out, boolean keep) {
        int left = block.length - block.index;
        return Kernels.ACTIVE.sift(
                block.encoding, block.memory, position(block), left, block.base, keys, from, to, out, keep);
    }

    private static int screen(Block block, int members, Batch batch, int from, int to, int out, boolean keep) {
        int lastMember = block.index + Math.max(0, members - 1);
        try (Window screen = batch.scratch().window(0)) {
            screen.clear();
            scatter(block, members, screen.words, BitOperation.OR);
            int end = block.encoding == Descriptor.OFFSETS_16
                    ? screen.sift(batch.keys, from, to, out, keep)
                    : confirm(block, screen.words, batch.keys, from, to, out, keep);
            block.index = lastMember;
            return end;
        }
    }

    /** Sifts by searching for just the candidates that pass the screen. */
    private static int confirm(Block block, long[] screen, long[] keys, int from, int to, int out, boolean keep) {
        int passed = 0;
        for (int next = from; next < to; ) {
            int suspect = firstSet(screen, keys, next, to);
            out = keep ? out : SortedKeys.moveDown(keys, next, suspect, out);
            if (suspect < to && (ceiling(block, keys[suspect]) == keys[suspect]) == keep) {
                keys[out++] = keys[suspect];
            }
            next = suspect + 1;
            passed++;
        }
        block.isScreenUseless = passed > 1 + (to - from) / MOST_PASSING;
        return out;
    }

    private static int firstSet(long[] screen, long[] keys, int from, int to) {
        for (int i = from; i < to; i++) {
            if ((screen[((int) keys[i] >>> 6) & (screen.length - 1)] & 1L << keys[i]) != 0) {
                return i;
            }
        }
        return to;
    }

    /** Applies the next {@code count} members. An offset starts with its low 16 bits, which are all that a window needs. */
    private static void scatter(Block block, int count, long[] words, BitOperation operation) {
        MemorySegment memory = block.memory;
        long at = position(block);
        if (operation == BitOperation.AND_NOT && block.encoding == Descriptor.OFFSETS_16) {
            for (int i = 0; i < count; i++) {
                int offset = memory.get(CHAR, at + 2L * i);
                words[offset >>> 6] &= ~(1L << offset);
            }
            return;
        }
        if (operation == BitOperation.AND_NOT || operation == BitOperation.XOR) {
            for (int i = 0; i < count; i++) {
                int offset = memory.get(CHAR, at + ((long) i << block.encoding));
                words[offset >>> 6] = operation.apply(words[offset >>> 6], 1L << offset);
            }
            return;
        }
        // One loop for each width, since only with a constant stride does the compiler drop the checks of bounds.
        switch (block.encoding) {
            case Descriptor.OFFSETS_16 -> {
                for (int i = 0; i < count; i++) {
                    set(words, memory.get(CHAR, at + 2L * i));
                }
            }
            case Descriptor.OFFSETS_32 -> {
                for (int i = 0; i < count; i++) {
                    set(words, memory.get(CHAR, at + 4L * i));
                }
            }
            default -> {
                for (int i = 0; i < count; i++) {
                    set(words, memory.get(CHAR, at + 8L * i));
                }
            }
        }
    }

    private static void set(long[] words, int bit) {
        words[(bit >>> 6) & (words.length - 1)] |= 1L << bit;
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
