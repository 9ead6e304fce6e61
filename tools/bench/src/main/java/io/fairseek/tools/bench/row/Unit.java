package io.fairseek.tools.bench.row;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** What a figure is measured in, and how to write it to three digits. */
public enum Unit {
    NANOSECONDS(1000, " ns", " µs", " ms", " s"),
    BYTES(1024, " B", " KiB", " MiB", " GiB"),
    NUMBER(1, ""),
    RATIO(1, "×");

    private static final MathContext DIGITS = new MathContext(3);

    private final int step;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> suffixes;

    Unit(int step, String... suffixes) {
        this.step = step;
        this.suffixes = List.of(suffixes);
    }

    /** Writes {@code value} in the largest multiple of this unit that it fills. */
    public String format(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        int scale = 0;
        for (; value >= step && scale < suffixes.size() - 1; scale++) {
            value /= step;
        }
        BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
        String digits = String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
        return digits + suffixes.get(scale);
    }
}
