package io.fairseek.index;

import java.util.Locale;

/** What the keys of a set or a table, or one column of a relation, are. Fixed when the name is first built. */
public enum KeyType {
    /** Signed 64-bit integers. */
    INT64,
    /** Unsigned 64-bit integers, passed in a {@code long} as {@link Long#parseUnsignedLong(String)} gives them. */
    UINT64,
    /** Text. Each string has one id throughout its store. */
    TEXT;

    /** Returns the name that commands and messages use, such as {@code int64}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
