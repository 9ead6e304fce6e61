package io.fairseek.query.syntax;

import io.fairseek.store.InvalidInputException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** A value in a query. Dates and times are ISO text, read when the type of what they are compared with is known. */
public sealed interface Literal {
    Place place();

    /** Returns the same value, for errors to point at {@code place}. */
    Literal at(Place place);

    /** A finite number, exactly as written. */
    record Exact(BigDecimal value, Place place) implements Literal {
        @Override
        public Literal at(Place place) {
            return new Exact(value, place);
        }
    }

    /** NaN or an infinity. */
    record NotFinite(double value, Place place) implements Literal {
        @Override
        public Literal at(Place place) {
            return new NotFinite(value, place);
        }
    }

    /** A string. */
    record Text(String value, Place place) implements Literal {
        @Override
        public Literal at(Place place) {
            return new Text(value, place);
        }
    }

    /** TRUE or FALSE. */
    record Truth(boolean value, Place place) implements Literal {
        @Override
        public Literal at(Place place) {
            return new Truth(value, place);
        }
    }

    /** Turns a Java value into a literal. A {@code double} means the decimal that it prints as. */
    static Literal of(@Nullable Object value) {
        Place nowhere = Place.NOWHERE;
        return switch (value) {
            case null -> throw new InvalidInputException("nothing compares with null. Ask for IS NULL instead");
            case Long _, Integer _, Short _, Byte _ ->
                new Exact(BigDecimal.valueOf(((Number) value).longValue()), nowhere);
            case BigInteger number -> new Exact(new BigDecimal(number), nowhere);
            case BigDecimal number -> new Exact(number, nowhere);
            case Float number -> of(number.doubleValue());
            case Double number when Double.isFinite(number) -> new Exact(BigDecimal.valueOf(number), nowhere);
            case Double number -> new NotFinite(number, nowhere);
            case Boolean truth -> new Truth(truth, nowhere);
            case CharSequence _, Character _, LocalDate _, LocalDateTime _, Instant _ ->
                new Text(value.toString(), nowhere);
            case OffsetDateTime time -> of(time.toInstant());
            case ZonedDateTime time -> of(time.toInstant());
            default ->
                throw new InvalidInputException("a " + value.getClass().getName()
                        + " cannot be a value in a query. Use a number, a string, a boolean or a java.time value");
        };
    }

    /** Writes the value as a query would. */
    default String spelling() {
        return switch (this) {
            case Exact number -> number.value().toString();
            case NotFinite number -> Double.toString(number.value());
            case Text text -> "'" + text.value().replace("'", "''") + "'";
            case Truth truth -> truth.value() ? "TRUE" : "FALSE";
        };
    }
}
