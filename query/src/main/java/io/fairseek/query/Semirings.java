package io.fairseek.query;

import java.util.Locale;

/** The usual semirings. */
public enum Semirings implements Semiring {
    /** No weights: a tuple is derived or it is not. This is what rules have unless they are given another. */
    BOOLEAN(1, 1),

    /** The number of derivations. Every stored fact weighs 1, whatever weight it has. */
    COUNT(1, 1),

    /** Ordinary arithmetic, which makes rules sparse tensor algebra. */
    SUM_PRODUCT(1, 1),

    /** The least total, as of a shortest path. */
    MIN_PLUS(0, 0),

    /** The greatest bottleneck, as of a widest path. Among integers {@link Long#MAX_VALUE} stands for infinity. */
    MAX_MIN(Long.MAX_VALUE, Double.POSITIVE_INFINITY);

    private final long one;
    private final double floatingOne;

    Semirings(long one, double floatingOne) {
        this.one = one;
        this.floatingOne = floatingOne;
    }

    @Override
    public long one() {
        return one;
    }

    @Override
    public long add(long left, long right) {
        return switch (this) {
            case COUNT, SUM_PRODUCT -> Math.addExact(left, right);
            case MIN_PLUS -> Math.min(left, right);
            case BOOLEAN, MAX_MIN -> Math.max(left, right);
        };
    }

    @Override
    public long multiply(long left, long right) {
        return switch (this) {
            case COUNT, SUM_PRODUCT -> Math.multiplyExact(left, right);
            case MIN_PLUS -> Math.addExact(left, right);
            case BOOLEAN, MAX_MIN -> Math.min(left, right);
        };
    }

    @Override
    public boolean isIdempotent() {
        return this != COUNT && this != SUM_PRODUCT;
    }

    @Override
    public double floatingOne() {
        return floatingOne;
    }

    @Override
    public double floatingAdd(double left, double right) {
        return switch (this) {
            case COUNT, SUM_PRODUCT -> left + right;
            case MIN_PLUS -> Math.min(left, right);
            case BOOLEAN, MAX_MIN -> Math.max(left, right);
        };
    }

    @Override
    public double floatingMultiply(double left, double right) {
        return switch (this) {
            case COUNT, SUM_PRODUCT -> left * right;
            case MIN_PLUS -> left + right;
            case BOOLEAN, MAX_MIN -> Math.min(left, right);
        };
    }

    /** Returns the name that commands use, such as {@code min-plus}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
