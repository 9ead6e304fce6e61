package io.fairseek.query;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The rows of {@link Query#select} or {@link Groups#rows}, one at a time. For one thread at a time.
 *
 * <p>Columns are numbered from 0. It reads one commit throughout, and lets go of it when the rows run out, when it is
 * closed, or failing both when it is collected.
 */
public final class Rows implements AutoCloseable {
    private final Run run;
    private final RowSource source;
    private final Cleaner.Cleanable release;
    private final @Nullable Object[] row;
    private boolean onRow;
    private boolean ended;
    private boolean closed;

    private Rows(Run run, RowSource source) {
        this.run = run;
        this.source = source;
        this.release = run.closeWith(this, source::close);
        this.row = new Object[source.columns().size()];
    }

    /** Takes over {@code run}, closing it if its rows cannot be opened. */
    static Rows of(Run run, Function<Run, RowSource> opener) {
        try {
            return new Rows(run, run.guarded(opener));
        } catch (RuntimeException | Error e) {
            run.close();
            throw e;
        }
    }

    /** Spells a value that {@link #get} returned: numbers in full, dates and times as ISO text, lists in brackets. */
    public static String spell(Object value) {
        return switch (value) {
            case BigDecimal decimal -> decimal.toPlainString();
            case Double number -> spellDouble(number);
            case LocalDateTime time -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
            case List<?> values -> values.stream().map(Rows::spell).collect(Collectors.joining(", ", "[", "]"));
            default -> value.toString();
        };
    }

    /** Returns the heading and the type of each column. */
    public List<Field> columns() {
        return source.columns();
    }

    /**
     * Works for at most {@code steps} steps, as {@link Keys#advance} does, and returns whether {@link #next()} can now
     * answer without more searching. The current row stays as it is.
     */
    public boolean advance(long steps) {
        return !isUnfinished() || read(_ -> stepFor(steps));
    }

    /**
     * Moves to the next row, and returns whether there is one.
     *
     * @throws StoppedException at the deadline, cancellation or interrupt of a query that selects
     */
    public boolean next() {
        onRow = false;
        onRow = isUnfinished() && read(_ -> stepFor(Long.MAX_VALUE) && source.next(row));
        if (!onRow) {
            ended = true;
            release.clean();
        }
        return onRow;
    }

    /**
     * Returns a value of the current row, or null. By the column's type it is a {@code Long} ({@code INT}), a {@code
     * BigInteger} ({@code UINT}, and any sum of integers), a {@code Double}, a {@code BigDecimal}, a {@code Boolean}, a
     * {@code LocalDate}, a {@code LocalDateTime} in UTC or a {@code String}. Where any key has several values in a
     * selected field, every key that has one gets an ascending {@code List}.
     */
    public @Nullable Object get(int column) {
        if (!onRow) {
            throw new IllegalStateException("there is no current row: next() must have returned true");
        }
        return row[column];
    }

    /** Returns whether the current row has no value in {@code column}. */
    public boolean isNull(int column) {
        return get(column) == null;
    }

    /**
     * Returns an integer, a count or a sum of integers; an unsigned one as {@link Long#parseUnsignedLong(String)} gives it.
     *
     * @throws ArithmeticException if it is a sum that does not fit
     */
    public long getLong(int column) {
        if (!(get(column) instanceof BigInteger large)) {
            return get(column, Long.class);
        }
        boolean unsigned = columns().get(column).type() == FieldType.UINT && large.bitLength() <= Long.SIZE;
        return unsigned ? large.longValue() : large.longValueExact();
    }

    /** Returns any number, as the nearest double. */
    public double getDouble(int column) {
        return get(column, Number.class).doubleValue();
    }

    /** Returns a truth value. */
    public boolean getBoolean(int column) {
        return get(column, Boolean.class);
    }

    /** Returns any value as {@link #spell} writes it, or null. */
    public @Nullable String getText(int column) {
        Object value = get(column);
        return value == null ? null : spell(value);
    }

    /** Returns a value as one of the classes that {@link #get(int)} lists, and throws if it is null or of another. */
    public <T> T get(int column, Class<T> type) {
        Object value = get(column);
        if (!type.isInstance(value)) {
            throw new IllegalStateException(columns().get(column).name() + " is "
                    + (value == null ? "null" : "a " + value.getClass().getSimpleName()) + " here, not a "
                    + type.getSimpleName());
        }
        return type.cast(value);
    }

    /** Returns the values of the current row, in a list of their own. */
    public List<@Nullable Object> values() {
        List<@Nullable Object> values = new ArrayList<>();
        for (int column = 0; column < row.length; column++) {
            values.add(get(column));
        }
        return values;
    }

    @Override
    public void close() {
        closed = true;
        onRow = false;
        release.clean();
    }

    private boolean stepFor(long steps) {
        for (long step = 0; step < steps && !source.isReady(); step++) {
            source.step();
        }
        return source.isReady();
    }

    /** Returns whether the rows have not run out, and throws if they were closed. */
    private boolean isUnfinished() {
        if (closed) {
            throw new IllegalStateException("these rows are closed");
        }
        return !ended;
    }

    private boolean read(Function<Run, Boolean> work) {
        try {
            return run.guarded(work);
        } catch (RuntimeException e) {
            close();
            throw e;
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    /** Writes the shortest digits that read back as {@code number}, with an exponent only where it is tiny or huge. */
    private static String spellDouble(double number) {
        String shortest = Double.toString(number);
        if (!shortest.contains("E") || Math.abs(number) < 1e-7 || Math.abs(number) >= 1e16) {
            return shortest;
        }
        BigDecimal digits = new BigDecimal(shortest).stripTrailingZeros();
        return digits.setScale(Math.max(1, digits.scale())).toPlainString();
    }
}
