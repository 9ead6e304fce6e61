package io.fairseek.query.runs;

import io.fairseek.index.sort.Tuples;
import io.fairseek.store.block.Batch;
import java.util.Arrays;

/**
 * Sorts keys and drops their repeats by setting bits, where they lie close together. A second bitmap has a bit for each
 * word of the first, so reading them back costs little more than there are keys. Reading empties it for the next use.
 */
public final class DenseKeys extends Tuples {
    /** Two megabytes of bits, which is as much as stays in a cache. */
    private static final int MOST_WORDS = 1 << 18;

    private final int mostWords;
    private long[] words = {};
    private long[] summary = {};
    private long base;

    // Only the words of the summary in lowest..highest can have bits.
    private int lowest = Integer.MAX_VALUE;
    private int highest = -1;

    // The word that is being read, and the key of its first bit.
    private long word;
    private long wordBase;

    /** Makes an empty set that takes at most about {@code bytes}. */
    public DenseKeys(long bytes) {
        super(1);
        this.mostWords = Integer.highestOneBit(Math.clamp(bytes / Long.BYTES, Long.SIZE, MOST_WORDS));
    }

    public boolean isEmpty() {
        return highest < lowest;
    }

    /** Takes all the keys of {@code batch}, which has some, or none if one is too far from the very first key. */
    public boolean addAll(Batch batch) {
        long[] keys = batch.keys;
        if (!covers(keys[batch.size - 1]) || !covers(keys[0])) {
            return false;
        }
        for (int i = 0; i < batch.size; i++) {
            int index = (int) (keys[i] - base) >>> 6;
            words[index] |= 1L << keys[i];
            summary[index >>> 6] |= 1L << index;
        }
        lowest = Math.min(lowest, (int) (keys[0] - base) >>> 12);
        highest = Math.max(highest, (int) (keys[batch.size - 1] - base) >>> 12);
        return true;
    }

    @Override
    public boolean next() {
        if (word == 0 && !nextWord()) {
            return false;
        }
        tuple[0] = wordBase + Long.numberOfTrailingZeros(word);
        word &= word - 1;
        return true;
    }

    /** Appends keys to {@code out} until it has {@code enough}, and returns false if they ran out first. */
    public boolean read(int enough, Batch out) {
        for (; out.size < enough; word = 0) {
            if (!nextWord()) {
                return false;
            }
            out.addBits(wordBase, word);
        }
        return true;
    }

    private boolean nextWord() {
        for (; lowest <= highest; lowest++) {
            long bits = summary[lowest];
            if (bits != 0) {
                int index = lowest * Long.SIZE + Long.numberOfTrailingZeros(bits);
                summary[lowest] = bits & (bits - 1);
                word = words[index];
                words[index] = 0;
                wordBase = base + (long) index * Long.SIZE;
                return true;
            }
        }
        lowest = Integer.MAX_VALUE;
        highest = -1;
        return false;
    }

    private boolean covers(long key) {
        return (key - base) >>> 6 < words.length || grow(key);
    }

    private boolean grow(long key) {
        if (words.length == 0) {
            base = key & -((long) mostWords * Long.SIZE);
        }
        long index = (key - base) >>> 6;
        if (index >= mostWords) {
            return false;
        }
        words = Arrays.copyOf(words, Math.max(Long.SIZE, 2 * Integer.highestOneBit((int) index)));
        summary = Arrays.copyOf(summary, words.length / Long.SIZE);
        return true;
    }
}
