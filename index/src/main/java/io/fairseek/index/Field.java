package io.fairseek.index;

import java.util.Objects;

/**
 * One field of a table.
 *
 * @param name what queries call it
 * @param type what its values are
 * @param scale the number of digits after the point of a {@link FieldType#DECIMAL}, and 0 for any other type
 */
public record Field(String name, FieldType type, int scale) {
    /** Checks that there is a name and a type, and that only a decimal has a scale. */
    public Field {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(type, "type");
        if (scale < 0 || (scale > 0 && type != FieldType.DECIMAL)) {
            throw new IllegalArgumentException("the " + type + " field " + name + " cannot have a scale of " + scale);
        }
    }

    /** Makes a field with a scale of 0. */
    public Field(String name, FieldType type) {
        this(name, type, 0);
    }
}
