package io.fairseek.query.drive;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A caller's executor, and how many threads a query may use, the calling one included.
 *
 * <p>The calling thread works too, and waits only for helpers that have started. So a busy executor costs nothing but
 * the parallelism, and a query that itself runs on that executor cannot deadlock.
 */
public record Workers(Executor executor, int threads) {
    public static final Workers ALONE = new Workers(Runnable::run, 1);

    public Workers {
        Objects.requireNonNull(executor, "executor");
        if (threads < 1) {
            throw new IllegalArgumentException("a run needs at least 1 thread, not " + threads);
        }
    }

    /**
     * Runs {@code work} on up to {@link #threads} threads and returns what each run gave. Every run must take its
     * share from a common supply until that is empty. If one fails, {@code abandon} is called to empty the supply, and
     * the failure is thrown when the others have returned.
     */
    public <T> List<T> run(Supplier<T> work, Runnable abandon) {
        Team<T> team = new Team<>(work, abandon);
        try {
            for (int i = 1; i < threads; i++) {
                executor.execute(team::join);
            }
        } catch (RejectedExecutionException saturated) {
            // The threads that did start do all the work.
        }
        team.join();
        return team.await();
    }

    private static final class Team<T> {
        private final Supplier<T> work;
        private final Runnable abandon;
        private final List<T> results = new ArrayList<>();
        private int working;
        private boolean closed;
        private @Nullable Throwable failure;

        Team(Supplier<T> work, Runnable abandon) {
            this.work = work;
            this.abandon = abandon;
        }

        void join() {
            if (!enter()) {
                return;
            }
            try {
                leave(work.get(), null);
            } catch (RuntimeException | Error e) {
                abandon.run();
                leave(null, e);
            }
        }

        /** Waits through interrupts: the helpers see them too and stop soon, and until then they read the store. */
        synchronized List<T> await() {
            closed = true;
            boolean interrupted = false;
            while (working > 0) {
                try {
                    wait();
                } catch (InterruptedException e) {
                    interrupted = true;
                    abandon.run();
                }
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure instanceof Error error) {
                throw error;
            }
            return results;
        }

        private synchronized boolean enter() {
            working += closed ? 0 : 1;
            return !closed;
        }

        private synchronized void leave(@Nullable T result, @Nullable Throwable thrown) {
            if (result != null) {
                results.add(result);
            }
            if (failure == null) {
                failure = thrown;
            }
            working--;
            notifyAll();
        }
    }
}
