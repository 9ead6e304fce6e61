package io.fairseek.query.join;

import io.fairseek.query.join.Neighbourhood.Atom;
import io.fairseek.store.block.Batch;
import java.util.Arrays;
import java.util.List;

/**
 * What one variable of a {@link Neighbourhood} allows of a later one, as a row of bits for each of its keys. Keys are
 * named by their ranks in the neighbourhood. A row is read from the tries the first time that it is needed.
 */
final class Matrix {
    /** A matrix then takes 512 KiB, and still mostly stays in a cache. */
    static final int MOST_WORDS = 32;

    private final Atom[] atoms;
    private final int order;
    private final Stencil keys;
    private final Batch found;
    private final long[] filled = new long[MOST_WORDS];
    private final long[] allowed = new long[MOST_WORDS];
    private long[] rows = {};
    private int words;

    /** Takes an {@code order} that is positive if the later variable must be the greater, and negative if the less. */
    Matrix(List<Atom> atoms, int order, Stencil keys, Batch found) {
        this.atoms = atoms.toArray(Atom[]::new);
        this.order = order;
        this.keys = keys;
        this.found = found;
    }

    /** Sets the bits {@code from..to} of so many words at {@code start}, and clears the others. */
    static void setRange(long[] bits, int start, int words, int from, int to) {
        for (int word = 0; word < words; word++) {
            bits[start + word] = bitsBelow(to - word * Long.SIZE) & ~bitsBelow(from - word * Long.SIZE);
        }
    }

    /** Forgets all rows, since the neighbourhood has other keys, which take {@code wordsInRow} words. */
    void clear(int wordsInRow) {
        words = wordsInRow;
        Arrays.fill(filled, 0, words, 0);
        if (rows.length < words * words * Long.SIZE) {
            rows = new long[words * words * Long.SIZE];
        }
    }

    /** Puts in {@code out} those of {@code candidates} that the key with {@code rank} allows, and says if there are any. */
    boolean narrow(int rank, long[] candidates, long[] out) {
        int row = row(rank);
        long any = 0;
        for (int word = 0; word < words; word++) {
            out[word] = candidates[word] & rows[row + word];
            any |= out[word];
        }
        return any != 0;
    }

    /** Counts what {@link #narrow} would leave. */
    int count(int rank, long[] candidates) {
        int row = row(rank);
        int count = Long.bitCount(candidates[0] & rows[row]);
        for (int word = 1; word < words; word++) {
            count += Long.bitCount(candidates[word] & rows[row + word]);
        }
        return count;
    }

    private int row(int rank) {
        if ((filled[rank >>> 6] & 1L << rank) == 0) {
            filled[rank >>> 6] |= 1L << rank;
            fill(rank);
        }
        return rank * words;
    }

    private void fill(int rank) {
        int row = rank * words;
        int from = order > 0 ? rank + 1 : 0;
        int to = order < 0 ? rank : keys.size();
        if (atoms.length == 0 || from >= to) {
            setRange(rows, row, words, from, to);
            return;
        }
        read(atoms[0], rank, from, to, rows, row);
        for (int i = 1; i < atoms.length; i++) {
            read(atoms[i], rank, from, to, allowed, 0);
            for (int word = 0; word < words; word++) {
                rows[row + word] &= allowed[word];
            }
        }
    }

    /** Writes a row with the ranks in {@code from..to} that {@code atom} has under the key with {@code rank}. */
    private void read(Atom atom, int rank, int from, int to, long[] bits, int row) {
        long node = atom.from().children().of(keys.keyAt(rank));
        found.size = 0;
        if (keys.readsThrough(node)) {
            keys.collectShort(atom.to().pages(), node, keys.keyAt(from), keys.keyAt(to - 1), found);
        } else {
            atom.to().aim(node);
            keys.collect(atom.to(), keys.keyAt(from), keys.keyAt(to - 1), found);
        }
        bits[row] = 0;
        for (int word = 1; word < words; word++) {
            bits[row + word] = 0;
        }
        for (int i = 0; i < found.size; i++) {
            int bit = keys.rankOf(found.keys[i]);
            bits[row + (bit >>> 6)] |= 1L << bit;
        }
    }

    private static long bitsBelow(int bit) {
        return ~(-1L << Math.clamp(bit, 0, Long.SIZE - 1)) | (long) ((Long.SIZE - 1 - bit) >> 31);
    }
}
