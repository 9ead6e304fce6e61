package io.fairseek.index.write;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.table.StoredValues;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.OptionalLong;

/** Turns the Java values that a {@link TableBuilder} is given into stored numbers. */
final class JavaValues {
    private static final int MICRO_PLACES = 6;
    private static final BigDecimal LOWEST = BigDecimal.valueOf(Long.MIN_VALUE);

    private JavaValues() {}

    /** Returns the stored number of {@code value}, or nothing if {@code field} cannot hold exactly that. */
    static OptionalLong stored(Field field, Object value) {
        FieldType type = field.type();
        return switch (value) {
            case Boolean truth when type == FieldType.BOOL -> OptionalLong.of(truth ? 1 : 0);
            case LocalDate day when type == FieldType.DATE -> OptionalLong.of(day.toEpochDay());
            case Instant moment
            when type == FieldType.TIMESTAMP ->
                whole(StoredValues.seconds(moment).movePointRight(MICRO_PLACES));
            case LocalDateTime time -> stored(field, time.toInstant(ZoneOffset.UTC));
            case OffsetDateTime time -> stored(field, time.toInstant());
            case ZonedDateTime time -> stored(field, time.toInstant());
            case Number number
            when type == FieldType.FLOAT -> OptionalLong.of(StoredValues.ofDouble(number.doubleValue()));
            case Number number
            when Double.isFinite(number.doubleValue()) -> exact(field, new BigDecimal(number.toString()));
            default -> OptionalLong.empty();
        };
    }

    private static OptionalLong exact(Field field, BigDecimal number) {
        return switch (field.type()) {
            case INT -> whole(number);
            case UINT -> whole(number.add(LOWEST));
            case DECIMAL -> whole(number.movePointRight(field.scale()));
            case FLOAT, BOOL, DATE, TIMESTAMP, TEXT -> OptionalLong.empty();
        };
    }

    private static OptionalLong whole(BigDecimal number) {
        try {
            return OptionalLong.of(number.longValueExact());
        } catch (ArithmeticException fractionOrOverflow) {
            return OptionalLong.empty();
        }
    }
}
