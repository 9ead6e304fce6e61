package io.fairseek.query.join;

import java.util.Arrays;
import java.util.List;

/**
 * Counts a neighbourhood of three or more variables. Their candidates are bitmaps over its keys, and the atoms between
 * them are {@linkplain Matrix bit matrices}, so each node of a trie is read once, however many bindings pass through it.
 */
final class MatrixCount extends Neighbourhood {
    private final Limits[] limits;
    private final Matrix[][] matrices;
    private final Matrix[] distinct;

    /** For each variable that is being tried, the candidates of it and of the later ones under the choices before. */
    private final long[][][] candidates;

    private int words;

    /** The variable that is being tried, or -1 at the end. */
    private int trying;

    /**
     * Takes the limits that each variable has beyond those of the supply.
     *
     * @param matrices for each variable, what it allows of each later one
     */
    MatrixCount(Supply supply, List<Atom> atoms, List<Limits> limits, Matrix[][] matrices) {
        super(supply, atoms, Matrix.MOST_WORDS * Long.SIZE);
        this.limits = limits.toArray(Limits[]::new);
        this.matrices = matrices;
        this.distinct =
                Arrays.stream(matrices).flatMap(Arrays::stream).distinct().toArray(Matrix[]::new);
        this.candidates = new long[limits.size() - 1][limits.size()][Matrix.MOST_WORDS];
    }

    @Override
    void start(long[] binding) {
        words = Math.ceilDiv(keys.size(), Long.SIZE);
        for (Matrix matrix : distinct) {
            matrix.clear(words);
        }
        for (int variable = 0; variable < limits.length; variable++) {
            int from = 0;
            int to = keys.size();
            for (int floor : limits[variable].floors()) {
                from = Math.max(from, keys.countThrough(binding[floor]));
            }
            for (int ceiling : limits[variable].ceilings()) {
                to = Math.min(to, keys.countBelow(binding[ceiling]));
            }
            Matrix.setRange(candidates[0][variable], 0, words, from, to);
        }
        trying = 0;
    }

    @Override
    int advance(int budget) {
        int work = 0;
        while (trying >= 0 && work < budget) {
            work += (trying == candidates.length - 1 ? countPairs() : tryNext()) + keys.takeWork();
        }
        isBusy = trying >= 0;
        return work;
    }

    /** Binds the next candidate of a variable before the last two, or if it has none, goes back to the one before. */
    private int tryNext() {
        long[][] before = candidates[trying];
        long[] own = before[trying];
        int word = 0;
        while (word < words && own[word] == 0) {
            word++;
        }
        if (word == words) {
            trying--;
            return 1;
        }
        int rank = word * Long.SIZE + Long.numberOfTrailingZeros(own[word]);
        own[word] &= own[word] - 1;
        for (int later = trying + 1; later < before.length; later++) {
            if (!matrices[trying][later - trying - 1].narrow(rank, before[later], candidates[trying + 1][later])) {
                return 1;
            }
        }
        trying++;
        return 1;
    }

    /** Counts the bindings of the last two variables, for up to one word of the candidates of the first. */
    private int countPairs() {
        long[] own = candidates[trying][trying];
        long[] last = candidates[trying][trying + 1];
        Matrix matrix = matrices[trying][0];
        for (int word = 0; word < words; word++) {
            if (own[word] != 0) {
                int work = Long.bitCount(own[word]);
                int pairs = 0;
                for (long rest = own[word]; rest != 0; rest &= rest - 1) {
                    pairs += matrix.count(word * Long.SIZE + Long.numberOfTrailingZeros(rest), last);
                }
                count += pairs;
                own[word] = 0;
                return work;
            }
        }
        trying--;
        return 1;
    }
}
