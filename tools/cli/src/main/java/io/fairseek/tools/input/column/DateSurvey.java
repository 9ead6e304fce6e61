package io.fairseek.tools.input.column;

import io.fairseek.tools.input.DateOrder;
import io.fairseek.tools.input.row.Cell;
import io.fairseek.tools.input.value.Moment;
import org.jspecify.annotations.Nullable;

/** Reads a column with the day first and with the month first side by side, until a date rules one out. */
final class DateSurvey {
    private final @Nullable DateOrder declaredOrder;
    private final Moment moment;
    private @Nullable Example notDayFirst;
    private @Nullable Example notMonthFirst;
    private @Nullable Example ambiguous;
    private @Nullable Example shortYear;
    private @Nullable Example nanoseconds;
    private boolean alwaysDotted = true;
    private boolean hasTime;
    private boolean lacksZone;

    DateSurvey(@Nullable DateOrder declaredOrder, boolean compact) {
        this.declaredOrder = declaredOrder;
        this.moment = new Moment(declaredOrder, compact);
    }

    /** Tells whether the cell is a date like those before it. If it is not, nothing changes. */
    boolean add(Cell cell) {
        if (!moment.read(cell) || !(moment.dependsOnOrder() ? addToOrders(cell) : moment.exists(true))) {
            return false;
        }
        hasTime |= moment.hasTime();
        lacksZone |= moment.lacksZone();
        if (shortYear == null && moment.hasShortYear()) {
            shortYear = Example.of(cell);
        }
        if (nanoseconds == null && moment.hasNanoseconds()) {
            nanoseconds = Example.of(cell);
        }
        return true;
    }

    boolean hasTime() {
        return hasTime;
    }

    /** Returns a time that is finer than a timestamp holds, if there is one. */
    @Nullable
    Example nanoseconds() {
        return nanoseconds;
    }

    /** Settles the order of day and month, or throws an error that asks for it. */
    boolean isDayFirst(String column) {
        String asText = ", or --type " + column + "=text";
        if (shortYear != null && declaredOrder == null) {
            throw shortYear.error(
                    column,
                    "has no four-digit year, so it can be read in several ways;" + " pass --date-format dmy, mdy or ymd"
                            + asText);
        }
        if (declaredOrder == DateOrder.DAY_FIRST || declaredOrder == DateOrder.MONTH_FIRST) {
            Example contrary = declaredOrder == DateOrder.DAY_FIRST ? notDayFirst : notMonthFirst;
            if (contrary != null) {
                throw contrary.error(column, "is no date in the order of --date-format; change that" + asText);
            }
            return declaredOrder == DateOrder.DAY_FIRST;
        }
        if (ambiguous != null && notDayFirst == null && notMonthFirst == null && !alwaysDotted) {
            throw ambiguous.error(
                    column,
                    "may have the day or the month first, and no other row tells which;"
                            + " pass --date-format dmy or --date-format mdy" + asText);
        }
        return notDayFirst == null;
    }

    /** Says what was assumed about the spelling, or returns "" if nothing was. */
    String spelling(boolean dayFirst) {
        boolean ordered = ambiguous != null || notDayFirst != null || notMonthFirst != null;
        String order = !ordered ? "" : dayFirst ? "day first" : "month first";
        return !lacksZone ? order : ordered ? order + ", taken as UTC" : "taken as UTC";
    }

    private boolean addToOrders(Cell cell) {
        boolean dayFirst = notDayFirst == null && moment.exists(true);
        boolean monthFirst = notMonthFirst == null && moment.exists(false);
        if (dayFirst && monthFirst && ambiguous == null) {
            ambiguous = Example.of(cell);
        } else if (dayFirst && !monthFirst && notMonthFirst == null) {
            notMonthFirst = Example.of(cell);
        } else if (monthFirst && !dayFirst && notDayFirst == null) {
            notDayFirst = Example.of(cell);
        }
        alwaysDotted &= moment.isDotted() || !(dayFirst || monthFirst);
        return dayFirst || monthFirst;
    }
}
