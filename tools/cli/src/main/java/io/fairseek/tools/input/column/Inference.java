package io.fairseek.tools.input.column;

import static java.util.stream.Collectors.toSet;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.KeyType;
import io.fairseek.tools.input.ReadOptions;
import io.fairseek.tools.input.column.Column.Family;
import io.fairseek.tools.input.row.Heading;
import io.fairseek.tools.input.value.Trait;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns what a survey saw into types and decoders. It notes each guess, and throws where it would have to gamble. */
public final class Inference {
    private final ReadOptions options;
    private final boolean commaSeparated;
    private final boolean semicolonSeparated;

    /** The decimal marks that some column shows beyond doubt. */
    private final Set<Character> provenMarks;

    Inference(List<Column> columns, String delimiters, ReadOptions options) {
        this.options = options;
        this.commaSeparated = delimiters.indexOf(',') >= 0;
        this.semicolonSeparated = delimiters.indexOf(';') >= 0;
        this.provenMarks = columns.stream()
                .filter(column ->
                        column.family() == Family.NUMBER && column.numbers().provesMark())
                .map(column -> column.numbers().reading().mark())
                .collect(toSet());
    }

    /** Returns the narrowest field that loses nothing of a column. */
    public Field field(Column column) {
        Heading heading = column.heading();
        if (column.isEmpty() && heading.type() != null) {
            return new Field(column.name(), heading.type(), heading.scale());
        }
        FieldType type = switch (column.family()) {
            case NUMBER -> numberType(column);
            case DATE -> dateType(column);
            case BOOL -> FieldType.BOOL;
            case UNKNOWN, TEXT -> FieldType.TEXT;
        };
        if (type == FieldType.TEXT) {
            noteText(column);
        }
        return field(column, type);
    }

    /** Returns the field of a declared type, with the scale that the column needs. */
    public Field field(Column column, FieldType type) {
        return new Field(
                column.name(), type, type == FieldType.DECIMAL ? reading(column).scale() : 0);
    }

    /** Returns the type of a column's values as keys. Only plain integers are integer keys. */
    public KeyType keyType(Column column) {
        if (column.family() != Family.NUMBER) {
            noteSlip(column, "is no integer, so the keys are text; mend it, or name it with --null");
            return column.isEmpty() && column.heading().type() != FieldType.TEXT ? KeyType.INT64 : KeyType.TEXT;
        }
        NumberReading reading = reading(column);
        if (reading.has(Trait.APPROXIMATE) || reading.has(Trait.FRACTION)) {
            boolean rounded = reading.has(Trait.APPROXIMATE);
            note(
                    column,
                    reading.example(rounded ? Trait.APPROXIMATE : Trait.FRACTION),
                    "is not written as an integer, so the keys are text"
                            + (rounded
                                    ? ", and may have been rounded on export"
                                    : "; --key-type int64 reads whole numbers, and a relation's weights need --weight"));
            return KeyType.TEXT;
        }
        Trait obstacle = obstacle(reading);
        if (obstacle != null) {
            note(
                    column,
                    reading.example(obstacle),
                    complaint(obstacle) + ", so the keys are text; --key-type sets another type");
            return KeyType.TEXT;
        }
        return reading.type() == FieldType.UINT ? KeyType.UINT64 : KeyType.INT64;
    }

    /** Tells whether the numbers of a column are all written as integers. */
    public boolean isIntegral(Column column) {
        NumberReading reading = reading(column);
        return !reading.has(Trait.FRACTION) && !reading.has(Trait.APPROXIMATE);
    }

    /** Returns a decoder of a column as a field. {@code advice} ends the error for a value that does not fit. */
    public Decoder decoder(Column column, Field field, String advice) {
        Spelling spelling = switch (field.type()) {
            case INT, UINT, FLOAT, DECIMAL -> numberSpelling(column);
            case DATE, TIMESTAMP -> dateSpelling(column);
            case BOOL, TEXT -> new Spelling('.', true, "");
        };
        return new Decoder(field, spelling, options.dateOrder(), advice);
    }

    /** Returns a decoder of a column as keys. */
    public Decoder keyDecoder(Column column, KeyType type) {
        NumberReading reading = column.numbers().reading();
        if (type != KeyType.TEXT
                && reading.has(Trait.APPROXIMATE)
                && column.heading().type() != FieldType.FLOAT) {
            throw reading.example(Trait.APPROXIMATE)
                    .error(
                            column.name(),
                            "is not written as an integer, so digits of the key"
                                    + " may be lost; export the column as whole numbers, or pass --key-type text");
        }
        String advice = "mend it, or choose among --key-type int64, uint64 and text when the name is first built";
        return decoder(column, new Field(column.name(), fieldType(type), 0), advice);
    }

    /** Returns the type of the field that holds keys as values. */
    public static FieldType fieldType(KeyType type) {
        return switch (type) {
            case INT64 -> FieldType.INT;
            case UINT64 -> FieldType.UINT;
            case TEXT -> FieldType.TEXT;
        };
    }

    private FieldType numberType(Column column) {
        NumberReading reading = reading(column);
        Trait obstacle = obstacle(reading);
        if (obstacle == null && reading.type() == FieldType.UINT && !reading.has(Trait.UNSIGNED)) {
            obstacle = Trait.ABOVE_SIGNED;
        }
        if (obstacle == null) {
            return reading.type();
        }
        FieldType forced = reading.has(Trait.HUGE) ? FieldType.FLOAT : reading.type();
        note(
                column,
                reading.example(obstacle),
                complaint(obstacle) + ", so the column is text; --type " + column.name() + "=" + forced
                        + " reads it as numbers");
        return FieldType.TEXT;
    }

    /** Points between groups of three digits are also how addresses and codes are written. */
    private @Nullable Trait obstacle(NumberReading reading) {
        boolean commaShown = reading.has(Trait.FRACTION)
                || semicolonSeparated
                || provenMarks.contains(',')
                || options.decimalMark() != null;
        boolean onlyPoints = reading.mark() == ',' && reading.has(Trait.PUNCTUATED) && !commaShown;
        return onlyPoints ? Trait.PUNCTUATED : reading.obstacle();
    }

    private static String complaint(Trait obstacle) {
        return switch (obstacle) {
            case LEADING_ZERO -> "has a leading zero";
            case HUGE -> "is too large for 64 bits";
            case ABOVE_SIGNED -> "is too large for a signed 64-bit integer";
            case PRECISE -> "has more digits than a float or a decimal would keep";
            default -> "may be a code and not a quantity";
        };
    }

    /**
     * Chooses the decimal mark. Where a column leaves it open, as {@code 1.234} does, the other columns decide, and
     * then the delimiter: commas go with a decimal point, and semicolons with either mark.
     */
    private NumberReading reading(Column column) {
        NumberSurvey numbers = column.numbers();
        NumberReading point = numbers.reading();
        if (!numbers.isAmbiguous()) {
            return point;
        }
        if (provenMarks.equals(Set.of('.')) || (provenMarks.equals(Set.of(',')) && !commaSeparated)) {
            return numbers.with(provenMarks.iterator().next());
        }
        boolean customary = !point.has(Trait.GROUPED) || (commaSeparated && !point.has(Trait.FRACTION));
        if (!provenMarks.isEmpty() || semicolonSeparated || !customary) {
            throw point.example(Trait.PUNCTUATED)
                    .error(
                            column.name(),
                            "may have a decimal mark or a thousands separator, and no other row tells which;"
                                    + " pass --decimal-mark point or --decimal-mark comma, or --type " + column.name()
                                    + "=text");
        }
        if (point.has(Trait.GROUPED) || !commaSeparated) {
            note(
                    column,
                    point.example(Trait.PUNCTUATED),
                    "was read by the custom of a decimal point; if that is wrong, pass --decimal-mark comma");
        }
        return point;
    }

    private Spelling numberSpelling(Column column) {
        NumberReading reading = reading(column);
        boolean decimalComma = reading.mark() == ',' && reading.has(Trait.FRACTION);
        if (decimalComma && !semicolonSeparated && options.decimalMark() == null) {
            note(
                    column,
                    reading.example(Trait.FRACTION),
                    "was read with a decimal comma; if it is a list, pass --split " + column.name() + "=,");
        }
        String groups = reading.has(Trait.GROUPED) ? "thousands separators" : "";
        return new Spelling(
                reading.mark(),
                true,
                !decimalComma ? groups : groups.isEmpty() ? "decimal comma" : "decimal comma, " + groups);
    }

    private FieldType dateType(Column column) {
        Example nanoseconds = column.dates().nanoseconds();
        if (nanoseconds != null) {
            note(
                    column,
                    nanoseconds,
                    "is finer than the microseconds of a timestamp, so the column is text; --type " + column.name()
                            + "=timestamp drops the nanoseconds");
            return FieldType.TEXT;
        }
        return column.dates().hasTime() ? FieldType.TIMESTAMP : FieldType.DATE;
    }

    private Spelling dateSpelling(Column column) {
        DateSurvey dates = column.dates();
        if (dates.nanoseconds() != null) {
            note(column, dates.nanoseconds(), "loses its nanoseconds as a timestamp");
        }
        boolean dayFirst = dates.isDayFirst(column.name());
        return new Spelling('.', dayFirst, dates.spelling(dayFirst));
    }

    private void noteText(Column column) {
        noteSlip(column, "is unlike the other values, so the column is text; mend it, or name it with --null");
        Example amount = column.amount();
        if (amount != null) {
            note(
                    column,
                    amount,
                    "has a currency or a unit, so the column is text; remove that to compare it as a number");
        }
        Example marker = column.marker();
        if (marker != null) {
            note(
                    column,
                    marker,
                    "stays text, because the column is text; --null " + marker.quotation() + " makes it null");
        }
    }

    private void noteSlip(Column column, String predicate) {
        Example slip = column.slip();
        if (slip != null) {
            note(column, slip, predicate);
        }
    }

    private void note(Column column, Example example, String predicate) {
        options.note(example.says(column.name(), predicate));
    }
}
