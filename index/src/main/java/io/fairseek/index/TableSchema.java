package io.fairseek.index;

import io.fairseek.store.InvalidInputException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The keys and the fields of a table. Immutable.
 *
 * @param keyColumn what the keys are called where they come from, or null if they are the numbers of the rows
 * @param fields with distinct names, at most {@link #MOST_FIELDS} of them
 */
public record TableSchema(KeyType keyType, @Nullable String keyColumn, List<Field> fields) {
    /** The most fields that a table can have. */
    public static final int MOST_FIELDS = 10_000;

    /** Checks the schema, and throws {@link InvalidInputException} if no table can have it. */
    public TableSchema {
        Objects.requireNonNull(keyType, "keyType");
        fields = List.copyOf(fields);
        if (fields.size() > MOST_FIELDS) {
            throw new InvalidInputException("a table has at most 10,000 columns, and this has " + fields.size());
        }
        if (keyColumn == null && keyType == KeyType.TEXT) {
            throw new InvalidInputException("row numbers cannot be text keys. Name a key column");
        }
        Set<String> names = new HashSet<>();
        for (Field field : fields) {
            if (!names.add(field.name())) {
                throw new InvalidInputException("two fields are named " + field.name() + ". Rename one");
            }
        }
    }

    /** Returns the schema of a table whose keys are the numbers of its rows, from 0. */
    public static TableSchema numbered(Field... fields) {
        return new TableSchema(KeyType.INT64, null, List.of(fields));
    }

    /** Returns the schema of a table whose rows bring their keys. */
    public static TableSchema keyed(KeyType keyType, Field... fields) {
        return new TableSchema(keyType, "key", List.of(fields));
    }
}
