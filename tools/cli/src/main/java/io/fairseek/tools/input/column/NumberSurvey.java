package io.fairseek.tools.input.column;

import io.fairseek.tools.input.row.Cell;
import io.fairseek.tools.input.value.Numeral;
import io.fairseek.tools.input.value.Trait;
import org.jspecify.annotations.Nullable;

/** Reads a column with a decimal point and with a decimal comma side by side, until a value rules one out. */
final class NumberSurvey {
    private final Numeral numeral = new Numeral();
    private NumberReading reading;
    private @Nullable NumberReading rival;

    NumberSurvey(@Nullable Character declaredMark) {
        reading = new NumberReading(declaredMark == null ? '.' : declaredMark);
        rival = declaredMark == null ? new NumberReading(',') : null;
    }

    /** Tells whether the cell is a number like those before it. If it is not, nothing changes. */
    boolean add(Cell cell) {
        NumberReading other = rival;
        if (numeral.read(cell, reading.mark())) {
            reading.add(numeral, cell);
            if (other != null) {
                if (!Trait.PUNCTUATED.in(numeral.traits()) || numeral.read(cell, other.mark())) {
                    other.add(numeral, cell);
                } else {
                    rival = null;
                }
            }
            return true;
        }
        if (other == null || !numeral.read(cell, other.mark())) {
            return false;
        }
        other.add(numeral, cell);
        reading = other;
        rival = null;
        return true;
    }

    /** Returns the one reading that is left, or that with a point if both are. */
    NumberReading reading() {
        return reading;
    }

    /** Tells whether the values differ by the mark, and none of them says which it is. */
    boolean isAmbiguous() {
        return rival != null && reading.has(Trait.PUNCTUATED);
    }

    /** Tells whether a fraction in this column shows the mark. */
    boolean provesMark() {
        return rival == null && reading.has(Trait.FRACTION);
    }

    NumberReading with(char mark) {
        return rival != null && rival.mark() == mark ? rival : reading;
    }
}
