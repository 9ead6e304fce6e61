package io.fairseek.query;

import io.fairseek.store.InvalidInputException;

/**
 * How {@link Rules} combine weights: a body multiplies those of its atoms, and the ways to derive one tuple add.
 *
 * <p>Both operations must be associative and commutative, and multiplication must distribute over addition, since
 * joins regroup them. There is no zero: a tuple that is absent stands for it. Weights are exact integers, unless a
 * relation that the rules read has floating weights; then all are doubles. An implementation throws {@link
 * ArithmeticException} rather than wrap, and is called from several threads at once in a parallel run.
 *
 * {@snippet :
 * Semiring labels = new Semiring() { // The bits that all the edges of some path have.
 *     public long one() { return -1; }
 *     public long add(long left, long right) { return left | right; }
 *     public long multiply(long left, long right) { return left & right; }
 *     public boolean isIdempotent() { return true; }
 * };
 * }
 */
public interface Semiring {
    /** Returns the weight that multiplying by changes nothing. It is that of a fact with no weight. */
    long one();

    /** Combines two alternatives. */
    long add(long left, long right);

    /** Combines two parts of one derivation. */
    long multiply(long left, long right);

    /** Returns whether adding a weight to itself gives that weight. Only then may rules be recursive. */
    default boolean isIdempotent() {
        return false;
    }

    /** Returns {@link #one} as a floating weight. Override all three floating methods, or floating weights are refused. */
    default double floatingOne() {
        throw integersOnly();
    }

    /** Combines two alternatives with floating weights. */
    default double floatingAdd(double left, double right) {
        throw integersOnly();
    }

    /** Combines two parts of one derivation with floating weights. */
    default double floatingMultiply(double left, double right) {
        throw integersOnly();
    }

    private static InvalidInputException integersOnly() {
        return new InvalidInputException("this semiring takes integer weights, and the rules read floating ones");
    }
}
