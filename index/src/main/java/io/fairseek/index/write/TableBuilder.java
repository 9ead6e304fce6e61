package io.fairseek.index.write;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.KeyType;
import io.fairseek.index.TableSchema;
import io.fairseek.index.WriteMode;
import io.fairseek.index.catalog.Draft;
import io.fairseek.index.catalog.StoredKeys;
import io.fairseek.index.table.StoredValues;
import io.fairseek.index.table.build.TableWriter;
import io.fairseek.store.InvalidInputException;
import java.time.temporal.ChronoField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Takes the rows of one change to a table, in any order. For one thread.
 *
 * {@snippet :
 * TableSchema schema = TableSchema.keyed(KeyType.INT64, new Field("plan", TEXT), new Field("age", INT));
 * TableBuilder users = writer.table("users", schema, WriteMode.CREATE);
 * users.row(7).put("plan", "pro").put("age", 31);
 * users.row(3).put("plan", "free");
 * users.finish();
 * }
 *
 * <p>A field that a row does not put is null. A key may have several rows and a row may put a field several times: the
 * key then has all those values. The methods that take a field's position in the schema allocate nothing for a number.
 *
 * <p>The change counts only once {@link #finish} has returned. A method that throws discards it.
 */
public final class TableBuilder {
    private final Draft draft;
    private final TableWriter writer;
    private final List<Field> fields;
    private final FieldType[] types;

    /** The place of each given field among the table's. */
    private final int[] places;

    private final Map<String, Integer> positions = new HashMap<>();

    TableBuilder(Draft draft, TableSchema schema, WriteMode mode) {
        this.draft = draft;
        this.writer = new TableWriter(draft, schema, mode == WriteMode.APPEND);
        this.fields = schema.fields();
        this.types = fields.stream().map(Field::type).toArray(FieldType[]::new);
        this.places = new int[types.length];
        fields.forEach(field -> positions.put(field.name(), positions.size()));
        List<Field> all = writer.schema().fields();
        for (int place = 0; place < all.size(); place++) {
            Integer position = positions.get(all.get(place).name());
            if (position != null) {
                places[position] = place;
            }
        }
    }

    /** Starts a row of a numbered table. Its key is 0 at first, and later above every key that the table ever had. */
    public TableBuilder row() {
        if (writer.schema().keyColumn() != null) {
            throw refuse("the rows of " + draft.name() + " bring their keys, and this one has none");
        }
        return row(writer.nextRow());
    }

    /** Starts a row with an integer key. */
    public TableBuilder row(long key) {
        requireKey(false);
        try {
            writer.row(key ^ StoredKeys.flip(draft.keyType()));
            return this;
        } catch (RuntimeException e) {
            throw draft.fail(e);
        }
    }

    /** Starts a row with a text key. */
    public TableBuilder row(String key) {
        requireKey(true);
        try {
            writer.row(key);
            return this;
        } catch (RuntimeException e) {
            throw draft.fail(e);
        }
    }

    /**
     * Gives the row a Java value of the field's type, each value of a collection, or nothing for null. A value that
     * could not be stored exactly, such as a decimal with too many places, is an {@link InvalidInputException}.
     */
    public TableBuilder put(String field, @Nullable Object value) {
        Integer position = positions.get(field);
        if (position == null) {
            throw refuse("the schema of " + draft.name() + " has no field named " + field);
        }
        switch (value) {
            case null -> {}
            case Iterable<?> values -> values.forEach(each -> put(field, each));
            case CharSequence text -> putText(position, text.toString());
            default ->
                store(
                        position,
                        JavaValues.stored(fields.get(position), value)
                                .orElseThrow(() -> mismatch(
                                        position, "the " + value.getClass().getSimpleName() + " " + value)));
        }
        return this;
    }

    /**
     * Gives the row an {@code INT}, the bits of a {@code UINT}, a {@code DECIMAL} unscaled at the field's scale, a
     * {@code DATE} as days since 1970, or a {@code TIMESTAMP} as microseconds since 1970 in UTC.
     */
    public TableBuilder putLong(int field, long value) {
        FieldType type = type(field);
        if (type == FieldType.TEXT
                || type == FieldType.FLOAT
                || type == FieldType.BOOL
                || (type == FieldType.DATE && !ChronoField.EPOCH_DAY.range().isValidValue(value))) {
            throw mismatch(field, "the integer " + value);
        }
        return store(field, type == FieldType.UINT ? value ^ Long.MIN_VALUE : value);
    }

    /** Gives the row a {@code FLOAT}. Negative zero is stored as zero. */
    public TableBuilder putDouble(int field, double value) {
        require(field, FieldType.FLOAT);
        return store(field, StoredValues.ofDouble(value));
    }

    /** Gives the row a {@code BOOL}. */
    public TableBuilder putBoolean(int field, boolean value) {
        require(field, FieldType.BOOL);
        return store(field, value ? 1 : 0);
    }

    /** Gives the row a {@code TEXT}. */
    public TableBuilder putText(int field, String value) {
        require(field, FieldType.TEXT);
        requireRow();
        try {
            writer.put(places[field], value);
            return this;
        } catch (RuntimeException e) {
            throw draft.fail(e);
        }
    }

    /** Completes the change, for the next {@link StoreWriter#commit}, and returns how many distinct keys it took. */
    public long finish() {
        draft.requireOpen();
        try {
            return writer.finish();
        } catch (RuntimeException e) {
            throw draft.fail(e);
        }
    }

    /** Gives up the change, unless it is finished, so that the writer can go on without it. */
    public void discard() {
        draft.discard();
    }

    private TableBuilder store(int field, long number) {
        requireRow();
        try {
            writer.put(places[field], number);
            return this;
        } catch (RuntimeException e) {
            throw draft.fail(e);
        }
    }

    private FieldType type(int field) {
        if (field < 0 || field >= types.length) {
            throw refuse("the schema of " + draft.name() + " has no field at position " + field);
        }
        return types[field];
    }

    private void require(int field, FieldType given) {
        if (type(field) != given) {
            throw mismatch(field, "a value of type " + given);
        }
    }

    private void requireRow() {
        draft.requireOpen();
        if (!writer.hasRow()) {
            throw draft.fail(new IllegalStateException("start a row before putting a value"));
        }
    }

    private void requireKey(boolean text) {
        draft.requireOpen();
        if (text != (draft.keyType() == KeyType.TEXT)) {
            throw refuse("the table " + draft.name() + " has " + draft.keyType() + " keys, and was given "
                    + (text ? "text" : "an integer"));
        }
    }

    private RuntimeException mismatch(int field, String given) {
        return refuse("the " + types[field] + " field " + fields.get(field).name() + " cannot hold " + given);
    }

    private RuntimeException refuse(String problem) {
        return draft.fail(new InvalidInputException(problem));
    }
}
