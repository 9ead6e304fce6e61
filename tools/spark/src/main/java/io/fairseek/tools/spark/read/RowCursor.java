package io.fairseek.tools.spark.read;

import io.fairseek.query.Rows;
import io.fairseek.tools.spark.row.ValueType;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Gives the rows of a query in Spark's internal form. */
final class RowCursor implements Output.Cursor {
    private final Rows rows;
    private final int[] sources;
    private final ValueType[] types;
    private final GenericInternalRow row;

    /** Takes over {@code rows}, and fills each column of {@code schema} from the one that {@code sources} gives. */
    RowCursor(Rows rows, StructType schema, int[] sources) {
        this.rows = rows;
        this.sources = sources;
        this.types = Arrays.stream(schema.fields()).map(ValueType::new).toArray(ValueType[]::new);
        this.row = new GenericInternalRow(types.length);
    }

    @Override
    public @Nullable InternalRow next() {
        if (!rows.next()) {
            return null;
        }
        for (int i = 0; i < types.length; i++) {
            Object value = rows.get(sources[i]);
            row.update(i, value == null ? null : toSpark(value, types[i]));
        }
        return row;
    }

    @Override
    public void close() {
        rows.close();
    }

    /** A shard in which no key has several values gives them bare, although the column is an array. */
    private static Object toSpark(Object value, ValueType type) {
        if (!type.isList()) {
            return type.toSpark(value);
        }
        List<?> values = value instanceof List<?> several ? several : List.of(value);
        return new GenericArrayData(values.stream().map(type::toSpark).toArray());
    }
}
