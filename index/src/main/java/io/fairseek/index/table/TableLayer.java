package io.fairseek.index.table;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.TableSchema;
import io.fairseek.index.catalog.Layer;
import io.fairseek.index.text.Utf8;
import io.fairseek.store.file.Layouts;
import io.fairseek.store.file.Pages;
import io.fairseek.store.file.Sink;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One layer of a table: it takes the {@code deleted} keys from the layers beneath, and then adds its {@code keys}.
 *
 * <p>The deleted keys are exactly those that the layers beneath have and lose, including any that this layer gives new
 * values. So every key of a table has all its values in one layer.
 *
 * @param keys a ranked column
 * @param nextRow the number that the next row gets, in a table whose rows are numbered
 * @param schema starts with the fields of the layer beneath, though a decimal may have gained places and a field
 *     without values another type
 * @param fields the reference of each field's {@link FieldLayer}, or 0 if no key of this layer has a value there
 */
public record TableLayer(Pages pages, long keys, long deleted, long nextRow, TableSchema schema, List<Long> fields) {
    // The header, whose offset is the layer's payload.
    private static final int KEYS = 0;
    private static final int DELETED = 8;
    private static final int NEXT_ROW = 16;
    private static final int KEY_COLUMN = 24;
    private static final int FIELD_COUNT = 32;
    private static final int HEADER_BYTES = 40;

    // An entry for each field follows it.
    private static final int NAME = 0;
    private static final int TYPE_AND_SCALE = 8;
    private static final int REFERENCE = 16;
    private static final int ENTRY_BYTES = 24;

    /** A type is stored as its position here. */
    private static final List<FieldType> TYPES = List.of(
            FieldType.INT,
            FieldType.UINT,
            FieldType.FLOAT,
            FieldType.DECIMAL,
            FieldType.BOOL,
            FieldType.DATE,
            FieldType.TIMESTAMP,
            FieldType.TEXT);

    public static TableLayer of(Layer layer) {
        Pages pages = layer.pages();
        long header = layer.payload();
        List<Field> fields = new ArrayList<>();
        List<Long> references = new ArrayList<>();
        for (long i = 0, count = pages.getLong(header + FIELD_COUNT); i < count; i++) {
            long entry = header + HEADER_BYTES + i * ENTRY_BYTES;
            long type = pages.getLong(entry + TYPE_AND_SCALE);
            fields.add(new Field(
                    name(pages, pages.getLong(entry + NAME)), TYPES.get((int) type), (int) (type >> Integer.SIZE)));
            references.add(pages.getLong(entry + REFERENCE));
        }
        long keyColumn = pages.getLong(header + KEY_COLUMN);
        return new TableLayer(
                pages,
                pages.getLong(header + KEYS),
                pages.getLong(header + DELETED),
                pages.getLong(header + NEXT_ROW),
                new TableSchema(layer.entry().keyType(), keyColumn == 0 ? null : name(pages, keyColumn), fields),
                references);
    }

    /** Writes a header, and returns the layer's payload. */
    public static long write(Sink sink, long keys, long deleted, long nextRow, TableSchema schema, long[] fields) {
        long keyColumn = schema.keyColumn() == null ? 0 : writeName(sink, schema.keyColumn());
        long[] names = new long[fields.length];
        Arrays.setAll(names, i -> writeName(sink, schema.fields().get(i).name()));
        long payload = sink.writeHeader(keys, deleted, nextRow, keyColumn, fields.length);
        for (int i = 0; i < fields.length; i++) {
            Field field = schema.fields().get(i);
            sink.writeLong(names[i]);
            sink.writeInt(TYPES.indexOf(field.type()));
            sink.writeInt(field.scale());
            sink.writeLong(fields[i]);
        }
        return payload;
    }

    /**
     * Opens the field at {@code position} with the places of {@code wanted}, or returns null if it has no value here. A
     * field changes its type only when no key has a value, so those of another type count as none.
     */
    public @Nullable FieldLayer field(int position, Field wanted) {
        if (position >= fields.size() || fields.get(position) == 0) {
            return null;
        }
        Field own = schema.fields().get(position);
        return own.type() == wanted.type()
                ? new FieldLayer(pages, fields.get(position), own, Math.powExact(10L, wanted.scale() - own.scale()))
                : null;
    }

    private static long writeName(Sink sink, String name) {
        byte[] bytes = Utf8.encode(name);
        long reference = sink.writeHeader(bytes.length);
        sink.write(bytes, 0, bytes.length);
        return reference;
    }

    private static String name(Pages pages, long reference) {
        long length = pages.getLong(reference);
        pages.check(reference + Long.BYTES, length);
        byte[] bytes = pages.memory().asSlice(reference + Long.BYTES, length).toArray(Layouts.BYTE);
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
