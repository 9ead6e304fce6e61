package io.fairseek.query;

import io.fairseek.store.Seek;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Results in no order, from a search that gives up control after a bounded amount of work.
 *
 * <p>An iterator must come back with a value, so one that finds nothing for ever starves whatever it is united with.
 * A step here may answer {@link Later} instead, as a {@link Seek} may answer with a bound. A stream is for one thread
 * at a time, and one that is made from others owns them. Close it if you leave it before its end.
 *
 * {@snippet :
 * FairStream<Long> evenPrimes = FairStream.iterate(2L, n -> n + 2).filter(n -> isPrime(n));
 * List<Long> found = FairStream.union(List.of(evenPrimes, FairStream.of(List.of(3L, 4L)))).advance(100); // 2, 3, 4
 * }
 *
 * @param <T> the type of the values
 */
@FunctionalInterface
public interface FairStream<T> extends AutoCloseable {
    /**
     * What one step gave.
     *
     * @param <T> the type of the values
     */
    sealed interface Step<T> {}

    /**
     * The next value.
     *
     * @param <T> its type
     * @param value what was found
     */
    record Value<T>(T value) implements Step<T> {}

    /**
     * Nothing yet.
     *
     * @param <T> the type of the values
     */
    record Later<T>() implements Step<T> {}

    /**
     * Nothing more, now or in any later step.
     *
     * @param <T> the type of the values
     */
    record End<T>() implements Step<T> {}

    /** Does a bounded amount of work. */
    Step<T> step();

    /** Frees what the stream holds. */
    @Override
    default void close() {}

    /** Returns the stream of {@code values}. */
    static <T> FairStream<T> of(Iterable<? extends T> values) {
        Iterator<? extends T> rest = values.iterator();
        return () -> rest.hasNext() ? new Value<>(rest.next()) : new End<>();
    }

    /** Returns the keys of {@code cursor}. A step is one seek. */
    static FairStream<Long> of(Seek cursor) {
        boolean[] given = {false};
        return () -> {
            if (given[0]) {
                cursor.seekPast(cursor.key());
            } else {
                cursor.seek(cursor.key());
            }
            given[0] = cursor.isFound();
            return cursor.isFound() ? new Value<>(cursor.key()) : cursor.isDone() ? new End<>() : new Later<>();
        };
    }

    /** Returns the endless stream of {@code first}, and of what {@code next} makes of each value. */
    static <T> FairStream<T> iterate(T first, UnaryOperator<T> next) {
        Iterator<T> values = Stream.iterate(first, next).iterator();
        return () -> new Value<>(values.next());
    }

    /** Returns the values of all the inputs, repeats included. They take steps in turn, so none can starve another. */
    static <T> FairStream<T> union(List<? extends FairStream<T>> inputs) {
        Deque<FairStream<T>> turns = new ArrayDeque<>(inputs);
        return owning(List.copyOf(inputs), () -> {
            FairStream<T> input = turns.poll();
            if (input == null) {
                return new End<>();
            }
            Step<T> step = input.step();
            if (step instanceof End) {
                return new Later<>();
            }
            turns.add(input);
            return step;
        });
    }

    /** Returns the values that pass {@code test}. A step makes one test, so a filter that never passes still yields. */
    default FairStream<T> filter(Predicate<? super T> test) {
        return owning(List.of(this), () -> {
            Step<T> step = step();
            return step instanceof Value<T>(T value) && !test.test(value) ? new Later<>() : step;
        });
    }

    /** Returns what {@code function} makes of each value. */
    default <R> FairStream<R> map(Function<? super T, ? extends R> function) {
        return owning(List.of(this), () -> switch (step()) {
            case Value<T>(T value) -> new Value<>(function.apply(value));
            case Later<T> _ -> new Later<>();
            case End<T> _ -> new End<>();
        });
    }

    /** Takes up to {@code steps} steps, and returns the values that they gave. The stream can go on from there. */
    default List<T> advance(long steps) {
        List<T> values = new ArrayList<>();
        for (long taken = 0; taken < steps; taken++) {
            Step<T> step = step();
            if (step instanceof Value<T>(T value)) {
                values.add(value);
            } else if (step instanceof End) {
                break;
            }
        }
        return values;
    }

    private static <T> FairStream<T> owning(List<? extends FairStream<?>> inputs, FairStream<T> steps) {
        return new FairStream<>() {
            @Override
            public Step<T> step() {
                return steps.step();
            }

            @Override
            public void close() {
                inputs.forEach(FairStream::close);
            }
        };
    }
}
