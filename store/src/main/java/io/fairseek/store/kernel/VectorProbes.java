package io.fairseek.store.kernel;

import static io.fairseek.store.file.Layouts.CHAR;
import static io.fairseek.store.file.Layouts.INT;
import static io.fairseek.store.file.Layouts.LONG;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Kernels#sift} by probing: hold a span of the offsets in registers, and compare each key that is not beyond it
 * with the whole span at once. The last span overlaps the one before it, so that no load leaves the array. If the whole
 * array is shorter than a span, the lanes beyond it are given its first offset in place of what lies there.
 *
 * <p>There is one loop for each width, because the compiler keeps a vector in registers only if its type is constant.
 * {@code drop} is 1 to keep the keys that are absent, and otherwise 0.
 */
final class VectorProbes {
    private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
    private static final int VECTOR_BYTES = LONGS.vectorByteSize();
    private static final ShortVector SHORT_LANES = ShortVector.zero(SHORTS).addIndex(1);
    private static final IntVector INT_LANES = IntVector.zero(INTS).addIndex(1);
    private static final LongVector LONG_LANES = LongVector.zero(LONGS).addIndex(1);

    private VectorProbes() {}

    /** Returns how many offsets one probe covers. Each move to the next span is a mispredicted branch, so it is long. */
    static int span(int shift) {
        return ((shift == 1 ? 2 : 4) * VECTOR_BYTES) >> shift;
    }

    static int siftShorts(
            MemorySegment memory, long at, int count, long base, long[] keys, int from, int to, int out, int drop) {
        int length = span(1);
        for (int next = from, start = 0; next < to; start += length) {
            long span = at + 2L * Math.clamp(count - length, 0, start);
            long last = start + length >= count ? Long.MAX_VALUE : base + memory.get(CHAR, span + 2L * (length - 1));
            ShortVector a = shorts(memory, span, 0, count);
            ShortVector b = shorts(memory, span, 1, count);
            for (; next < to && keys[next] <= last; next++) {
                long key = keys[next];
                short wanted = (short) key;
                keys[out] = key;
                out += (a.eq(wanted).or(b.eq(wanted)).anyTrue() ? 1 : 0) ^ drop;
            }
        }
        return out;
    }

    static int siftInts(
            MemorySegment memory, long at, int count, long base, long[] keys, int from, int to, int out, int drop) {
        int length = span(2);
        for (int next = from, start = 0; next < to; start += length) {
            long span = at + 4L * Math.clamp(count - length, 0, start);
            long last = start + length >= count
                    ? Long.MAX_VALUE
                    : base + Integer.toUnsignedLong(memory.get(INT, span + 4L * (length - 1)));
            IntVector a = ints(memory, span, 0, count);
            IntVector b = ints(memory, span, 1, count);
            IntVector c = ints(memory, span, 2, count);
            IntVector d = ints(memory, span, 3, count);
            for (; next < to && keys[next] <= last; next++) {
                long key = keys[next];
                int wanted = (int) key;
                keys[out] = key;
                out += (a.eq(wanted)
                                        .or(b.eq(wanted))
                                        .or(c.eq(wanted).or(d.eq(wanted)))
                                        .anyTrue()
                                ? 1
                                : 0)
                        ^ drop;
            }
        }
        return out;
    }

    static int siftLongs(MemorySegment memory, long at, int count, long[] keys, int from, int to, int out, int drop) {
        int length = span(3);
        for (int next = from, start = 0; next < to; start += length) {
            long span = at + 8L * Math.clamp(count - length, 0, start);
            long last = start + length >= count ? Long.MAX_VALUE : memory.get(LONG, span + 8L * (length - 1));
            LongVector a = longs(memory, span, 0, count);
            LongVector b = longs(memory, span, 1, count);
            LongVector c = longs(memory, span, 2, count);
            LongVector d = longs(memory, span, 3, count);
            for (; next < to && keys[next] <= last; next++) {
                long key = keys[next];
                long wanted = key;
                keys[out] = key;
                out += (a.eq(wanted)
                                        .or(b.eq(wanted))
                                        .or(c.eq(wanted).or(d.eq(wanted)))
                                        .anyTrue()
                                ? 1
                                : 0)
                        ^ drop;
            }
        }
        return out;
    }

    private static ShortVector shorts(MemorySegment memory, long span, int vector, int count) {
        Faults.expect();
        ShortVector offsets =
                ShortVector.fromMemorySegment(SHORTS, memory, span + (long) vector * VECTOR_BYTES, LITTLE_ENDIAN);
        short lanes = (short) Math.min(Short.MAX_VALUE, count - vector * SHORTS.length());
        return offsets.blend((short) memory.get(CHAR, span), SHORT_LANES.compare(VectorOperators.GE, lanes));
    }

    private static IntVector ints(MemorySegment memory, long span, int vector, int count) {
        Faults.expect();
        IntVector offsets =
                IntVector.fromMemorySegment(INTS, memory, span + (long) vector * VECTOR_BYTES, LITTLE_ENDIAN);
        int lanes = count - vector * INTS.length();
        return offsets.blend(memory.get(INT, span), INT_LANES.compare(VectorOperators.GE, lanes));
    }

    private static LongVector longs(MemorySegment memory, long span, int vector, int count) {
        Faults.expect();
        LongVector offsets =
                LongVector.fromMemorySegment(LONGS, memory, span + (long) vector * VECTOR_BYTES, LITTLE_ENDIAN);
        long lanes = count - (long) vector * LONGS.length();
        return offsets.blend(memory.get(LONG, span), LONG_LANES.compare(VectorOperators.GE, lanes));
    }
}
