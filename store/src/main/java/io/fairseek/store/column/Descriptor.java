package io.fairseek.store.column;

/**
 * The 64 bits that say where a block is and how to read it. A column's reference has the same shape.
 *
 * <pre>
 *  63            16 15          4    3     2      0
 * |  byte offset   | length - 1  | ranked | encoding |
 * </pre>
 *
 * <p>The length counts offsets, runs or words. A reference is {@link #EMPTY}, or names a {@link Directory}, or is
 * <i>bare</i>: the descriptor of the column's only block, of offsets from zero. So a tiny column has no header.
 */
final class Descriptor {
    static final long EMPTY = 0;

    // An encoding of offsets is also the shift that gives their size in bytes.
    static final int OFFSETS_16 = 1;
    static final int OFFSETS_32 = 2;
    static final int OFFSETS_64 = 3;

    /** Pairs of 16-bit offsets: the first and the last key of each run. */
    static final int RUNS = 4;

    /** The words from the block's first key to its last. If ranked, a 16-bit count of the keys before each follows. */
    static final int BITMAP = 5;

    static final int DIRECTORY = 6;

    static final int MAX_LENGTH = 1 << 12;

    private static final int RANKED = 1 << 3;

    private Descriptor() {}

    static long of(long offset, int length, boolean ranked, int encoding) {
        return offset << 16 | (long) (length - 1) << 4 | (ranked ? RANKED : 0) | encoding;
    }

    static long offset(long descriptor) {
        return descriptor >>> 16;
    }

    static int length(long descriptor) {
        return ((int) (descriptor >>> 4) & (MAX_LENGTH - 1)) + 1;
    }

    static boolean isRanked(long descriptor) {
        return (descriptor & RANKED) != 0;
    }

    /** Says whether a column's reference is that of its only block. */
    static boolean isBare(long reference) {
        return reference != EMPTY && encoding(reference) != DIRECTORY;
    }

    static int encoding(long descriptor) {
        return (int) descriptor & 7;
    }

    /** Returns the size in bytes of a block. */
    static int bytes(int encoding, int length, boolean ranked) {
        return switch (encoding) {
            case RUNS -> length * 2 * Character.BYTES;
            case BITMAP -> length * (ranked ? Long.BYTES + Character.BYTES : Long.BYTES);
            default -> length << encoding;
        };
    }

    /** Returns the key that a block's offsets, or its bits, count from. */
    static long base(int encoding, int length, long lastKey) {
        return switch (encoding) {
            case OFFSETS_64 -> 0;
            case OFFSETS_32 -> lastKey & (-1L << Integer.SIZE);
            case BITMAP -> (lastKey & -Long.SIZE) - (long) (length - 1) * Long.SIZE;
            default -> lastKey & (-1L << Character.SIZE);
        };
    }
}
