package io.fairseek.store.kernel;

import static io.fairseek.store.file.Layouts.CHAR;
import static io.fairseek.store.file.Layouts.INT;
import static io.fairseek.store.file.Layouts.LONG;

import java.lang.foreign.MemorySegment;

/**
 * The loops that touch mapped bytes in bulk. {@link PlainKernels} defines them, and {@link VectorKernels} must agree.
 *
 * <p>An <i>offsets</i> argument is an ascending array in a mapping, with {@code 1 << shift} bytes an element. Elements
 * of two or four bytes are unsigned, and those of eight are signed.
 */
public sealed interface Kernels permits PlainKernels {
    /** The fastest kernels that this JVM can run. A constant, so that calls through it are inlined. */
    Kernels ACTIVE = vectorsAvailable() ? VectorKernels.create() : new PlainKernels();

    /** How far a listing may write past its keys. Going by whole strides makes the end of a loop easy to predict. */
    int SLACK = 64;

    /** The words whose bits are listed together: as many as a byte can number the bits of. */
    int GROUP = 4;

    /** Lists the bits of one word as {@link #listBits} does, four at a time. */
    static int listWord(long base, long word, long[] keys, int out) {
        int end = out + Long.bitCount(word);
        do {
            keys[out] = base + Long.numberOfTrailingZeros(word);
            word &= word - 1;
            keys[out + 1] = base + Long.numberOfTrailingZeros(word);
            word &= word - 1;
            keys[out + 2] = base + Long.numberOfTrailingZeros(word);
            word &= word - 1;
            keys[out + 3] = base + Long.numberOfTrailingZeros(word);
            word &= word - 1;
            out += 4;
        } while (out < end);
        return end;
    }

    /** Reads element {@code index} of the offsets at {@code at}. */
    static long offset(MemorySegment memory, long at, int shift, int index) {
        if (shift == 1) {
            return memory.get(CHAR, at + 2L * index);
        }
        return shift == 2
                ? Integer.toUnsignedLong(memory.get(INT, at + 4L * index))
                : memory.get(LONG, at + 8L * index);
    }

    /** Says whether {@link #sift} compares many offsets at once, which moves the point where other ways beat it. */
    boolean isVectorised();

    /** Applies {@code count} mapped words to {@code words}, starting at index {@code from}. */
    void combine(BitOperation operation, MemorySegment memory, long at, long[] words, int from, int count);

    /**
     * Sets a bit for each mapped byte that, taken as unsigned, lies in {@code low..high}. It reads 64 bytes for each of
     * the {@code count} words from {@code words[from]} on, and leaves their other bits as they are.
     */
    void markBytes(MemorySegment memory, long at, int low, int high, long[] words, int from, int count);

    /** Writes {@code base} plus each of {@code count} offsets to {@code keys}, starting at index {@code out}. */
    void listOffsets(int shift, MemorySegment memory, long at, int count, long base, long[] keys, int out);

    /** Writes {@code count} consecutive keys to {@code keys[out]}, which has {@link #SLACK} beyond them. */
    void listRun(long first, int count, long[] keys, int out);

    /**
     * Writes {@code base + i} for each bit {@code i} of the {@link #GROUP} words at {@code words[from]} to
     * {@code keys[out]}, which has {@link #SLACK} beyond them, and returns their end. It may overwrite {@code spare},
     * which has a byte for each of those bits and the slack.
     */
    int listBits(long base, long[] words, int from, byte[] spare, long[] keys, int out);

    /** Counts the bits that are set in both of two mapped runs of {@code count} words. */
    int countCommonBits(MemorySegment left, long leftAt, MemorySegment right, long rightAt, int count);

    /**
     * Copies down to {@code keys[out]} those of {@code keys[from..to)} that are among the offsets, or if not
     * {@code keep}, those that are not. Returns the end of what it copied.
     *
     * <p>Every key, less {@code base}, lies between zero and the last offset; with eight-byte offsets, below the last.
     */
    int sift(
            int shift,
            MemorySegment memory,
            long at,
            int count,
            long base,
            long[] keys,
            int from,
            int to,
            int out,
            boolean keep);

    private static boolean vectorsAvailable() {
        try {
            // The platform loader, because a miss in the application's opens every jar on the class path.
            Class<?> vector = Class.forName("jdk.incubator.vector.Vector", false, ClassLoader.getPlatformClassLoader());
            Kernels.class.getModule().addReads(vector.getModule());
            return true;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }
}
