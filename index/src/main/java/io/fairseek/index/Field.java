package io.fairseek.index;

/**
 * One field of a table.
 *
 * @param name what queries call it
 * @param type what its values are
 * @param scale the number of digits after the point of a {@link FieldType#DECIMAL}, and 0 for any other type
 */
public record Field(String name, FieldType type, int scale) {
    /** Makes a field with a scale of 0. */
    public Field(String name, FieldType type) {
        this(name, type, 0);
    }
}
