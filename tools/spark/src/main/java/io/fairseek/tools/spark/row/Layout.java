package io.fairseek.tools.spark.row;

import io.fairseek.index.FieldType;
import io.fairseek.index.KeyType;
import io.fairseek.index.TableSchema;
import io.fairseek.store.InvalidInputException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * The table of a sharded store, as Spark sees it. It is kept as the note of the list of shards.
 *
 * @param key the column that gives the keys, and is a field too, or null if rows are numbered
 * @param schema with an array wherever a key may have several values
 */
public record Layout(String table, @Nullable String key, StructType schema) implements Serializable {
    /** Lays out a new table, and throws if it cannot hold the {@code columns}. */
    public static Layout of(String table, @Nullable String key, StructType columns) {
        Layout layout = new Layout(table, key == null ? null : keyAmong(columns, key), columns);
        layout.tableSchema();
        if (Arrays.stream(columns.fieldNames()).anyMatch("_key"::equalsIgnoreCase)) {
            throw new InvalidInputException("in a query, _key always means the key. Rename the column of that name");
        }
        return layout.withLists(List.of());
    }

    public static Layout decode(String note) {
        Metadata parts = Metadata.fromJson(note);
        return new Layout(parts.getString("table"), parts.contains("key") ? parts.getString("key") : null, (StructType)
                DataType.fromJson(parts.getString("schema")));
    }

    public String encode() {
        MetadataBuilder parts = new MetadataBuilder().putString("table", table).putString("schema", schema.json());
        return (key == null ? parts : parts.putString("key", key)).build().json();
    }

    public ValueType column(String name) {
        return new ValueType(schema.apply(name));
    }

    public KeyType keyType() {
        return key != null && column(key).field().type() == FieldType.TEXT ? KeyType.TEXT : KeyType.INT64;
    }

    public TableSchema tableSchema() {
        return new TableSchema(
                keyType(),
                key,
                Arrays.stream(schema.fields())
                        .map(column -> new ValueType(column).field())
                        .toList());
    }

    /** Returns the layout in which the columns with {@code names} are arrays too. */
    public Layout withLists(Collection<String> names) {
        StructType widened = new StructType();
        for (StructField column : schema.fields()) {
            ValueType values = new ValueType(column);
            boolean list = values.isList() || names.contains(column.name());
            widened =
                    widened.add(column.name(), list ? DataTypes.createArrayType(values.type(), false) : values.type());
        }
        return new Layout(table, key, widened);
    }

    /** Throws unless rows with {@code columns} can be appended: they have the same names and types, in any order. */
    public void requireSame(StructType columns) {
        if (columns.size() != schema.size() || !types(columns).equals(types(schema))) {
            throw new InvalidInputException("cannot append " + columns.catalogString() + " to a table of "
                    + schema.catalogString() + ". Select and cast the same columns, or overwrite the store");
        }
        if (key != null) {
            keyAmong(columns, key);
        }
    }

    private static Map<String, DataType> types(StructType columns) {
        return Arrays.stream(columns.fields())
                .collect(Collectors.toMap(StructField::name, column -> new ValueType(column).type(), (one, _) -> one));
    }

    private static String keyAmong(StructType columns, String key) {
        List<String> names = List.of(columns.fieldNames());
        String name = names.contains(key)
                ? key
                : names.stream()
                        .filter(key::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new InvalidInputException(
                                "the option key names " + key + ", and the columns are " + String.join(", ", names)));
        ValueType values = new ValueType(columns.apply(name));
        FieldType type = values.field().type();
        if (!values.comparesAlike() || (type != FieldType.INT && type != FieldType.TEXT)) {
            throw new InvalidInputException("the key column " + name + " is "
                    + columns.apply(name).dataType().simpleString()
                    + ", and a key is an integer or a string with the binary collation. Cast it");
        }
        return name;
    }
}
