package io.fairseek.tools.input.value;

import io.fairseek.tools.input.row.Cell;
import java.util.regex.Pattern;

/** The words that stand for truth values and for missing values. */
public final class Words {
    private static final String[] MISSING = {"na", "n/a", "null"};
    private static final String[] YES = {"true", "t", "yes", "y", "1"};
    private static final String[] NO = {"false", "f", "no", "n", "0"};

    private static final Pattern AMOUNT =
            Pattern.compile("[-(]?(\\p{Sc}\\h?-?[0-9][0-9.,]*|[0-9][0-9.,]*(\\h?[\\p{Sc}%]|\\h\\p{L}{1,3}))\\)?");

    private Words() {}

    /** Tells whether a cell is null, provided that its column is not text. */
    public static boolean marksNull(Cell cell) {
        int length = cell.end() - cell.start();
        if (length < 2 || length > 4 || cell.kind() == Cell.Kind.TEXT) {
            return false;
        }
        char first = cell.characters()[cell.start()];
        return (first == 'N' || first == 'n') ? isAmong(MISSING, cell) : (first == '\\' && cell.spells("\\N"));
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

    /** Tells whether a cell is a number with a currency or a unit. This is slow, and meant for a few cells only. */
    public static boolean looksLikeAmount(Cell cell) {
        return cell.kind().isDelimited() && AMOUNT.matcher(cell.text()).matches();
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
