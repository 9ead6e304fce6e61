package io.fairseek.query.value;

import io.fairseek.query.syntax.Literal;
import io.fairseek.store.InvalidInputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalLong;

/**
 * Orders integers and decimals exactly, whatever the literal's size or number of places.
 *
 * @param subject names what is being compared, for errors
 * @param unsigned whether values are stored with the sign bit flipped
 * @param scale how many of a stored number's digits are decimal places
 */
public record IntegerOrdering(String subject, boolean unsigned, int scale) implements Ordering {
    private static final BigDecimal LOWEST = BigDecimal.valueOf(Long.MIN_VALUE);
    private static final BigDecimal HIGHEST = BigDecimal.valueOf(Long.MAX_VALUE);

    @Override
    public OptionalLong atLeast(Literal literal) {
        return saturate(stored(literal).setScale(0, RoundingMode.CEILING));
    }

    @Override
    public OptionalLong above(Literal literal) {
        return saturate(stored(literal).setScale(0, RoundingMode.FLOOR).add(BigDecimal.ONE));
    }

    private BigDecimal stored(Literal literal) {
        if (literal instanceof Literal.Exact number) {
            BigDecimal unscaled = number.value().movePointRight(scale);
            return unsigned ? unscaled.add(LOWEST) : unscaled;
        }
        if (literal instanceof Literal.NotFinite number) {
            return (number.value() < 0 ? LOWEST : HIGHEST).multiply(BigDecimal.TWO);
        }
        throw notANumber(subject, literal);
    }

    static InvalidInputException notANumber(String subject, Literal literal) {
        return literal.place()
                .error(subject + " holds numbers, so it cannot be compared with " + literal.spelling()
                        + ". Write a number without quotes");
    }

    private static OptionalLong saturate(BigDecimal whole) {
        return whole.compareTo(HIGHEST) > 0
                ? OptionalLong.empty()
                : OptionalLong.of(whole.max(LOWEST).longValueExact());
    }
}
