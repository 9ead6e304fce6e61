package io.fairseek.tools.bench.row;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Something costly, such as a peer's index, that is made when it is first needed. For one thread. */
public final class Lazy<T> {
    private final Callable<T> maker;
    private @Nullable T value;

    public Lazy(Callable<T> maker) {
        this.maker = maker;
    }

    /** Returns the one value, making it on the first call. */
    public T get() throws Exception {
        if (value == null) {
            value = maker.call();
        }
        return value;
    }
}
