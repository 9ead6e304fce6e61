package io.fairseek.tools.input.value;

import io.fairseek.tools.input.DateOrder;
import io.fairseek.tools.input.row.Cell;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The date in a cell, with its time of day if it has one. One instance reads cell after cell. Which number is the day
 * and which the month may be left open until the whole column has been seen.
 */
public final class Moment {
    public static final long MICROS_PER_DAY = 86_400_000_000L;

    private static final List<String> MONTHS = Arrays.stream(Month.values())
            .map(month -> month.name().toLowerCase(Locale.ROOT))
            .toList();

    private static final int SHORTEST = "1/1/24".length();
    private static final int ISO_LENGTH = "2024-01-31".length();
    private static final int LONGEST = 64;

    /** As in POSIX, two-digit years from this one on are in the 1900s. */
    private static final int CENTURY_PIVOT = 69;

    private final @Nullable DateOrder declaredOrder;
    private final boolean compact;
    private final Letters letters = new Letters();
    private final TimeOfDay time = new TimeOfDay(letters);

    private int year;

    /** The month and the day, in that order unless {@link #open}. */
    private int first;

    private int second;
    private boolean open;
    private boolean dotted;
    private boolean shortYear;
    private Cell.Kind kind = Cell.Kind.BARE;
    private long typedValue;

    /** {@code compact} admits eight digits without separators, which only a declared type tells from an integer. */
    public Moment(@Nullable DateOrder declaredOrder, boolean compact) {
        this.declaredOrder = declaredOrder;
        this.compact = compact;
    }

    /** Reads a cell, and tells whether it has the shape of a date. {@link #exists} checks it against the calendar. */
    public boolean read(Cell cell) {
        kind = cell.kind();
        open = dotted = shortYear = false;
        time.clear();
        if (!kind.hasCharacters()) {
            typedValue = cell.bits();
            return kind == Cell.Kind.DATE || kind == Cell.Kind.TIMESTAMP;
        }
        int length = cell.end() - cell.start();
        if (kind == Cell.Kind.TEXT || length < SHORTEST || length > LONGEST) {
            return false;
        }
        letters.reset(cell);
        return (readIsoDate(cell.characters(), cell.start(), length) || readDate())
                && (letters.atEnd() || (time.read() && letters.atEnd()));
    }

    /** Tells whether the calendar has this date, if its numbers are in the given order. */
    public boolean exists(boolean dayFirst) {
        int month = month(dayFirst);
        int day = day(dayFirst);
        return !kind.hasCharacters()
                || (month >= 1
                        && month <= 12
                        && day >= 1
                        && (day <= 28 || day <= Month.of(month).length(Year.isLeap(year))));
    }

    /** Tells whether the order of day and month changes the date. */
    public boolean dependsOnOrder() {
        return open && first != second;
    }

    /** Tells whether points separate the numbers, a custom that goes with putting the day first. */
    public boolean isDotted() {
        return dotted;
    }

    public boolean hasShortYear() {
        return shortYear;
    }

    public boolean hasTime() {
        return kind == Cell.Kind.TIMESTAMP || time.isPresent();
    }

    /** Tells whether there is a time of day that does not say its zone. */
    public boolean lacksZone() {
        return time.isPresent() && !time.hasZone();
    }

    /** Tells whether {@link #epochMicros} drops digits. */
    public boolean hasNanoseconds() {
        return time.hasNanoseconds();
    }

    /** Returns the microseconds since 1970 in UTC of a date that {@link #exists}. */
    public long epochMicros(boolean dayFirst) {
        return kind == Cell.Kind.TIMESTAMP ? typedValue : epochDay(dayFirst) * MICROS_PER_DAY + time.micros();
    }

    /** Returns the days since 1970 of a date that {@link #exists}, whatever its time of day. */
    public long epochDay(boolean dayFirst) {
        if (!kind.hasCharacters()) {
            return kind == Cell.Kind.DATE ? typedValue : Math.floorDiv(typedValue, MICROS_PER_DAY);
        }
        return LocalDate.of(year, month(dayFirst), day(dayFirst)).toEpochDay();
    }

    private int month(boolean dayFirst) {
        return open && dayFirst ? second : first;
    }

    private int day(boolean dayFirst) {
        return open && dayFirst ? first : second;
    }

    /** The usual case, ten characters in fixed places, without the loops of {@link #readDate}, which reads it too. */
    private boolean readIsoDate(char[] text, int at, int length) {
        if (length < ISO_LENGTH || text[at + 4] != '-' || text[at + 7] != '-') {
            return false;
        }
        int century = pair(text, at);
        int yearOfCentury = pair(text, at + 2);
        first = pair(text, at + 5);
        second = pair(text, at + 8);
        if ((century | yearOfCentury | first | second) < 0) {
            return false;
        }
        year = century * 100 + yearOfCentury;
        letters.pass(ISO_LENGTH);
        return true;
    }

    /** Returns the value of two digits, or -1. */
    private static int pair(char[] text, int at) {
        char tens = (char) (text[at] - '0');
        char ones = (char) (text[at + 1] - '0');
        return tens <= 9 && ones <= 9 ? tens * 10 + ones : -1;
    }

    private boolean readDate() {
        int lead = letters.number();
        int leadDigits = letters.digitCount();
        if (leadDigits == 0) {
            return readMonthDayYear();
        }
        if (leadDigits == 8) {
            return compact && takeCompact(lead);
        }
        char separator = letters.take();
        if (separator != '-' && separator != '/' && separator != '.' && separator != ' ') {
            return false;
        }
        boolean yearFirst = leadDigits == 4 || (leadDigits == 2 && declaredOrder == DateOrder.YEAR_FIRST);
        int middle = letters.number();
        if (letters.digitCount() == 0) {
            return leadDigits <= 2 && readMonthYear(lead);
        }
        boolean padded = leadDigits == 2 && letters.digitCount() == 2;
        if (letters.digitCount() > 2 || separator == ' ' || !letters.accept(separator)) {
            return false;
        }
        if (yearFirst) {
            first = middle;
            second = letters.number();
            return letters.digitCount() <= 2 && takeYear(lead, leadDigits);
        }
        first = lead;
        second = middle;
        open = true;
        dotted = separator == '.';
        // 1.2.10 is a version far more often than a date.
        return leadDigits <= 2 && readYear() && (!shortYear || padded || separator == '/' || declaredOrder != null);
    }

    /** Reads the like of "Jan 31, 2024". */
    private boolean readMonthDayYear() {
        if (!readMonthName()) {
            return false;
        }
        second = letters.number();
        return letters.digitCount() <= 2 && letters.skip(", -/") && readYear();
    }

    /** Reads the rest of the like of "31 Jan 2024". */
    private boolean readMonthYear(int day) {
        second = day;
        letters.accept(' ');
        return readMonthName() && readYear();
    }

    private boolean readMonthName() {
        for (int month = 0; month < MONTHS.size(); month++) {
            if (letters.acceptPrefix(MONTHS.get(month), 3)) {
                first = month + 1;
                return letters.skip(".,-/ ");
            }
        }
        return false;
    }

    private boolean readYear() {
        int number = letters.number();
        return takeYear(number, letters.digitCount());
    }

    private boolean takeYear(int number, int digits) {
        shortYear = digits == 2;
        year = shortYear ? number + (number < CENTURY_PIVOT ? 2000 : 1900) : number;
        return shortYear || digits == 4;
    }

    private boolean takeCompact(int digits) {
        open = declaredOrder != null && declaredOrder != DateOrder.YEAR_FIRST;
        int monthAndDay = open ? digits / 10_000 : digits % 10_000;
        year = open ? digits % 10_000 : digits / 10_000;
        first = monthAndDay / 100;
        second = monthAndDay % 100;
        return true;
    }
}
