package io.fairseek.query.drive;

import io.fairseek.store.LimitException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The reasons for one run to stop early: a deadline, a cancellation, or an interrupt of the thread that started it or
 * that is working on it. Immutable, so the threads of a run share one.
 */
public final class Budget {
    private static final Duration LONGEST = Duration.ofDays(36_500);
    private static final Budget UNTIL_INTERRUPTED = new Budget((Duration) null, null);

    private final @Nullable Duration timeout;
    private final @Nullable BooleanSupplier cancelled;
    private final @Nullable Thread caller;
    private final long deadline;

    private Budget(@Nullable Duration timeout, @Nullable BooleanSupplier cancelled) {
        this.timeout = timeout;
        this.cancelled = cancelled;
        this.caller = null;
        this.deadline = timeout == null
                ? 0
                : System.nanoTime() + (timeout.compareTo(LONGEST) < 0 ? timeout : LONGEST).toNanos();
    }

    private Budget(Budget budget, Thread caller) {
        this.timeout = budget.timeout;
        this.cancelled = budget.cancelled;
        this.caller = caller;
        this.deadline = budget.deadline;
    }

    /** Starts the clock. */
    public static Budget start(@Nullable Duration timeout, @Nullable BooleanSupplier cancelled) {
        return timeout == null && cancelled == null ? UNTIL_INTERRUPTED : new Budget(timeout, cancelled);
    }

    /** Returns this budget for other threads, which then also stop when the calling one is interrupted. */
    public Budget shared() {
        return new Budget(this, Thread.currentThread());
    }

    /** Returns whether work must stop. It leaves the interrupt flag set, and costs a clock read if there is a deadline. */
    public boolean isSpent() {
        return isLate() || isCalledOff();
    }

    /**
     * Returns whether work must stop after so many {@code steps}. A deadline always allows the first, so that a run
     * which is resumed again and again under too short a limit still gets on.
     */
    public boolean isSpentAfter(long steps) {
        return steps == 0 ? isCalledOff() : isSpent();
    }

    private boolean isCalledOff() {
        return (cancelled != null && cancelled.getAsBoolean())
                || Thread.currentThread().isInterrupted()
                || (caller != null && caller.isInterrupted());
    }

    /** Throws a {@link LimitException} if work must stop. */
    public void check() {
        if (isSpent()) {
            throw new LimitException(reason());
        }
    }

    /** Says why a spent budget stopped the work. */
    public String reason() {
        if (timeout != null && isLate()) {
            return "the time limit of "
                    + BigDecimal.valueOf(timeout.toNanos(), 6)
                            .stripTrailingZeros()
                            .toPlainString() + " ms was reached";
        }
        return cancelled != null && cancelled.getAsBoolean() ? "the query was cancelled" : "the query was interrupted";
    }

    private boolean isLate() {
        return timeout != null && System.nanoTime() - deadline >= 0;
    }
}
