package io.fairseek.query;

import io.fairseek.store.Seek;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.LongFunction;

/**
 * A {@link Seek} whose members carry values: payloads, weights, or the next level of a trie. Intersection pairs or
 * multiplies them and union adds them, so nested cursors make joins and sparse tensor algebra.
 *
 * {@snippet :
 * long dot = left.intersect(right, (x, y) -> x * y).reduce(0L, Long::sum);
 * }
 *
 * <p>The five laws hold as they do for keys. A value is worked out only when it is asked for. A combinator owns its
 * inputs, and a cursor is used by one thread at a time.
 *
 * @param <V> the type of the values
 */
public abstract class ValueSeek<V> extends Seek {
    /**
     * Takes a key with its value.
     *
     * @param <V> the type of the values
     */
    @FunctionalInterface
    public interface Visitor<V> {
        /** Takes one member. */
        void visit(long key, V value);
    }

    /** Makes a cursor that stands at the lowest bound. */
    protected ValueSeek() {}

    /** Gives each member of {@code keys} the value that {@code values} has for it while {@code keys} is found there. */
    public static <V> ValueSeek<V> of(Seek keys, LongFunction<? extends V> values) {
        return new ValueSeek<>() {
            @Override
            protected void advance(long target) {
                keys.seek(target);
                switch (keys.position()) {
                    case FOUND -> found(keys.key());
                    case BOUND -> bound(keys.key());
                    case DONE -> done();
                }
            }

            @Override
            protected V currentValue() {
                return values.apply(key());
            }
        };
    }

    /**
     * Returns the keys that any input holds, with their values added from left to right. A key is found only once every
     * input that might hold it is decided. A seek looks at each input, and moves those that are not past its target.
     */
    public static <V> ValueSeek<V> union(List<? extends ValueSeek<V>> inputs, BinaryOperator<V> add) {
        return new ValueUnion<>(List.copyOf(inputs), add);
    }

    /**
     * Returns the value of the key that is found.
     *
     * @throws IllegalStateException if none is
     */
    public final V value() {
        if (!isFound()) {
            throw new IllegalStateException("a cursor has a value only where it has found a key");
        }
        return currentValue();
    }

    /** Returns the keys that both cursors hold, with what {@code multiply} makes of their two values. */
    public final <W, R> ValueSeek<R> intersect(
            ValueSeek<W> other, BiFunction<? super V, ? super W, ? extends R> multiply) {
        return of(Cursors.intersect(this, other), _ -> multiply.apply(value(), other.value()));
    }

    /** Returns the keys that {@code keys} holds too, with this cursor's values. */
    public final ValueSeek<V> intersect(Seek keys) {
        return of(Cursors.intersect(this, keys), _ -> value());
    }

    /** Returns the same keys, with what {@code function} makes of each value. */
    public final <R> ValueSeek<R> map(Function<? super V, ? extends R> function) {
        return of(this, _ -> function.apply(value()));
    }

    /** Drives the cursor to its end, giving {@code visitor} each member from its present bound on. */
    public final void forEach(Visitor<? super V> visitor) {
        for (settle(); isFound(); seekPast(key()), settle()) {
            visitor.visit(key(), value());
        }
    }

    /** Drives the cursor to its end, and returns {@code zero} with the value of each member added. */
    public final V reduce(V zero, BinaryOperator<V> add) {
        V sum = zero;
        for (settle(); isFound(); seekPast(key()), settle()) {
            sum = add.apply(sum, value());
        }
        return sum;
    }

    /** Returns the value of {@link #key()}, which is found. */
    protected abstract V currentValue();

    private void settle() {
        while (position() == Position.BOUND) {
            seek(key());
        }
    }
}
