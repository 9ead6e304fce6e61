package io.fairseek.tools.input;

import java.util.Locale;

/** Pieces of the messages and notes about input. */
public final class Wording {
    private static final int LONGEST_QUOTATION = 60;

    private Wording() {}

    /** Returns text from a file in quotes, cut short and with nothing in it that a terminal would act on. */
    public static String quote(String text) {
        StringBuilder quotation = new StringBuilder("'");
        text.codePoints().limit(LONGEST_QUOTATION).forEach(point -> {
            if (point == '\t' || point == '\n' || point == '\r') {
                quotation.append(point == '\t' ? "\\t" : point == '\n' ? "\\n" : "\\r");
            } else if (Character.isISOControl(point) || Character.getType(point) == Character.FORMAT) {
                quotation.append(String.format(Locale.ROOT, "\\u%04x", point));
            } else {
                quotation.appendCodePoint(point);
            }
        });
        boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTATION;
        return quotation.append(cut ? "...'" : "'").toString();
    }

    /** Returns a count with its noun, such as "1 row" or "1,200 rows". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
