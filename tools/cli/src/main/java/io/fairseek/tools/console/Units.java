package io.fairseek.tools.console;

import java.util.Locale;

/** Sizes and times as people read them. */
public final class Units {
    private static final String[] BYTES = {"KiB", "MiB", "GiB", "TiB", "PiB", "EiB"};

    private Units() {}

    public static String bytes(long bytes) {
        if (bytes < 1024) {
            return bytes + " B";
        }
        int power = (Long.SIZE - 1 - Long.numberOfLeadingZeros(bytes)) / 10;
        return rounded((double) bytes / (1L << (10 * power)), BYTES[power - 1]);
    }

    public static String time(long nanos) {
        if (nanos < 1_000_000) {
            return rounded(nanos / 1e3, "µs");
        }
        return nanos < 1_000_000_000 ? rounded(nanos / 1e6, "ms") : rounded(nanos / 1e9, "s");
    }

    private static String rounded(double amount, String unit) {
        return String.format(Locale.ROOT, amount < 100 ? "%.1f %s" : "%.0f %s", amount, unit);
    }
}
