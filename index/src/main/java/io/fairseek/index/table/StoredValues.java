package io.fairseek.index.table;

import io.fairseek.index.Field;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Every value but text is stored as a number whose signed order is the order of the values. */
public final class StoredValues {
    public static final long MICROS_PER_SECOND = 1_000_000;

    private static final int NANOS_PER_MICRO = 1_000;

    private StoredValues() {}

    /** Stores both zeros as one number, and every NaN as one that is above infinity. */
    public static long ofDouble(double value) {
        return flipNegative(Double.doubleToLongBits(value + 0.0));
    }

    public static double toDouble(long stored) {
        return Double.longBitsToDouble(flipNegative(stored));
    }

    /** Returns the Java value that a number of {@code field} stands for. */
    public static Object decode(Field field, long stored) {
        return switch (field.type()) {
            case INT -> stored;
            case UINT -> BigInteger.valueOf(stored).subtract(BigInteger.valueOf(Long.MIN_VALUE));
            case FLOAT -> toDouble(stored);
            case DECIMAL -> BigDecimal.valueOf(stored, field.scale());
            case BOOL -> stored != 0;
            case DATE -> LocalDate.ofEpochDay(stored);
            case TIMESTAMP ->
                LocalDateTime.ofEpochSecond(
                        Math.floorDiv(stored, MICROS_PER_SECOND),
                        (int) Math.floorMod(stored, MICROS_PER_SECOND) * NANOS_PER_MICRO,
                        ZoneOffset.UTC);
            case TEXT -> throw new IllegalArgumentException("text is stored in a dictionary");
        };
    }

    /** Returns a moment as seconds since 1970 in UTC, exactly. */
    public static BigDecimal seconds(Instant moment) {
        return BigDecimal.valueOf(moment.getEpochSecond()).add(BigDecimal.valueOf(moment.getNano(), 9));
    }

    /** The bits of negative doubles ascend as the numbers descend. */
    private static long flipNegative(long bits) {
        return bits ^ ((bits >> (Long.SIZE - 1)) >>> 1);
    }
}
