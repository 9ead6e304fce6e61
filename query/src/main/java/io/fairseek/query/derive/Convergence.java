package io.fairseek.query.derive;

import io.fairseek.index.WeightType;
import io.fairseek.query.join.Arithmetic;
import io.fairseek.query.program.Symbol;
import io.fairseek.store.InvalidInputException;
import org.agrona.collections.LongHashSet;

/**
 * Notices weights that improve for ever, as they do on a negative cycle. There are two proofs.
 *
 * <p>A best derivation repeats no tuple, so it is no deeper than there are tuples, and no round beyond that can change
 * anything. That may take long to show. But each change stems from one in the round before, so if two rounds improve
 * the very same tuples, or the later improves all that the earlier changed, some tuple has improved on itself. Each round
 * is compared with the one at the latest power of two, as in Brent's search for a cycle: by a hash for each tuple if that
 * round was small, and by one fingerprint in any case.
 */
final class Convergence {
    private static final long SCATTER = 0x9E3779B97F4A7C15L;
    private static final long MINUS_INFINITY = Double.doubleToLongBits(Double.NEGATIVE_INFINITY);

    /** The hashes of a round take at most a megabyte. */
    private static final int MOST_HASHES = 1 << 16;

    private final String name;
    private final Arithmetic arithmetic;
    private long tuples;
    private long fingerprint;
    private long remembered;
    private long round = 1;

    // The tuples that the remembered round changed, unless they were too many, and those of a round that will be next.
    private LongHashSet watched = new LongHashSet();
    private LongHashSet gathered = new LongHashSet();
    private int watchedImproved;

    /** Whether this round has only improved tuples, and whether each weight so far stems from one derivation. */
    private boolean onlyImproved = true;

    private boolean selective = true;

    Convergence(String name, Arithmetic arithmetic) {
        this.name = name;
        this.arithmetic = arithmetic;
    }

    void added(Symbol symbol, long[] tuple) {
        tuples++;
        onlyImproved = false;
        if (isGathering()) {
            gathered.add(hash(symbol, tuple));
        }
    }

    /** Notes that {@code tuple} has a better weight, which is that of one derivation if it {@code replaced} the old. */
    void improved(Symbol symbol, long[] tuple, boolean replaced) {
        long hash = hash(symbol, tuple);
        fingerprint += hash;
        watchedImproved += watched.contains(hash) ? 1 : 0;
        if (isGathering()) {
            gathered.add(hash);
        }
        selective &= replaced;
        if (arithmetic.type() == WeightType.FLOAT && tuple[symbol.width()] == MINUS_INFINITY) {
            throw failure();
        }
    }

    /** Ends a round, and throws if the rounds can never end. */
    void endRound() {
        boolean repeats = (onlyImproved && fingerprint == remembered)
                || (watchedImproved > 0 && watchedImproved == watched.size());
        if (fingerprint != 0 && ((repeats && selective) || round > tuples + 1)) {
            throw failure();
        }
        if (Long.bitCount(round++) == 1) {
            remembered = onlyImproved ? fingerprint : 0;
            watched = gathered.size() < MOST_HASHES ? gathered : new LongHashSet();
            gathered = new LongHashSet();
        }
        fingerprint = 0;
        watchedImproved = 0;
        onlyImproved = true;
    }

    private boolean isGathering() {
        return Long.bitCount(round) == 1 && gathered.size() < MOST_HASHES;
    }

    /** Returns an odd number, so that no one tuple leaves a fingerprint as it was. */
    private static long hash(Symbol symbol, long[] tuple) {
        long hash = symbol.hashCode() * SCATTER;
        for (int i = 0; i < symbol.width(); i++) {
            hash = (hash ^ (hash >>> 29) ^ tuple[i]) * SCATTER;
        }
        return (hash ^ (hash >>> 32)) * SCATTER | 1;
    }

    private InvalidInputException failure() {
        return new InvalidInputException("the weights of " + name + " never settle: there is a negative cycle, and each"
                + " trip round it improves them");
    }
}
