package io.fairseek.tools.input.table;

/**
 * Takes the rows of a table. Each is a {@code beginRow}, then its values in any order of fields, then {@link #endRow}.
 * A field is a position in the table's list of fields. Several calls for a field are several values; none is null.
 */
public interface RowSink {
    /** Starts a row with an integer key. Without a key column this is the row's number, from 0 across all files. */
    void beginRow(long key);

    void beginRow(String key);

    /**
     * Takes an {@code INT}, the bits of a {@code UINT}, a {@code DECIMAL} unscaled at the field's scale, a {@code DATE}
     * as days since 1970 or a {@code TIMESTAMP} as microseconds since 1970 in UTC.
     */
    void putLong(int field, long value);

    void putDouble(int field, double value);

    void putBoolean(int field, boolean value);

    void putText(int field, String value);

    void endRow();
}
