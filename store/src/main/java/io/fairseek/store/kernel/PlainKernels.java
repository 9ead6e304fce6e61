package io.fairseek.store.kernel;

import static io.fairseek.store.file.Layouts.LONG;
import static io.fairseek.store.kernel.Kernels.offset;

import java.lang.foreign.MemorySegment;

/** The kernels as plain loops, which need no JVM flag. */
sealed class PlainKernels implements Kernels permits VectorKernels {
    private static final long EVERY_BYTE = 0x0101010101010101L;
    private static final long TOP_BITS = 0x8080808080808080L;

    /** Multiplying by this moves the top bit of each byte into the top byte. */
    private static final long GATHER_TOP_BITS = 0x0002040810204081L;

    @Override
    public void combine(BitOperation operation, MemorySegment memory, long at, long[] words, int from, int count) {
        switch (operation) {
            case COPY -> MemorySegment.copy(memory, LONG, at, words, from, count);
            case AND -> {
                for (int i = 0; i < count; i++) {
                    words[from + i] &= memory.get(LONG, at + 8L * i);
                }
            }
            case OR -> {
                for (int i = 0; i < count; i++) {
                    words[from + i] |= memory.get(LONG, at + 8L * i);
                }
            }
            case XOR -> {
                for (int i = 0; i < count; i++) {
                    words[from + i] ^= memory.get(LONG, at + 8L * i);
                }
            }
            case AND_NOT -> {
                for (int i = 0; i < count; i++) {
                    words[from + i] &= ~memory.get(LONG, at + 8L * i);
                }
            }
        }
    }

    @Override
    public void markBytes(MemorySegment memory, long at, int low, int high, long[] words, int from, int count) {
        long lows = low * EVERY_BYTE;
        long highs = high * EVERY_BYTE;
        for (int i = 0; i < count; i++) {
            long word = 0;
            for (int bit = 0; bit < Long.SIZE; bit += Long.BYTES) {
                long bytes = memory.get(LONG, at + (long) i * Long.SIZE + bit);
                long within = atLeast(bytes, lows) & atLeast(highs, bytes) & TOP_BITS;
                word |= ((within * GATHER_TOP_BITS) >>> (Long.SIZE - Byte.SIZE)) << bit;
            }
            words[from + i] |= word;
        }
    }

    /** Compares eight unsigned bytes at once, leaving each answer in the top bit of its byte. */
    private static long atLeast(long left, long right) {
        long lowBitsAtLeast = (left | TOP_BITS) - (right & ~TOP_BITS);
        return (left & ~right) | (~(left ^ right) & lowBitsAtLeast);
    }

    @Override
    public int countCommonBits(MemorySegment left, long leftAt, MemorySegment right, long rightAt, int count) {
        int common = 0;
        for (int i = 0; i < count; i++) {
            common += Long.bitCount(left.get(LONG, leftAt + 8L * i) & right.get(LONG, rightAt + 8L * i));
        }
        return common;
    }

    @Override
    public int countCommonOffsets(
            int shift, MemorySegment few, long fewAt, int fewCount, MemorySegment many, long manyAt, int manyCount) {
        int common = 0;
        for (int i = 0, j = 0; i < fewCount && j < manyCount; ) {
            long left = offset(few, fewAt, shift, i);
            long right = offset(many, manyAt, shift, j);
            common += left == right ? 1 : 0;
            i += left <= right ? 1 : 0;
            j += right <= left ? 1 : 0;
        }
        return common;
    }

    @Override
    public int sift(
            int shift,
            MemorySegment memory,
            long at,
            int count,
            long base,
            long[] keys,
            int from,
            int to,
            int out,
            boolean keep) {
        int drop = keep ? 0 : 1;
        for (int i = from, j = 0; i < to; ) {
            long key = keys[i];
            long member = base + offset(memory, at, shift, j);
            int decided = key <= member ? 1 : 0;
            keys[out] = key;
            out += ((key == member ? 1 : 0) ^ drop) & decided;
            i += decided;
            j += decided ^ 1;
        }
        return out;
    }
}
