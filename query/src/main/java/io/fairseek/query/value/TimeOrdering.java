package io.fairseek.query.value;

import io.fairseek.index.table.StoredValues;
import io.fairseek.query.syntax.Literal;
import io.fairseek.store.InvalidInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.OptionalLong;

/**
 * Orders dates and timestamps. A literal is ISO text; without a time it means midnight, and without an offset UTC.
 *
 * @param subject names what is being compared, for errors
 * @param unit the seconds between one stored number and the next
 */
record TimeOrdering(String subject, BigDecimal unit) implements Ordering {
    static final BigDecimal DAY = BigDecimal.valueOf(86_400);
    static final BigDecimal MICROSECOND = new BigDecimal("0.000001");

    private static final DateTimeFormatter ISO = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE)
            .optionalStart()
            .appendLiteral('T')
            .append(DateTimeFormatter.ISO_LOCAL_TIME)
            .optionalStart()
            .parseLenient()
            .appendOffset("+HH", "Z")
            .optionalEnd()
            .optionalEnd()
            .parseDefaulting(ChronoField.HOUR_OF_DAY, 0)
            .parseDefaulting(ChronoField.OFFSET_SECONDS, 0)
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    @Override
    public OptionalLong atLeast(Literal literal) {
        return new IntegerOrdering(subject, false, 0).atLeast(inUnits(literal));
    }

    @Override
    public OptionalLong above(Literal literal) {
        return new IntegerOrdering(subject, false, 0).above(inUnits(literal));
    }

    private Literal inUnits(Literal literal) {
        if (!(literal instanceof Literal.Text text)) {
            throw notATime(literal);
        }
        try {
            Instant moment = OffsetDateTime.parse(text.value().strip().replace(' ', 'T'), ISO)
                    .toInstant();
            return new Literal.Exact(StoredValues.seconds(moment).divide(unit, MathContext.DECIMAL128), text.place());
        } catch (DateTimeException e) {
            throw notATime(literal);
        }
    }

    private InvalidInputException notATime(Literal literal) {
        return literal.place()
                .error(subject + " holds " + (unit.compareTo(DAY) == 0 ? "dates" : "timestamps") + ", and "
                        + literal.spelling()
                        + " is not one. Write '2024-03-01' or '2024-03-01 14:30:00', in single quotes");
    }
}
