package io.fairseek.tools.input.column;

import io.fairseek.store.InvalidInputException;
import io.fairseek.tools.input.Wording;
import io.fairseek.tools.input.row.Cell;

/** A value that a message may need to show, kept after its row is gone. */
record Example(String place, String quotation) {
    static Example of(Cell cell) {
        return new Example(cell.row().place(), Wording.quote(cell.text()));
    }

    /** Returns a sentence that starts with the place, the value and its column, and ends in {@code predicate}. */
    String says(String column, String predicate) {
        return place + ": " + quotation + " in column " + Wording.quote(column) + " " + predicate;
    }

    InvalidInputException error(String column, String predicate) {
        return new InvalidInputException(says(column, predicate));
    }
}
