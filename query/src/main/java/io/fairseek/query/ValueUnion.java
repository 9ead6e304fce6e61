package io.fairseek.query;

import java.util.List;
import java.util.function.BinaryOperator;

/** The union of cursors with values. One input that is found is not enough, since the others may add to its value. */
final class ValueUnion<V> extends ValueSeek<V> {
    private final List<ValueSeek<V>> inputs;
    private final BinaryOperator<V> add;

    ValueUnion(List<ValueSeek<V>> inputs, BinaryOperator<V> add) {
        this.inputs = inputs;
        this.add = add;
    }

    @Override
    protected void advance(long target) {
        boolean anyLeft = false;
        boolean decided = true;
        long least = Long.MAX_VALUE;
        for (ValueSeek<V> input : inputs) {
            if (input.key() <= target) {
                input.seek(target);
            }
            if (!input.isDone() && input.key() <= least) {
                decided = input.isFound() && (decided || input.key() < least);
                least = input.key();
                anyLeft = true;
            }
        }
        if (!anyLeft) {
            done();
        } else if (decided) {
            found(least);
        } else {
            bound(least);
        }
    }

    @Override
    protected V currentValue() {
        return inputs.stream()
                .filter(input -> input.isFound() && input.key() == key())
                .map(ValueSeek::value)
                .reduce(add)
                .orElseThrow();
    }
}
