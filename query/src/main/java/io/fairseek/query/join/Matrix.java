package io.fairseek.query.join;

import io.fairseek.store.block.Batch;
import java.util.Arrays;
import java.util.List;

/**
 * What one variable of a {@link Neighbourhood} allows of a later one, as a row of bits for each of its keys. Keys are
 * named by their ranks in the neighbourhood. A row is read from the tries the first time that it is needed.
 */
final class Matrix {
    /** The two levels of an atom that joins the variables. */
    record Atom(TrieLevel from, TrieLevel to) {}

    private final Atom[] atoms;
    private final int order;
    private final Stencil keys;
    private final Batch found;
    private final long[] filled = new long[Neighbourhood.MOST_WORDS];
    private final long[] allowed = new long[Neighbourhood.MOST_WORDS];
    private long[] rows = {};
    private int words;

    /** Takes an {@code order} that is positive if the later variable must be the greater, and negative if the less. */
    Matrix(List<Atom> atoms, int order, Stencil keys, Batch found) {
        this.atoms = atoms.toArray(Atom[]::new);
        this.order = order;
        this.keys = keys;
        this.found = found;
    }

    /** Forgets all rows, since the neighbourhood has other keys, which take {@code wordsInRow} words. */
    void clear(int wordsInRow) {
        words = wordsInRow;
        Arrays.fill(filled, 0, words, 0);
        if (rows.length < words * words * Long.SIZE) {
            rows = new long[words * words * Long.SIZE];
        }
    }

    /** Says whether each atom has enough keys that it could not lead a join far quicker than {@code size} keys do. */
    boolean suits(long size) {
        for (int i = 0; i < atoms.length && size > Stencil.ADVANTAGE; i++) {
            if (atoms[i].from.size() < size / Stencil.ADVANTAGE) {
                return false;
            }
        }
        return true;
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

    long seeks() {
        return Arrays.stream(atoms).mapToLong(atom -> atom.from.seeks() + atom.to.seeks()).sum();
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
        Neighbourhood.setRange(rows, row, words, from, to);
        for (int i = 0; i < atoms.length && from < to; i++) {
            Atom atom = atoms[i];
            atom.to.aim(atom.from.childOf(keys.keyAt(rank)));
            found.size = 0;
            keys.collect(atom.to, keys.keyAt(from), keys.keyAt(to - 1), found);
            for (int next = 0; next < found.size; next++) {
                int bit = keys.rankOf(found.keys[next]);
                allowed[bit >>> 6] |= 1L << bit;
            }
            for (int word = 0; word < words; word++) {
                rows[row + word] &= allowed[word];
                allowed[word] = 0;
            }
        }
    }
}
