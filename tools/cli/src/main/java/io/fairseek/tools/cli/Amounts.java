package io.fairseek.tools.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the numbers that options take. */
final class Amounts {
    private static final String NUMBER = "(\\d+(?:\\.\\d+)?|\\.\\d+) ?";

    private Amounts() {}

    /** A number of bytes, where K, M, G and T are powers of 1,024. */
    static final class Size implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            Matcher parts = match(NUMBER + "(?:([kmgt])i?)?b?", text, "a size such as 512m or 4g");
            int power = parts.group(2) == null ? 0 : 1 + "kmgt".indexOf(parts.group(2));
            long bytes = (long) (Double.parseDouble(parts.group(1)) * (1L << (10 * power)));
            if (bytes == 0) {
                throw new TypeConversionException("it must be above 0");
            }
            return bytes;
        }
    }

    /** A length of time, in seconds unless it has a unit. */
    static final class Time implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            Matcher parts = match(NUMBER + "(ns|us|µs|ms|s|m|min|h|)", text, "a time such as 500ms, 2s or 5m");
            double nanos = switch (parts.group(2)) {
                case "ns" -> 1;
                case "us", "µs" -> 1e3;
                case "ms" -> 1e6;
                case "m", "min" -> 60e9;
                case "h" -> 3600e9;
                default -> 1e9;
            };
            return Duration.ofNanos((long) (Double.parseDouble(parts.group(1)) * nanos));
        }
    }

    /** A whole number from 0. */
    static final class Count implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            try {
                return Long.parseLong(
                        match("\\d+", text, "a whole number from 0").group());
            } catch (NumberFormatException _) {
                throw new TypeConversionException(text + " is too large");
            }
        }
    }

    /** A number of threads. */
    static final class Threads implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return Integer.parseInt(
                    match("[1-9]\\d{0,2}", text, "a number from 1 to 999").group());
        }
    }

    /** A number of times or things. */
    static final class Positive implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return Integer.parseInt(match("[1-9]\\d{0,7}", text, "a number from 1 to 99,999,999")
                    .group());
        }
    }

    private static Matcher match(String pattern, String text, String expected) {
        Matcher matcher = Pattern.compile(pattern).matcher(text.toLowerCase(Locale.ROOT));
        if (!matcher.matches()) {
            throw new TypeConversionException("'" + text + "' is not " + expected);
        }
        return matcher;
    }
}
