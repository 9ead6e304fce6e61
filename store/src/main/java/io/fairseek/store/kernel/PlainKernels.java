package io.fairseek.store.kernel;

import static io.fairseek.store.file.Layouts.LONG;
import static io.fairseek.store.kernel.Kernels.offset;

import java.lang.foreign.MemorySegment;

/** The kernels as plain loops, which need no JVM flag. */
sealed class PlainKernels implements Kernels permits VectorKernels {
    /** A merge skips this many offsets at a time while it is that far behind. */
    private static final int STRIDE = 8;

    private static final long EVERY_BYTE = 0x0101010101010101L;
    private static final long TOP_BITS = 0x8080808080808080L;

    /** Multiplying by this moves the top bit of each byte into the top byte. */
    private static final long GATHER_TOP_BITS = 0x0002040810204081L;

    @Override
    public boolean isVectorised() {
        return false;
    }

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
    public void listOffsets(int shift, MemorySegment memory, long at, int count, long base, long[] keys, int out) {
        if (shift == 1) {
            for (int i = 0; i < count; i++) {
                keys[out + i] = base + offset(memory, at, 1, i);
            }
        } else if (shift == 2) {
            for (int i = 0; i < count; i++) {
                keys[out + i] = base + offset(memory, at, 2, i);
            }
        } else {
            MemorySegment.copy(memory, LONG, at, keys, out, count);
        }
    }

    @Override
    public void listRun(long first, int count, long[] keys, int out) {
        for (int listed = 0; listed < count; listed += 8) {
            for (int i = 0; i < 8; i++) {
                keys[out + listed + i] = first + listed + i;
            }
        }
    }

    @Override
    public int listBits(long base, long[] words, int from, byte[] spare, long[] keys, int out) {
        for (int i = 0; i < GROUP; i++) {
            out = Kernels.listWord(base + (long) i * Long.SIZE, words[from + i], keys, out);
        }
        return out;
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
            while (j + STRIDE < count && base + offset(memory, at, shift, j + STRIDE) <= key) {
                j += STRIDE;
            }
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
