package io.fairseek.query.join;

import io.fairseek.index.WeightType;

/** A semiring over the 64 bits that hold a weight. It needs no zero, since a tuple that is absent stands for that. */
@SuppressWarnings("ClassInitializationDeadlock") // Counting is reached only through these constants.
public interface Arithmetic {
    /** For tuples that are only there or not. */
    Arithmetic NONE = new Counting(WeightType.NONE);

    /** For counting: every stored fact weighs one, whatever weight it has. */
    Arithmetic COUNTING = new Counting(WeightType.INT);

    /** Returns what the bits of a weight are, or {@link WeightType#NONE} if tuples carry none. */
    WeightType type();

    /** Returns whether the weights of stored facts count. */
    boolean readsStoredWeights();

    /** Returns whether adding a weight to itself gives that weight, so that repeats make no difference. */
    boolean isIdempotent();

    long one();

    long add(long left, long right);

    long multiply(long left, long right);

    /** Returns the sum of {@code count} ones, at least one of them. */
    default long ones(long count) {
        long sum = one();
        for (long bit = Long.highestOneBit(count) >>> 1; bit != 0; bit >>>= 1) {
            sum = add(sum, sum);
            sum = (count & bit) == 0 ? sum : add(sum, one());
        }
        return sum;
    }

    /** Returns whether tuples that are derived under this arithmetic carry a weight. */
    default boolean weighs() {
        return type() != WeightType.NONE;
    }
}
