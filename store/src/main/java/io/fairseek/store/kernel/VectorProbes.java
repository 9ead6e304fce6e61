package io.fairseek.store.kernel;

import static io.fairseek.store.kernel.Kernels.offset;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Kernels#sift} by probing: hold a span of the offsets in registers, and compare each key that is not beyond it
 * with the whole span at once. The last span overlaps the one before it, so that no load leaves the array.
 *
 * <p>There is one loop for each width, because the compiler keeps a vector in registers only if its type is constant.
 * {@code drop} is 1 to keep the keys that are absent, and otherwise 0.
 */
final class VectorProbes {
    private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
    private static final int VECTOR_BYTES = LONGS.vectorByteSize();

    private VectorProbes() {}

    /** Returns how many offsets one probe covers. Each move to the next span is a mispredicted branch, so it is long. */
    static int span(int shift) {
        return ((shift == 1 ? 2 : 4) * VECTOR_BYTES) >> shift;
    }

    static int siftShorts(
            MemorySegment memory, long at, int count, long base, long[] keys, int from, int to, int out, int drop) {
        int length = span(1);
        for (int next = from, start = 0; next < to; start += length) {
            long span = at + 2L * Math.min(start, count - length);
            long last = start + length >= count ? Long.MAX_VALUE : base + offset(memory, span, 1, length - 1);
            Faults.expect();
            ShortVector a = ShortVector.fromMemorySegment(SHORTS, memory, span, LITTLE_ENDIAN);
            ShortVector b = ShortVector.fromMemorySegment(SHORTS, memory, span + VECTOR_BYTES, LITTLE_ENDIAN);
            for (; next < to && keys[next] <= last; next++) {
                long key = keys[next];
                short wanted = (short) key;
                keys[out] = key;
                out += a.eq(wanted).or(b.eq(wanted)).trueCount() ^ drop;
            }
        }
        return out;
    }

    static int siftInts(
            MemorySegment memory, long at, int count, long base, long[] keys, int from, int to, int out, int drop) {
        int length = span(2);
        for (int next = from, start = 0; next < to; start += length) {
            long span = at + 4L * Math.min(start, count - length);
            long last = start + length >= count ? Long.MAX_VALUE : base + offset(memory, span, 2, length - 1);
            Faults.expect();
            IntVector a = IntVector.fromMemorySegment(INTS, memory, span, LITTLE_ENDIAN);
            IntVector b = IntVector.fromMemorySegment(INTS, memory, span + VECTOR_BYTES, LITTLE_ENDIAN);
            IntVector c = IntVector.fromMemorySegment(INTS, memory, span + 2L * VECTOR_BYTES, LITTLE_ENDIAN);
            IntVector d = IntVector.fromMemorySegment(INTS, memory, span + 3L * VECTOR_BYTES, LITTLE_ENDIAN);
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
            long span = at + 8L * Math.min(start, count - length);
            long last = start + length >= count ? Long.MAX_VALUE : offset(memory, span, 3, length - 1);
            Faults.expect();
            LongVector a = LongVector.fromMemorySegment(LONGS, memory, span, LITTLE_ENDIAN);
            LongVector b = LongVector.fromMemorySegment(LONGS, memory, span + VECTOR_BYTES, LITTLE_ENDIAN);
            LongVector c = LongVector.fromMemorySegment(LONGS, memory, span + 2L * VECTOR_BYTES, LITTLE_ENDIAN);
            LongVector d = LongVector.fromMemorySegment(LONGS, memory, span + 3L * VECTOR_BYTES, LITTLE_ENDIAN);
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
}
