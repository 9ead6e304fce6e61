package io.fairseek.query.join;

import io.fairseek.index.WeightType;

/** The natural numbers. Where tuples carry no weight, no sum is ever taken. */
record Counting(WeightType type) implements Arithmetic {
    @Override
    public boolean readsStoredWeights() {
        return false;
    }

    @Override
    public boolean isIdempotent() {
        return !weighs();
    }

    @Override
    public long one() {
        return 1;
    }

    @Override
    public long add(long left, long right) {
        return Math.addExact(left, right);
    }

    @Override
    public long multiply(long left, long right) {
        return Math.multiplyExact(left, right);
    }

    @Override
    public long ones(long count) {
        return count;
    }
}
