package io.fairseek.query.derive;

import io.fairseek.index.WeightType;
import io.fairseek.query.join.Arithmetic;
import io.fairseek.query.program.Symbol;
import io.fairseek.store.InvalidInputException;

/**
 * Notices weights that improve for ever, as they do on a negative cycle. There are two proofs.
 *
 * <p>A best derivation repeats no tuple, so it is no deeper than there are tuples, and no round beyond that can change
 * anything. That may take long to show. But each change stems from one in the round before, so if two rounds improve
 * the very same tuples, some tuple has improved on itself. Rounds are compared by a fingerprint, with the one at the
 * latest power of two, as in Brent's search for a cycle.
 */
final class Convergence {
    private static final long SCATTER = 0x9E3779B97F4A7C15L;
    private static final long MINUS_INFINITY = Double.doubleToLongBits(Double.NEGATIVE_INFINITY);

    private final String name;
    private final Arithmetic arithmetic;
    private long tuples;
    private long fingerprint;
    private long remembered;

    /** Whether this round has only improved tuples, and whether each weight so far stems from one derivation. */
    private boolean onlyImproved = true;

    private boolean selective = true;

    Convergence(String name, Arithmetic arithmetic) {
        this.name = name;
        this.arithmetic = arithmetic;
    }

    void added(long count) {
        tuples += count;
        onlyImproved &= count == 0;
    }

    /** Notes that {@code tuple} has a better weight, which is that of one derivation if it {@code replaced} the old. */
    void improved(Symbol symbol, long[] tuple, boolean replaced) {
        long hash = symbol.hashCode();
        for (int i = 0; i < tuple.length - 1; i++) {
            hash = (hash ^ (hash >>> 29) ^ tuple[i]) * SCATTER;
        }
        fingerprint += (hash ^ (hash >>> 32)) * SCATTER | 1;
        selective &= replaced;
        if (arithmetic.type() == WeightType.FLOAT && tuple[tuple.length - 1] == MINUS_INFINITY) {
            throw failure();
        }
    }

    /** Ends the round with this number, counted from 1, and throws if the rounds can never end. */
    void endRound(long round) {
        boolean repeats = onlyImproved && selective && fingerprint == remembered;
        if (fingerprint != 0 && (repeats || round > tuples + 1)) {
            throw failure();
        }
        if (Long.bitCount(round) == 1) {
            remembered = onlyImproved ? fingerprint : 0;
        }
        fingerprint = 0;
        onlyImproved = true;
    }

    private InvalidInputException failure() {
        return new InvalidInputException("the weights of " + name + " never settle: there is a negative cycle, and each"
                + " trip round it improves them");
    }
}
