package io.fairseek.tools.input;

import io.fairseek.store.InvalidInputException;
import java.util.Locale;

/** The order in which a date gives its day, month and year. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST;

    /** Takes the order from a pattern such as {@code dmy}, {@code MM/dd/yyyy} or {@code %d.%m.%Y %H:%M}. */
    static DateOrder of(String pattern) {
        String letters = pattern.toLowerCase(Locale.ROOT).replace("%b", "m").replace("%e", "d");
        if (letters.equals("iso")) {
            return YEAR_FIRST;
        }
        int day = letters.indexOf('d');
        int month = letters.indexOf('m');
        int year = letters.indexOf('y');
        if (0 <= day && day < month && month < year) {
            return DAY_FIRST;
        }
        if (0 <= month && month < day && day < year) {
            return MONTH_FIRST;
        }
        if (0 <= year && year < month && month < day) {
            return YEAR_FIRST;
        }
        throw new InvalidInputException("--date-format " + Wording.quote(pattern)
                + " is not understood; use dmy, mdy, ymd or a pattern such as dd/MM/yyyy");
    }
}
