package io.fairseek.query.join;

import io.fairseek.store.block.Batch;
import java.util.Arrays;
import java.util.List;

/**
 * The dense gear of a join. Where the last few variables all take their keys from one short column, as the other corners
 * of a clique do from the neighbours of its first, their candidates are bitmaps over that column and the atoms between
 * them are {@linkplain Matrix bit matrices}. So each node of a trie is read once, however many bindings pass through it.
 *
 * <p>It counts exactly the bindings that the stages of those variables would. {@link Neighbours} says where it applies.
 */
final class Neighbourhood {
    /** A matrix then takes 512 KiB, and still mostly stays in a cache. */
    private static final int MOST_KEYS = 2048;

    static final int MOST_WORDS = MOST_KEYS / Long.SIZE;

    /** The earlier variables that a variable must be above, and those that it must be below. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Limits(int[] floors, int[] ceilings) {}

    /** The depth of its first variable in the join. */
    final int depth;

    private final Level[] shared;
    private final Limits common;
    private final Limits[] limits;
    private final Matrix[][] matrices;
    private final Matrix[] distinct;
    private final Meet meet;
    private final Stencil keys;
    private final Batch batch;

    /** For each variable that is being tried, the candidates of it and of the later ones under the choices before. */
    private final long[][][] candidates;

    private int words;

    /** The variable that is being tried, or -1 when there is nothing to do. */
    private int trying = -1;

    private long count;

    /**
     * Takes the levels that every variable is in, the limits that all have, and the further limits of each.
     *
     * @param matrices for each variable, what it allows of each later one
     */
    Neighbourhood(int depth, List<Level> shared, Limits common, List<Limits> limits, Matrix[][] matrices, Stencil keys, Batch batch) {
        this.depth = depth;
        this.shared = shared.toArray(Level[]::new);
        this.common = common;
        this.limits = limits.toArray(Limits[]::new);
        this.matrices = matrices;
        this.distinct = Arrays.stream(matrices).flatMap(Arrays::stream).distinct().toArray(Matrix[]::new);
        this.meet = new Meet(shared.size());
        this.keys = keys;
        this.batch = batch;
        this.candidates = new long[limits.size() - 1][limits.size()][MOST_WORDS];
    }

    /** Sets the bits {@code from..to} of so many words at {@code start}, and clears the others. */
    static void setRange(long[] bits, int start, int words, int from, int to) {
        for (int word = 0; word < words; word++) {
            bits[start + word] = bitsBelow(to - word * Long.SIZE) & ~bitsBelow(from - word * Long.SIZE);
        }
    }

    /** Starts counting under the present keys of the earlier variables, unless there are too many keys to choose from. */
    boolean open(long[] binding) {
        count = 0;
        if (!load(binding)) {
            return false;
        }
        words = Math.ceilDiv(keys.size(), Long.SIZE);
        for (Matrix matrix : distinct) {
            matrix.clear(words);
        }
        for (int variable = 0; variable < limits.length; variable++) {
            int from = 0;
            int to = keys.size();
            for (int floor : limits[variable].floors) {
                from = Math.max(from, keys.countThrough(binding[floor]));
            }
            for (int ceiling : limits[variable].ceilings) {
                to = Math.min(to, keys.countBelow(binding[ceiling]));
            }
            setRange(candidates[0][variable], 0, words, from, to);
        }
        trying = 0;
        return true;
    }

    boolean isBusy() {
        return trying >= 0;
    }

    /** Gives up a count that is not finished. */
    void abandon() {
        trying = -1;
    }

    /** Counts on for about {@code budget} keys' worth of work, and returns how much it did. */
    int advance(int budget) {
        int work = 0;
        while (trying >= 0 && work < budget) {
            work += (trying == candidates.length - 1 ? countPairs() : tryNext()) + keys.takeWork();
        }
        return work;
    }

    /** Returns the number of bindings, once it is no longer busy. */
    long count() {
        return count;
    }

    long seeks() {
        return keys.seeks() + Arrays.stream(distinct).mapToLong(Matrix::seeks).sum();
    }

    private boolean load(long[] binding) {
        long first = Long.MIN_VALUE;
        long last = Long.MAX_VALUE;
        for (int floor : common.floors) {
            first = Math.max(first, binding[floor]);
        }
        for (int ceiling : common.ceilings) {
            last = Math.min(last, binding[ceiling]);
        }
        first += common.floors.length > 0 ? 1 : 0;
        last -= common.ceilings.length > 0 ? 1 : 0;
        if (first > last || (common.floors.length > 0 && first == Long.MIN_VALUE) || (common.ceilings.length > 0 && last == Long.MAX_VALUE)) {
            return false;
        }
        meet.clear();
        for (Level level : shared) {
            meet.add(level);
        }
        for (Matrix matrix : distinct) {
            if (!matrix.suits(Math.min(meet.fewest(), MOST_KEYS))) {
                return false;
            }
        }
        batch.size = 0;
        return meet.collect(first, last, MOST_KEYS, batch) == last && batch.size <= MOST_KEYS && keys.load(batch);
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

    private static long bitsBelow(int bit) {
        return bit <= 0 ? 0 : bit >= Long.SIZE ? -1L : ~(-1L << bit);
    }
}
