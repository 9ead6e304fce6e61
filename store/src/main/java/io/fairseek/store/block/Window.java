package io.fairseek.store.block;

import io.fairseek.store.kernel.BitOperation;
import io.fairseek.store.kernel.Kernels;
import java.util.Arrays;

/**
 * The block of the dense gear: one bit for each of the 65,536 keys that share their upper 48 bits. At 8 KiB, several
 * fit in the first-level cache. Closing returns it to its {@link Scratch}.
 */
public final class Window implements AutoCloseable {
    public static final int KEYS = 1 << 16;
    public static final int WORDS = KEYS / Long.SIZE;

    /** Prime, so that the sample does not fall in step with a pattern in the keys. */
    private static final int SAMPLE_STRIDE = 31;

    /** Words are listed this many at a time. Noting first which are empty spares a mispredicted test of each. */
    private static final int STRETCH = Integer.SIZE;

    /** Up to this many keys to a word are listed bit by bit. */
    private static final int FEW_IN_WORD = 6;

    public final long[] words = new long[WORDS];

    private final Scratch scratch;
    private final byte[] spare = new byte[Kernels.GROUP * Long.SIZE + Kernels.SLACK];
    private long first;

    Window(Scratch scratch) {
        this.scratch = scratch;
    }

    /** Returns the first key of the window that holds {@code key}. */
    public static long baseOf(long key) {
        return key & -KEYS;
    }

    /** Returns the last key of the window that holds {@code key}. */
    public static long lastOf(long key) {
        return key | (KEYS - 1);
    }

    /** Returns the index of the word that holds {@code key} in its window. */
    public static int wordOf(long key) {
        return ((int) key >>> 6) & (WORDS - 1);
    }

    public Scratch scratch() {
        return scratch;
    }

    /** Aims the window at the keys from {@code key} to {@link #lastOf} it, leaving its bits as they are. */
    public void moveTo(long key) {
        first = key;
    }

    /** Returns the first key that matters. Cursors set no bit below it. */
    public long first() {
        return first;
    }

    public long last() {
        return lastOf(first);
    }

    public void clear() {
        Arrays.fill(words, 0);
    }

    /** Applies a source that holds exactly the keys {@code from..to}, both included and in this window. */
    public void applyRange(BitOperation operation, long from, long to) {
        if (operation.clearsGaps()) {
            clearBelow(from);
            clearAbove(to);
        }
        if (operation != BitOperation.AND) {
            changeRange(operation == BitOperation.COPY ? BitOperation.OR : operation, from, to);
        }
    }

    /** Sets, flips or clears the keys {@code from..to}, for OR, XOR or AND_NOT. */
    public void changeRange(BitOperation operation, long from, long to) {
        int word = wordOf(from);
        long mask = -1L << from;
        for (int lastWord = wordOf(to); word < lastWord; word++, mask = -1L) {
            words[word] = operation.apply(words[word], mask);
        }
        words[word] = operation.apply(words[word], mask & (-1L >>> ~to));
    }

    public void clearBelow(long key) {
        Arrays.fill(words, 0, wordOf(key), 0);
        words[wordOf(key)] &= -1L << key;
    }

    public void clearAbove(long key) {
        words[wordOf(key)] &= -1L >>> ~key;
        Arrays.fill(words, wordOf(key) + 1, WORDS, 0);
    }

    /** Applies the keys of {@code source}, which all lie in this window. The operation is not AND. */
    public void apply(BitOperation operation, Batch source) {
        BitOperation change = operation;
        if (operation == BitOperation.COPY) {
            clear();
            change = BitOperation.OR;
        }
        for (int i = 0; i < source.size; i++) {
            long key = source.keys[i];
            words[wordOf(key)] = change.apply(words[wordOf(key)], 1L << key);
        }
    }

    /** Applies another window over the same keys. The compiler vectorises these loops by itself. */
    public void apply(BitOperation operation, Window source) {
        long[] target = words;
        long[] bits = source.words;
        switch (operation) {
            case COPY -> System.arraycopy(bits, 0, target, 0, WORDS);
            case AND -> {
                for (int i = 0; i < WORDS; i++) {
                    target[i] &= bits[i];
                }
            }
            case OR -> {
                for (int i = 0; i < WORDS; i++) {
                    target[i] |= bits[i];
                }
            }
            case XOR -> {
                for (int i = 0; i < WORDS; i++) {
                    target[i] ^= bits[i];
                }
            }
            case AND_NOT -> {
                for (int i = 0; i < WORDS; i++) {
                    target[i] &= ~bits[i];
                }
            }
        }
    }

    /**
     * Copies down to {@code keys[out]} those of {@code keys[from..to)} whose low 16 bits are set here, or if not
     * {@code keep}, the others. Returns the end of what it copied.
     */
    public int sift(long[] keys, int from, int to, int out, boolean keep) {
        long[] bits = words;
        int drop = keep ? 0 : 1;
        for (int i = from; i < to; i++) {
            long key = keys[i];
            keys[out] = key;
            out += ((int) (bits[((int) key >>> 6) & (bits.length - 1)] >>> key) & 1) ^ drop;
        }
        return out;
    }

    public int count() {
        int count = 0;
        for (int i = 0; i < WORDS; i++) {
            count += Long.bitCount(words[i]);
        }
        return count;
    }

    /** Guesses {@link #count()} from a few words. */
    public int estimate() {
        int sampled = 0;
        for (int i = 0; i < WORDS; i += SAMPLE_STRIDE) {
            sampled += Long.bitCount(words[i]);
        }
        return sampled * SAMPLE_STRIDE;
    }

    /**
     * Appends the keys of whole stretches of words, starting with the one that holds {@code word}, until {@code out}
     * has at least {@code enough}. Returns the first word that it did not read, which is {@link #WORDS} at the end.
     */
    public int read(int word, int enough, Batch out) {
        int start = word & -STRETCH;
        for (; start < WORDS && out.size < enough; start += STRETCH) {
            if (!isEmptyStretch(start)) {
                readStretch(start, out);
            }
        }
        return start;
    }

    private boolean isEmptyStretch(int start) {
        long any = 0;
        for (int i = 0; i < STRETCH; i += 4) {
            any |= (words[start + i] | words[start + i + 1]) | (words[start + i + 2] | words[start + i + 3]);
        }
        return any == 0;
    }

    private void readStretch(int start, Batch out) {
        int count = 0;
        int occupied = 0;
        for (int i = STRETCH - 1; i >= 0; i--) {
            int bits = Long.bitCount(words[start + i]);
            count += bits;
            occupied = (occupied << 1) | (-bits >>> 31);
        }
        long base = baseOf(first) + (long) start * Long.SIZE;
        long[] keys = out.reserve(count + Kernels.SLACK);
        int size = out.size;
        if (count == STRETCH * Long.SIZE) {
            Kernels.ACTIVE.listRun(base, count, keys, size);
        } else if (count > STRETCH * FEW_IN_WORD) {
            for (int i = 0; i < STRETCH; i += Kernels.GROUP) {
                size = Kernels.ACTIVE.listBits(base + (long) i * Long.SIZE, words, start + i, spare, keys, size);
            }
        } else {
            for (; occupied != 0; occupied &= occupied - 1) {
                int i = Integer.numberOfTrailingZeros(occupied);
                size = Kernels.listWord(base + (long) i * Long.SIZE, words[start + i], keys, size);
            }
        }
        out.size += count;
    }

    @Override
    public void close() {
        scratch.takeBackWindow();
    }
}
