package io.fairseek.tools.output;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;

/** The one spelling of each value, which a build reads back as the same value. */
final class Values {
    /** Between these, a floating-point number is easier to read without an exponent. */
    private static final double SMALLEST_PLAIN = 1e-6;

    private static final double LARGEST_PLAIN = 1e16;

    private Values() {}

    /** Spells text, a number, a boolean, a date or a time. */
    static String spell(Object value) {
        return switch (value) {
            case String text -> text;
            case Double number -> spell(number.doubleValue());
            case BigDecimal number -> number.toPlainString();
            case LocalDateTime time -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
            default -> value.toString();
        };
    }

    private static String spell(double number) {
        String shortest = Double.toString(number);
        if (!shortest.contains("E") || Math.abs(number) < SMALLEST_PLAIN || Math.abs(number) >= LARGEST_PLAIN) {
            return shortest;
        }
        String plain = new BigDecimal(shortest).stripTrailingZeros().toPlainString();
        return plain.contains(".") ? plain : plain + ".0";
    }
}
