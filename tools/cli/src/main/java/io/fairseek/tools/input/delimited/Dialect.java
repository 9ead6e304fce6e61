package io.fairseek.tools.input.delimited;

import io.fairseek.tools.input.Wording;

/**
 * How a file's characters are cut into cells.
 *
 * @param facts whether {@code #} starts a comment, and a run of blanks is one delimiter
 */
record Dialect(char delimiter, Quoting quoting, boolean facts) {
    enum Quoting {
        STRICT,
        /** Blanks may stand between a delimiter and a quote. This needs the slower of FastCSV's parsers. */
        PADDED,
        /** Quotes are ordinary characters. */
        NONE
    }

    Dialect with(Quoting other) {
        return new Dialect(delimiter, other, facts);
    }

    boolean collapsesBlanks() {
        return facts && delimiter == ' ';
    }

    String delimiterName() {
        return switch (delimiter) {
            case ',' -> "commas";
            case ';' -> "semicolons";
            case '\t' -> "tabs";
            case ' ' -> "blanks";
            default -> Wording.quote(String.valueOf(delimiter));
        };
    }
}
