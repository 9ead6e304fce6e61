package io.fairseek.tools.input.column;

import io.fairseek.index.FieldType;
import io.fairseek.tools.input.ReadOptions;
import io.fairseek.tools.input.row.Cell;
import io.fairseek.tools.input.row.Heading;
import io.fairseek.tools.input.value.Words;
import org.jspecify.annotations.Nullable;

/** One column across all files: how it is to be read, and what its cells have shown so far. */
public final class Column {
    /** The first value chooses a family, and a value from outside it makes the column text. */
    enum Family {
        UNKNOWN,
        NUMBER,
        DATE,
        BOOL,
        TEXT
    }

    /** After this many words, a column is text by nature and not by a slip that deserves a note. */
    private static final int WORDS_EXAMINED = 32;

    private final Heading heading;
    private final int index;
    private final ReadOptions options;
    private boolean wanted = true;
    private @Nullable String separator;

    private final NumberSurvey numbers;
    private DateSurvey dates;
    private Family family = Family.UNKNOWN;
    private boolean declared;
    private boolean filled;
    private long typedValues;
    private int words;
    private int amounts;
    private @Nullable Example firstWord;
    private @Nullable Example firstMarker;

    Column(Heading heading, int index, ReadOptions options) {
        this.heading = heading;
        this.index = index;
        this.options = options;
        this.numbers = new NumberSurvey(options.decimalMark());
        this.dates = new DateSurvey(options.dateOrder(), false);
    }

    public String name() {
        return heading.name();
    }

    /** Returns the position among all columns, which is what the cells of a {@link Survey} carry. */
    public int index() {
        return index;
    }

    /** Tells whether no row has a cell in this column. */
    public boolean isEmpty() {
        return !filled;
    }

    /** Tells whether a file's header gave the name. */
    public boolean isNamed() {
        return heading.named();
    }

    public boolean holdsDates() {
        return family == Family.DATE;
    }

    public boolean isWanted() {
        return wanted;
    }

    /** Leaves the column's cells out of every pass. */
    public void ignore() {
        wanted = false;
    }

    /** Cuts each cell into several values. */
    public void splitAt(String separator) {
        this.separator = separator;
    }

    /** Says, before any cell is seen, that only the spelling is to be found out and not the type. */
    public void expect(FieldType type) {
        declared = true;
        dates = new DateSurvey(options.dateOrder(), true);
        family = switch (type) {
            case INT, UINT, FLOAT, DECIMAL -> Family.NUMBER;
            case DATE, TIMESTAMP -> Family.DATE;
            case BOOL -> Family.BOOL;
            case TEXT -> Family.TEXT;
        };
    }

    void add(Cell cell) {
        filled = true;
        if (belongs(cell)) {
            typedValues++;
        } else if (Words.marksNull(cell)) {
            firstMarker = firstMarker == null ? Example.of(cell) : firstMarker;
        } else if (words < WORDS_EXAMINED && !declared && !cell.isEmpty()) {
            addStranger(cell);
        }
    }

    boolean isDeclared() {
        return declared;
    }

    Heading heading() {
        return heading;
    }

    @Nullable
    String separator() {
        return separator;
    }

    Family family() {
        return family;
    }

    NumberSurvey numbers() {
        return numbers;
    }

    DateSurvey dates() {
        return dates;
    }

    /** Returns the value that made a column text, if most of those around it would have made it something else. */
    @Nullable
    Example slip() {
        return typedValues >= words ? firstWord : null;
    }

    /** Returns the first value, if the column is text and starts with nothing but amounts such as $5 or 12 kg. */
    @Nullable
    Example amount() {
        return amounts == words && slip() == null ? firstWord : null;
    }

    /** Returns the first of {@code NA} and its like. */
    @Nullable
    Example marker() {
        return firstMarker;
    }

    private boolean belongs(Cell cell) {
        return switch (family) {
            case NUMBER -> numbers.add(cell);
            case DATE -> dates.add(cell);
            case BOOL -> Words.isTrueOrFalse(cell);
            case TEXT -> false;
            case UNKNOWN -> chooseFamily(cell);
        };
    }

    private boolean chooseFamily(Cell cell) {
        if (numbers.add(cell)) {
            family = Family.NUMBER;
        } else if (dates.add(cell)) {
            family = Family.DATE;
        } else if (Words.isTrueOrFalse(cell)) {
            family = Family.BOOL;
        }
        return family != Family.UNKNOWN;
    }

    private void addStranger(Cell cell) {
        amounts += Words.looksLikeAmount(cell) ? 1 : 0;
        if (firstWord == null) {
            firstWord = Example.of(cell);
            family = Family.TEXT;
            words++;
        } else if (Words.looksTyped(cell)) {
            // Once the note is certain, the rest of the column need not be examined.
            words = ++typedValues >= 2L * WORDS_EXAMINED ? WORDS_EXAMINED : words;
        } else {
            words++;
        }
    }
}
