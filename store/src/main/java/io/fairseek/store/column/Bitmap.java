package io.fairseek.store.column;

import static io.fairseek.store.file.Layouts.CHAR;
import static io.fairseek.store.file.Layouts.LONG;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.Window;
import io.fairseek.store.kernel.BitOperation;
import io.fairseek.store.kernel.Kernels;

/** The operations of a {@link Block} that has one bit for each key from its first word to its last. */
final class Bitmap {
    private Bitmap() {}

    static long ceiling(Block block, long target) {
        long from = Math.max(target, block.base);
        int index = indexOf(block, from);
        long word = word(block, index) & (-1L << from);
        while (word == 0) {
            word = word(block, ++index);
        }
        return keyOf(block, index) + Long.numberOfTrailingZeros(word);
    }

    static int rank(Block block, long key) {
        int index = indexOf(block, key);
        int rank = Long.bitCount(word(block, index) & ~(-1L << key));
        if (block.ranked) {
            return rank + block.memory.get(CHAR, block.at + 8L * block.length + 2L * index);
        }
        for (int i = 0; i < index; i++) {
            rank += Long.bitCount(word(block, i));
        }
        return rank;
    }

    static long reach(Block block, long key, int keys) {
        int index = indexOf(block, key);
        for (int seen = Long.bitCount(word(block, index) >>> key); seen < keys && index + 1 < block.length; ) {
            seen += Long.bitCount(word(block, ++index));
        }
        return Math.min(block.last, keyOf(block, index) + Long.SIZE - 1);
    }

    static void collect(Block block, long key, long end, Batch out) {
        int index = indexOf(block, key);
        long word = word(block, index) & (-1L << key);
        for (int lastIndex = indexOf(block, end); index < lastIndex; word = word(block, ++index)) {
            out.addBits(keyOf(block, index), word);
        }
        out.addBits(keyOf(block, index), word & (-1L >>> ~end));
    }

    static int sift(Block block, long[] keys, int from, int to, int out, boolean keep) {
        int drop = keep ? 0 : 1;
        for (int i = from; i < to; i++) {
            long key = keys[i];
            keys[out] = key;
            out += ((int) (word(block, indexOf(block, key)) >>> key) & 1) ^ drop;
        }
        return out;
    }

    static void paint(Block block, long key, Window window, BitOperation operation) {
        int index = indexOf(block, key);
        int target = Window.wordOf(key);
        long firstWord = operation.apply(window.words[target], word(block, index) & (-1L << key));
        Kernels.ACTIVE.combine(
                operation, block.memory, block.at + 8L * index, window.words, target, block.length - index);
        window.words[target] = firstWord;
        if (operation.clearsGaps()) {
            window.applyRange(BitOperation.AND, key, block.last);
        }
    }

    /** Counts the members in {@code key..end} that two bitmaps share. Both span that range, and one ends with it. */
    static int countCommon(Block left, Block right, long key, long end) {
        int i = indexOf(left, key);
        int j = indexOf(right, key);
        int words = indexOf(left, end) - i + 1;
        return Kernels.ACTIVE.countCommonBits(left.memory, left.at + 8L * i, right.memory, right.at + 8L * j, words)
                - Long.bitCount(word(left, i) & word(right, j) & ~(-1L << key));
    }

    private static int indexOf(Block block, long key) {
        return (int) (key - block.base) >>> 6;
    }

    private static long keyOf(Block block, int index) {
        return block.base + (long) index * Long.SIZE;
    }

    private static long word(Block block, int index) {
        return block.memory.get(LONG, block.at + 8L * index);
    }
}
