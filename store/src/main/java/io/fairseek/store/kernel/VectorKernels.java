package io.fairseek.store.kernel;

import static io.fairseek.store.kernel.Kernels.offset;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API.
 *
 * <p>Searches are probes: slide a span of the offsets forward until it ends at or above the key, then compare the key
 * with the whole span at once. The last span overlaps the one before it, so no load leaves the array.
 */
final class VectorKernels extends PlainKernels {
    private static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
    private static final int VECTOR_BYTES = LONGS.vectorByteSize();

    private VectorKernels() {}

    /** Returns these kernels, or the plain ones where the processor has no vectors and the API would emulate them. */
    static Kernels create() {
        return VECTOR_BYTES >= 16 ? new VectorKernels() : new PlainKernels();
    }

    @Override
    public void combine(BitOperation operation, MemorySegment memory, long at, long[] words, int from, int count) {
        int whole = operation == BitOperation.COPY ? 0 : LONGS.loopBound(count);
        switch (operation) {
            case COPY -> {}
            case AND -> and(memory, at, words, from, whole);
            case OR -> or(memory, at, words, from, whole);
            case XOR -> xor(memory, at, words, from, whole);
            case AND_NOT -> andNot(memory, at, words, from, whole);
        }
        super.combine(operation, memory, at + 8L * whole, words, from + whole, count - whole);
    }

    // One loop for each operation: the compiler turns a vector call into an instruction only if its operator is a
    // constant.

    private static void and(MemorySegment memory, long at, long[] words, int from, int count) {
        for (int i = 0; i < count; i += LONGS.length()) {
            longs(words, from + i).and(longs(memory, at + 8L * i)).intoArray(words, from + i);
        }
    }

    private static void or(MemorySegment memory, long at, long[] words, int from, int count) {
        for (int i = 0; i < count; i += LONGS.length()) {
            longs(words, from + i).or(longs(memory, at + 8L * i)).intoArray(words, from + i);
        }
    }

    private static void xor(MemorySegment memory, long at, long[] words, int from, int count) {
        for (int i = 0; i < count; i += LONGS.length()) {
            longs(words, from + i)
                    .lanewise(VectorOperators.XOR, longs(memory, at + 8L * i))
                    .intoArray(words, from + i);
        }
    }

    private static void andNot(MemorySegment memory, long at, long[] words, int from, int count) {
        for (int i = 0; i < count; i += LONGS.length()) {
            longs(words, from + i).and(longs(memory, at + 8L * i).not()).intoArray(words, from + i);
        }
    }

    @Override
    public void markBytes(MemorySegment memory, long at, int low, int high, long[] words, int from, int count) {
        if (VECTOR_BYTES > Long.SIZE) {
            super.markBytes(memory, at, low, high, words, from, count);
            return;
        }
        // Shifted so that the range starts at the least signed byte, one signed comparison tests both its ends.
        ByteVector shift = ByteVector.broadcast(BYTES, (byte) (low - Byte.MIN_VALUE));
        ByteVector limit = ByteVector.broadcast(BYTES, (byte) (high - low + Byte.MIN_VALUE));
        for (int i = 0; i < count; i++) {
            long outside = 0;
            for (int bit = 0; bit < Long.SIZE; bit += VECTOR_BYTES) {
                ByteVector bytes =
                        ByteVector.fromMemorySegment(BYTES, memory, at + (long) i * Long.SIZE + bit, LITTLE_ENDIAN);
                outside |= bytes.sub(shift).compare(VectorOperators.GT, limit).toLong() << bit;
            }
            words[from + i] |= ~outside;
        }
    }

    @Override
    public int countCommonBits(MemorySegment left, long leftAt, MemorySegment right, long rightAt, int count) {
        int whole = LONGS.loopBound(count);
        LongVector sums = LongVector.zero(LONGS);
        for (int i = 0; i < whole; i += LONGS.length()) {
            LongVector both = longs(left, leftAt + 8L * i).and(longs(right, rightAt + 8L * i));
            sums = sums.add(both.lanewise(VectorOperators.BIT_COUNT));
        }
        return (int) sums.reduceLanes(VectorOperators.ADD)
                + super.countCommonBits(left, leftAt + 8L * whole, right, rightAt + 8L * whole, count - whole);
    }

    @Override
    public int countCommonOffsets(
            int shift, MemorySegment few, long fewAt, int fewCount, MemorySegment many, long manyAt, int manyCount) {
        int span = span(shift);
        if (manyCount < span) {
            return super.countCommonOffsets(shift, few, fewAt, fewCount, many, manyAt, manyCount);
        }
        int common = 0;
        int start = 0;
        long end = offset(many, manyAt, shift, span - 1);
        for (int i = 0; i < fewCount; i++) {
            long wanted = offset(few, fewAt, shift, i);
            while (end < wanted) {
                if (start + span == manyCount) {
                    return common;
                }
                start = Math.min(start + span, manyCount - span);
                end = offset(many, manyAt, shift, start + span - 1);
            }
            common += occurrences(shift, many, manyAt + ((long) start << shift), wanted);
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
        int span = span(shift);
        if (count < span) {
            return super.sift(shift, memory, at, count, base, keys, from, to, out, keep);
        }
        int drop = keep ? 0 : 1;
        int start = 0;
        long end = offset(memory, at, shift, span - 1);
        for (int i = from; i < to; i++) {
            long key = keys[i];
            long wanted = key - base;
            while (end < wanted) {
                start = Math.min(start + span, count - span);
                end = offset(memory, at, shift, start + span - 1);
            }
            keys[out] = key;
            out += occurrences(shift, memory, at + ((long) start << shift), wanted) ^ drop;
        }
        return out;
    }

    /** Returns how many offsets one probe covers: two vectors, which halves the mispredicted slides. */
    private static int span(int shift) {
        return (2 * VECTOR_BYTES) >> shift;
    }

    /** Returns 1 if the span at {@code at} holds {@code wanted}, and otherwise 0. */
    private static int occurrences(int shift, MemorySegment memory, long at, long wanted) {
        if (shift == 1) {
            return inShorts(memory, at, (short) wanted);
        }
        return shift == 2 ? inInts(memory, at, (int) wanted) : inLongs(memory, at, wanted);
    }

    private static int inShorts(MemorySegment memory, long at, short wanted) {
        ShortVector low = ShortVector.fromMemorySegment(SHORTS, memory, at, LITTLE_ENDIAN);
        ShortVector high = ShortVector.fromMemorySegment(SHORTS, memory, at + VECTOR_BYTES, LITTLE_ENDIAN);
        return low.eq(wanted).or(high.eq(wanted)).trueCount();
    }

    private static int inInts(MemorySegment memory, long at, int wanted) {
        IntVector low = IntVector.fromMemorySegment(INTS, memory, at, LITTLE_ENDIAN);
        IntVector high = IntVector.fromMemorySegment(INTS, memory, at + VECTOR_BYTES, LITTLE_ENDIAN);
        return low.eq(wanted).or(high.eq(wanted)).trueCount();
    }

    private static int inLongs(MemorySegment memory, long at, long wanted) {
        return longs(memory, at)
                .eq(wanted)
                .or(longs(memory, at + VECTOR_BYTES).eq(wanted))
                .trueCount();
    }

    private static LongVector longs(MemorySegment memory, long at) {
        return LongVector.fromMemorySegment(LONGS, memory, at, LITTLE_ENDIAN);
    }

    private static LongVector longs(long[] words, int index) {
        return LongVector.fromArray(LONGS, words, index);
    }
}
