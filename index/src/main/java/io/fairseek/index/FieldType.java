package io.fairseek.index;

import java.util.Locale;

/** What the values of a table's field are. */
public enum FieldType {
    /** Signed 64-bit integers. */
    INT,
    /** Unsigned 64-bit integers. */
    UINT,
    /** Double-precision floating-point numbers. */
    FLOAT,
    /** Exact decimals with the field's {@linkplain Field#scale() scale}. */
    DECIMAL,
    /** True or false. */
    BOOL,
    /** Calendar days. */
    DATE,
    /** Dates with a time of day. */
    TIMESTAMP,
    /** Text, ordered by code point. */
    TEXT;

    /** Returns the name that commands and messages use, such as {@code decimal}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
