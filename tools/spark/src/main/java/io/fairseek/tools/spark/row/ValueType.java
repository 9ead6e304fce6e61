package io.fairseek.tools.spark.row;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.write.TableBuilder;
import io.fairseek.store.InvalidInputException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.ByteType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.IntegerType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.ShortType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;
import org.apache.spark.unsafe.types.UTF8String;

/** The values of one Spark column, or of the elements of its lists, and how a field holds them. */
public final class ValueType {
    private enum Kind {
        BYTE(FieldType.INT),
        SHORT(FieldType.INT),
        INT(FieldType.INT),
        LONG(FieldType.INT),
        FLOAT(FieldType.FLOAT),
        DOUBLE(FieldType.FLOAT),
        DECIMAL(FieldType.DECIMAL),
        BOOLEAN(FieldType.BOOL),
        DATE(FieldType.DATE),
        TIMESTAMP(FieldType.TIMESTAMP),
        STRING(FieldType.TEXT);

        final FieldType stored;

        Kind(FieldType stored) {
            this.stored = stored;
        }
    }

    private final String name;
    private final DataType type;
    private final boolean list;
    private final Kind kind;

    /** Throws if no field can hold {@code column}. */
    public ValueType(StructField column) {
        this.name = column.name();
        this.list = column.dataType() instanceof ArrayType;
        this.type = column.dataType() instanceof ArrayType array ? array.elementType() : column.dataType();
        this.kind = switch (type) {
            case ByteType _ -> Kind.BYTE;
            case ShortType _ -> Kind.SHORT;
            case IntegerType _ -> Kind.INT;
            case LongType _ -> Kind.LONG;
            case FloatType _ -> Kind.FLOAT;
            case DoubleType _ -> Kind.DOUBLE;
            case DecimalType decimal when decimal.scale() >= 0 -> Kind.DECIMAL;
            case BooleanType _ -> Kind.BOOLEAN;
            case DateType _ -> Kind.DATE;
            case TimestampType _, TimestampNTZType _ -> Kind.TIMESTAMP;
            case StringType _ -> Kind.STRING;
            default ->
                throw new InvalidInputException("the column " + name + " is "
                        + column.dataType().simpleString() + ", and a field holds numbers, booleans, dates, timestamps,"
                        + " strings or arrays of those. Cast it, flatten it or drop it");
        };
    }

    /** Returns Spark's type of one value. */
    public DataType type() {
        return type;
    }

    public boolean isList() {
        return list;
    }

    public Field field() {
        return new Field(name, kind.stored, type instanceof DecimalType decimal ? decimal.scale() : 0);
    }

    /** Returns whether a row has one value, which Spark and the field compare and order in the same way. */
    public boolean comparesAlike() {
        return !list && (kind != Kind.STRING || type.equals(DataTypes.StringType));
    }

    /** Gives the current row of {@code table} the value at {@code index} of a row or a list, which is not null. */
    public void put(SpecializedGetters from, int index, TableBuilder table, int field) {
        switch (kind) {
            case BYTE, SHORT, INT, LONG, DATE, TIMESTAMP -> table.putLong(field, integer(from, index));
            case FLOAT -> table.putDouble(field, from.getFloat(index));
            case DOUBLE -> table.putDouble(field, from.getDouble(index));
            case DECIMAL -> table.putLong(field, unscaled((Decimal) from.get(index, type)));
            case BOOLEAN -> table.putBoolean(field, from.getBoolean(index));
            case STRING -> table.putText(field, text(from, index));
        }
    }

    /** Reads an integer of any width, a count of days or one of microseconds. */
    public long integer(SpecializedGetters from, int index) {
        return switch (kind) {
            case BYTE -> from.getByte(index);
            case SHORT -> from.getShort(index);
            case INT, DATE -> from.getInt(index);
            default -> from.getLong(index);
        };
    }

    /** Reads a string. Spark lets one hold any bytes, and those that are not UTF-8 would not come back. */
    public String text(SpecializedGetters from, int index) {
        UTF8String text = from.getUTF8String(index);
        if (!text.isValid()) {
            throw new InvalidInputException("the column " + name + " has a string that is not UTF-8: " + text
                    + ". Mend it with make_valid_utf8");
        }
        return text.toString();
    }

    /** Turns one value that a query gave into Spark's internal form. */
    public Object toSpark(Object value) {
        return switch (kind) {
            case BYTE -> ((Long) value).byteValue();
            case SHORT -> ((Long) value).shortValue();
            case INT -> ((Long) value).intValue();
            case FLOAT -> ((Double) value).floatValue();
            case LONG, DOUBLE, BOOLEAN -> value;
            case DECIMAL ->
                Decimal.apply((BigDecimal) value, ((DecimalType) type).precision(), ((DecimalType) type).scale());
            case DATE -> (int) ((LocalDate) value).toEpochDay();
            case TIMESTAMP -> micros((LocalDateTime) value);
            case STRING -> UTF8String.fromString((String) value);
        };
    }

    /** Turns a value in Spark's internal form into one for a filter. */
    public Comparable<?> toFilter(Object value) {
        return switch (kind) {
            case BYTE, SHORT, INT, LONG, FLOAT, DOUBLE, BOOLEAN -> (Comparable<?>) value;
            case DECIMAL -> ((Decimal) value).toJavaBigDecimal();
            case DATE -> LocalDate.ofEpochDay((Integer) value);
            case TIMESTAMP -> Instant.EPOCH.plus((Long) value, ChronoUnit.MICROS);
            case STRING -> value.toString();
        };
    }

    private long unscaled(Decimal decimal) {
        try {
            return decimal.toUnscaledLong();
        } catch (ArithmeticException e) {
            throw new InvalidInputException(
                    "the column " + name + " has the value " + decimal + ", whose digits do not fit in 64 bits."
                            + " Cast it to a decimal with fewer places, a double or a string",
                    e);
        }
    }

    private static long micros(LocalDateTime time) {
        return time.toEpochSecond(ZoneOffset.UTC) * 1_000_000 + time.get(ChronoField.MICRO_OF_SECOND);
    }
}
