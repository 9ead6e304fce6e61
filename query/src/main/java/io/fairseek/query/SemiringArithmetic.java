package io.fairseek.query;

import io.fairseek.index.WeightType;
import io.fairseek.query.join.Arithmetic;

/** Applies a {@link Semiring} to the bits of integer or of floating weights. */
record SemiringArithmetic(Semiring semiring, WeightType type) implements Arithmetic {
    static Arithmetic of(Semiring semiring, boolean floating) {
        if (semiring == Semirings.BOOLEAN || semiring == Semirings.COUNT) {
            return semiring == Semirings.COUNT ? Arithmetic.COUNTING : Arithmetic.NONE;
        }
        return new SemiringArithmetic(semiring, floating ? WeightType.FLOAT : WeightType.INT);
    }

    @Override
    public boolean readsStoredWeights() {
        return true;
    }

    @Override
    public boolean isIdempotent() {
        return semiring.isIdempotent();
    }

    @Override
    public long one() {
        return type == WeightType.INT ? semiring.one() : bits(semiring.floatingOne());
    }

    @Override
    public long add(long left, long right) {
        return type == WeightType.INT
                ? semiring.add(left, right)
                : bits(semiring.floatingAdd(number(left), number(right)));
    }

    @Override
    public long multiply(long left, long right) {
        return type == WeightType.INT
                ? semiring.multiply(left, right)
                : bits(semiring.floatingMultiply(number(left), number(right)));
    }

    private static long bits(double number) {
        return Double.doubleToLongBits(number);
    }

    private static double number(long bits) {
        return Double.longBitsToDouble(bits);
    }
}
