package io.fairseek.index.table.build;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.TableSchema;
import io.fairseek.store.InvalidInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Fits the schema of new rows to that of the table they are added to. */
final class Schemas {
    private Schemas() {}

    /** Returns the fields of {@code existing} followed by those that only {@code given} has. */
    static TableSchema extend(String table, TableSchema existing, TableSchema given) {
        if (existing.keyColumn() != null && given.keyColumn() == null) {
            throw new InvalidInputException("the table " + table + " takes its keys from " + existing.keyColumn()
                    + ", so new rows cannot be numbered. Name their key column (--key)");
        }
        Map<String, Field> fields = new LinkedHashMap<>();
        existing.fields().forEach(field -> fields.put(field.name(), field));
        for (Field field : given.fields()) {
            Field old = fields.putIfAbsent(field.name(), field);
            if (old != null && !old.equals(field)) {
                throw new InvalidInputException("the field " + field.name() + " of " + table + " is " + type(old)
                        + ", and the new rows have " + type(field) + ". To change a type, replace the table");
            }
        }
        return new TableSchema(existing.keyType(), existing.keyColumn(), List.copyOf(fields.values()));
    }

    private static String type(Field field) {
        return field.type() + (field.type() == FieldType.DECIMAL ? " with " + field.scale() + " places" : "");
    }
}
