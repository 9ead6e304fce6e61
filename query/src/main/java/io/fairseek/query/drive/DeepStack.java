package io.fairseek.query.drive;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/**
 * Works a deeply nested cursor tree on a thread with a large stack, while the caller waits.
 *
 * <p>Planning and every cursor operation recurse as deep as the tree, and at the limit of nesting that is more than a
 * thread's usual megabyte. Handing over costs microseconds, so shallow trees, which are nearly all, do not.
 */
public final class DeepStack {
    /** The levels of nesting that take no more than a small share of an ordinary stack. */
    public static final int SHALLOW = 64;

    private static final long STACK_BYTES = 64 << 20;

    private static final Executor THREADS = Executors.newCachedThreadPool(Thread.ofPlatform()
            .name("fairseek-deep-query")
            .daemon()
            .stackSize(STACK_BYTES)
            .factory());

    private DeepStack() {}

    /** Does {@code work} on a large stack, and returns or throws what it does. */
    public static <T> T call(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, THREADS).join();
        } catch (CompletionException wrapper) {
            if (wrapper.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapper.getCause() instanceof RuntimeException exception ? exception : wrapper;
        }
    }
}
