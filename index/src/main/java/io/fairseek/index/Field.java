package io.fairseek.index;

/**
 * One field of a table.
 *
 * @param name what queries call it
 * @param type what its values are
 * @param scale the number of digits after the point of a {@link FieldType#DECIMAL}
 */
public record Field(String name, FieldType type, int scale) {}
