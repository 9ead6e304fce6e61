package io.fairseek.tools.console;

import java.util.HexFormat;

/** Makes text that came from a file or a store safe to show: no terminal acts on the result. */
public final class Printable {
    private Printable() {}

    /** Tells whether {@code c} is a control character, or one that reorders the text around it. */
    public static boolean isControl(char c) {
        return c < ' ' || (c >= 0x7f && (c <= 0x9f || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069)));
    }

    /** Spells out every control character. */
    public static String line(String text) {
        return escape(text, "", "");
    }

    /** Spells out every control character but the line feed. */
    public static String lines(String text) {
        return escape(text, "", "\n");
    }

    /** Spells out the control characters that are not {@code spared}, and puts a backslash before the {@code special}. */
    public static String escape(String text, String special, String spared) {
        StringBuilder escaped = null;
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isControl(c) ? spared.indexOf(c) < 0 : special.indexOf(c) >= 0) {
                escaped = escaped == null ? new StringBuilder() : escaped;
                escaped.append(text, copied, i).append('\\').append(spelling(c));
                copied = i + 1;
            }
        }
        return escaped == null
                ? text
                : escaped.append(text, copied, text.length()).toString();
    }

    /** Returns what follows the backslash, as JSON has it. */
    private static String spelling(char c) {
        return switch (c) {
            case '\t' -> "t";
            case '\n' -> "n";
            case '\r' -> "r";
            default -> isControl(c) ? "u" + HexFormat.of().toHexDigits(c) : String.valueOf(c);
        };
    }
}
