package io.fairseek.tools.input.value;

import io.fairseek.tools.input.row.Cell;

/** The words that stand for truth values and for missing values. */
public final class Words {
    private static final String[] MISSING = {"na", "n/a", "null"};
    private static final String[] YES = {"true", "t", "yes", "y", "1"};
    private static final String[] NO = {"false", "f", "no", "n", "0"};

    private Words() {}

    /** Tells whether a cell is null, provided that its column is not text. */
    public static boolean marksNull(Cell cell) {
        int length = cell.end() - cell.start();
        if (length < 2 || length > 4 || cell.characters()[cell.start()] < 'N' || cell.kind() == Cell.Kind.TEXT) {
            return false;
        }
        return cell.spells("\\N") || isAmong(MISSING, cell);
    }

    /** Tells whether a cell is a truth value beyond doubt. */
    public static boolean isTrueOrFalse(Cell cell) {
        return (cell.kind().isDelimited() || cell.kind() == Cell.Kind.LITERAL)
                && (cell.spellsInAnyCase("true") || cell.spellsInAnyCase("false"));
    }

    /** Tells whether a cell is true, in a column that is known to hold truth values. */
    public static boolean meansYes(Cell cell) {
        return isAmong(YES, cell);
    }

    public static boolean meansNo(Cell cell) {
        return isAmong(NO, cell);
    }

    /** Tells whether a cell, taken alone, could be something other than text. */
    public static boolean looksTyped(Cell cell) {
        Numeral numeral = new Numeral();
        Moment moment = new Moment(null, false);
        return numeral.read(cell, '.')
                || numeral.read(cell, ',')
                || (moment.read(cell) && (moment.exists(true) || moment.exists(false)))
                || isTrueOrFalse(cell);
    }

    private static boolean isAmong(String[] words, Cell cell) {
        for (String word : words) {
            if (cell.spellsInAnyCase(word)) {
                return true;
            }
        }
        return false;
    }
}
