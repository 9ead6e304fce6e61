package io.fairseek.tools.input.column;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.store.InvalidInputException;
import io.fairseek.tools.input.DateOrder;
import io.fairseek.tools.input.Wording;
import io.fairseek.tools.input.row.Cell;
import io.fairseek.tools.input.row.Row;
import io.fairseek.tools.input.value.Moment;
import io.fairseek.tools.input.value.Numeral;
import io.fairseek.tools.input.value.Words;
import org.jspecify.annotations.Nullable;

/** Converts the cells of one column to values of one field. A cell that does not fit is an error, never rounded. */
public final class Decoder {
    private final Field field;
    private final FieldType type;
    private final Spelling spelling;
    private final String advice;
    private final Numeral numeral = new Numeral();
    private final Moment moment;

    Decoder(Field field, Spelling spelling, @Nullable DateOrder declaredOrder, String advice) {
        this.field = field;
        this.type = field.type();
        this.spelling = spelling;
        this.advice = advice;
        this.moment = new Moment(declaredOrder, true);
    }

    public FieldType type() {
        return type;
    }

    /** Says how the values were written, such as "decimal comma", or returns "" if plainly. */
    public String spelling() {
        return spelling.description();
    }

    public boolean isNull(Cell cell) {
        return type != FieldType.TEXT && (cell.isEmpty() || Words.marksNull(cell));
    }

    /** Returns the cell of a column that must have exactly one value in each row, as keys and weights must. */
    public Cell onlyValue(Row row, Column column) {
        Cell found = null;
        for (int i = 0; i < row.size(); i++) {
            Cell cell = row.cell(i);
            if (cell.column() == column.index()) {
                if (found != null) {
                    throw row.error("column " + Wording.quote(column.name())
                            + " has several values, and needs exactly one; choose another column");
                }
                found = cell;
            }
        }
        if (found == null || isNull(found)) {
            String marker = found == null || found.isEmpty() ? "" : " (" + Wording.quote(found.text()) + " is null)";
            throw row.error("column " + Wording.quote(column.name()) + " has no value" + marker
                    + ", and needs one in every row; fill it in or remove the row");
        }
        return found;
    }

    /** Returns an integer, an unscaled decimal, the days of a date or the microseconds of a timestamp. */
    public long toLong(Cell cell) {
        if (type == FieldType.DATE || type == FieldType.TIMESTAMP) {
            return toTime(cell);
        }
        if (!numeral.read(cell, spelling.decimalMark()) || !numeral.fits(field.scale(), type == FieldType.UINT)) {
            throw misfit(cell);
        }
        return numeral.exact();
    }

    public double toDouble(Cell cell) {
        if (!numeral.read(cell, spelling.decimalMark())) {
            throw misfit(cell);
        }
        return numeral.toDouble();
    }

    public boolean toBoolean(Cell cell) {
        if (Words.meansYes(cell) || Words.meansNo(cell)) {
            return Words.meansYes(cell);
        }
        if (cell.kind() != Cell.Kind.EXACT || cell.scale() != 0 || cell.bits() >>> 1 != 0) {
            throw misfit(cell);
        }
        return cell.bits() == 1;
    }

    private long toTime(Cell cell) {
        boolean dayFirst = spelling.dayFirst();
        if (!moment.read(cell) || !moment.exists(dayFirst)) {
            throw misfit(cell);
        }
        if (type == FieldType.TIMESTAMP) {
            return moment.epochMicros(dayFirst);
        }
        long day = moment.epochDay(dayFirst);
        if (moment.hasTime() && moment.epochMicros(dayFirst) != day * Moment.MICROS_PER_DAY) {
            throw misfit(cell);
        }
        return day;
    }

    private InvalidInputException misfit(Cell cell) {
        String scale =
                type == FieldType.DECIMAL ? " with " + Wording.count(field.scale(), "digit") + " after the point" : "";
        return Example.of(cell).error(field.name(), "does not fit the type " + type + scale + "; " + advice);
    }
}
