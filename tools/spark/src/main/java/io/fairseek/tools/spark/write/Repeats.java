package io.fairseek.tools.spark.write;

import io.fairseek.store.InvalidInputException;
import java.util.Locale;

/** What a write does with a key that has several rows. */
enum Repeats {
    /** Stops the write, so that every row that was written reads back as a row. */
    FAIL,
    /** Gives the key all the values of its rows, each once. */
    MERGE,
    /** Lets an appended row take the place of a stored one. Two rows of one write still fail. */
    REPLACE;

    static Repeats parse(String option) {
        try {
            return valueOf(option.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("the option repeats is fail, merge or replace, not " + option, e);
        }
    }
}
