package io.fairseek.query;

import io.fairseek.query.bind.KeyCodec;
import io.fairseek.query.drive.Workers;
import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * How a query is to be run.
 *
 * @param start gives the first key, once the type of the keys is known
 */
record Settings(
        @Nullable ToLongFunction<KeyCodec> start,
        long limit,
        @Nullable Duration timeout,
        @Nullable BooleanSupplier cancelled,
        Workers workers,
        @Nullable Consumer<Explanation> observer) {
    static final Settings DEFAULT = new Settings(null, Long.MAX_VALUE, null, null, Workers.ALONE, null);

    Settings withStart(ToLongFunction<KeyCodec> start) {
        return new Settings(start, limit, timeout, cancelled, workers, observer);
    }

    Settings withLimit(long limit) {
        if (limit < 0) {
            throw new IllegalArgumentException("a limit cannot be negative: " + limit);
        }
        return new Settings(start, limit, timeout, cancelled, workers, observer);
    }

    Settings withTimeout(Duration timeout) {
        if (timeout.isNegative()) {
            throw new IllegalArgumentException("a timeout cannot be negative: " + timeout);
        }
        return new Settings(start, limit, timeout, cancelled, workers, observer);
    }

    Settings withCancellation(BooleanSupplier cancelled) {
        Objects.requireNonNull(cancelled, "cancelled");
        return new Settings(start, limit, timeout, cancelled, workers, observer);
    }

    Settings withWorkers(Workers workers) {
        return new Settings(start, limit, timeout, cancelled, workers, observer);
    }

    Settings withObserver(Consumer<Explanation> observer) {
        Objects.requireNonNull(observer, "observer");
        return new Settings(start, limit, timeout, cancelled, workers, observer);
    }
}
