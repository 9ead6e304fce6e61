package io.fairseek.index.table.build;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.TableSchema;
import io.fairseek.index.table.FieldCensus;
import io.fairseek.index.table.Table;
import io.fairseek.index.table.TableField;
import io.fairseek.store.InvalidInputException;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Fits the schema of new rows to that of the table they are added to. */
final class Schemas {
    /** Ten to this power is the largest that a {@code long} holds. */
    private static final int MOST_PLACES = 18;

    private Schemas() {}

    /** Returns the fields of the table, widened where need be, followed by those that only {@code given} has. */
    static TableSchema extend(String table, Table beneath, TableSchema given) {
        TableSchema existing = beneath.schema();
        if (existing.keyColumn() != null && given.keyColumn() == null) {
            throw new InvalidInputException("the table " + table + " takes its keys from " + existing.keyColumn()
                    + ", so new rows cannot be numbered. Name their key column (--key)");
        }
        Map<String, Field> fields = new LinkedHashMap<>();
        existing.fields().forEach(field -> fields.put(field.name(), field));
        for (Field field : given.fields()) {
            Field old = fields.put(field.name(), field);
            if (old != null
                    && !old.equals(field)
                    && !canBecome(beneath.field(existing.fields().indexOf(old)), field)) {
                throw new InvalidInputException("the field " + field.name() + " of " + table + " is " + type(old)
                        + ", and the new rows have " + type(field) + ". To change a type, replace the table");
            }
        }
        return new TableSchema(existing.keyType(), existing.keyColumn(), List.copyOf(fields.values()));
    }

    /** A decimal may gain places if its values then still fit, and a field that no key has may take any type. */
    private static boolean canBecome(TableField old, Field wanted) {
        if (old.field().type() != wanted.type()) {
            return FieldCensus.of(old).keys() == 0;
        }
        int places = wanted.scale() - old.field().scale();
        return places > 0
                && wanted.scale() <= MOST_PLACES
                && old.parts().stream()
                        .map(TableField.Part::values)
                        .flatMap(values -> Stream.of(values.number(0), values.number(values.distinct() - 1)))
                        .allMatch(number -> BigInteger.valueOf(number)
                                        .multiply(BigInteger.TEN.pow(places))
                                        .bitLength()
                                < Long.SIZE);
    }

    private static String type(Field field) {
        return field.type() + (field.type() == FieldType.DECIMAL ? " with " + field.scale() + " places" : "");
    }
}
