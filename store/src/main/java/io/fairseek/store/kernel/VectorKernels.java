package io.fairseek.store.kernel;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The kernels on the Vector API. */
final class VectorKernels extends PlainKernels {
    private static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
    private static final int VECTOR_BYTES = LONGS.vectorByteSize();

    private static final LongVector LANE_NUMBERS = LongVector.zero(LONGS).addIndex(1);
    private static final long[] BIT_POSITIONS = bitPositions();
    private static final long EVERY_BYTE = 0x0101_0101_0101_0101L;
    private static final VarHandle EIGHT_BYTES = MethodHandles.byteArrayViewVarHandle(long[].class, LITTLE_ENDIAN);

    private VectorKernels() {}

    /** Returns these kernels, or the plain ones where the processor has no vectors and the API would emulate them. */
    static Kernels create() {
        return VECTOR_BYTES >= 16 && VECTOR_BYTES <= 64 ? new VectorKernels() : new PlainKernels();
    }

    @Override
    public boolean isVectorised() {
        return true;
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
                Faults.expect();
                ByteVector bytes =
                        ByteVector.fromMemorySegment(BYTES, memory, at + (long) i * Long.SIZE + bit, LITTLE_ENDIAN);
                outside |= bytes.sub(shift).compare(VectorOperators.GT, limit).toLong() << bit;
            }
            words[from + i] |= ~outside;
        }
    }

    @Override
    public void listOffsets(int shift, MemorySegment memory, long at, int count, long base, long[] keys, int out) {
        int lanes = LONGS.length();
        int listed = 0;
        // A load takes a whole vector of offsets, of which the first few widen to a whole vector of keys.
        if (shift == 1) {
            for (; listed <= count - SHORTS.length(); listed += lanes) {
                Faults.expect();
                ShortVector offsets = ShortVector.fromMemorySegment(SHORTS, memory, at + 2L * listed, LITTLE_ENDIAN);
                ((LongVector) offsets.convertShape(VectorOperators.ZERO_EXTEND_S2L, LONGS, 0))
                        .add(base)
                        .intoArray(keys, out + listed);
            }
        } else if (shift == 2) {
            for (; listed <= count - INTS.length(); listed += lanes) {
                Faults.expect();
                IntVector offsets = IntVector.fromMemorySegment(INTS, memory, at + 4L * listed, LITTLE_ENDIAN);
                ((LongVector) offsets.convertShape(VectorOperators.ZERO_EXTEND_I2L, LONGS, 0))
                        .add(base)
                        .intoArray(keys, out + listed);
            }
        }
        super.listOffsets(shift, memory, at + ((long) listed << shift), count - listed, base, keys, out + listed);
    }

    @Override
    public void listRun(long first, int count, long[] keys, int out) {
        int lanes = LONGS.length();
        int listed = 0;
        do {
            LongVector next = LANE_NUMBERS.add(first + listed);
            next.intoArray(keys, out + listed);
            next.add(lanes).intoArray(keys, out + listed + lanes);
            listed += 2 * lanes;
        } while (listed < count);
    }

    /** Looks up the positions of each byte's bits and strings them together as bytes, then widens those to keys. */
    @Override
    public int listBits(long base, long[] words, int from, byte[] spare, long[] keys, int out) {
        int count = 0;
        for (int i = 0; i < GROUP; i++) {
            long word = words[from + i];
            for (int bit = 0; bit < Long.SIZE; bit += Byte.SIZE) {
                int bits = (int) (word >>> bit) & 0xFF;
                EIGHT_BYTES.set(spare, count, BIT_POSITIONS[bits] + ((long) i * Long.SIZE + bit) * EVERY_BYTE);
                count += Integer.bitCount(bits);
            }
        }
        for (int listed = 0; listed < count; listed += LONGS.length()) {
            ByteVector positions = ByteVector.fromArray(ByteVector.SPECIES_64, spare, listed);
            ((LongVector) positions.convertShape(VectorOperators.ZERO_EXTEND_B2L, LONGS, 0))
                    .add(base)
                    .intoArray(keys, out + listed);
        }
        return out + count;
    }

    /** Returns, for each value of a byte, the positions of its bits, one to a byte. */
    private static long[] bitPositions() {
        long[] positions = new long[256];
        for (int bits = 0; bits < positions.length; bits++) {
            for (int rest = bits, shift = 0; rest != 0; rest &= rest - 1, shift += Byte.SIZE) {
                positions[bits] |= (long) Integer.numberOfTrailingZeros(rest) << shift;
            }
        }
        return positions;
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
        if (at + ((long) VectorProbes.span(shift) << shift) > memory.byteSize()) {
            return super.sift(shift, memory, at, count, base, keys, from, to, out, keep);
        }
        int drop = keep ? 0 : 1;
        return switch (shift) {
            case 1 -> VectorProbes.siftShorts(memory, at, count, base, keys, from, to, out, drop);
            case 2 -> VectorProbes.siftInts(memory, at, count, base, keys, from, to, out, drop);
            default -> VectorProbes.siftLongs(memory, at, count, keys, from, to, out, drop);
        };
    }

    private static LongVector longs(MemorySegment memory, long at) {
        Faults.expect();
        return LongVector.fromMemorySegment(LONGS, memory, at, LITTLE_ENDIAN);
    }

    private static LongVector longs(long[] words, int index) {
        return LongVector.fromArray(LONGS, words, index);
    }
}
