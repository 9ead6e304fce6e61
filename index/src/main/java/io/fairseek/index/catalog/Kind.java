package io.fairseek.index.catalog;

import java.util.Locale;

/** What a name stands for. The order of the constants is part of the file format. */
public enum Kind {
    SET,
    TABLE,
    RELATION;

    /** Returns the word that commands and messages use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
