package io.fairseek.tools.input.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.hardwood.metadata.LogicalType;
import dev.hardwood.metadata.PhysicalType;
import dev.hardwood.reader.ColumnReader;
import dev.hardwood.schema.ColumnSchema;
import io.fairseek.index.FieldType;
import io.fairseek.tools.input.Limits;
import io.fairseek.tools.input.Wording;
import io.fairseek.tools.input.row.Cell;
import io.fairseek.tools.input.row.Cell.Kind;
import io.fairseek.tools.input.row.Heading;
import io.fairseek.tools.input.row.Row;
import io.fairseek.tools.input.value.Moment;
import io.fairseek.tools.input.value.Numeral;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One primitive column of a Parquet file, and how its physical and logical types make cells. */
final class Leaf {
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;

    /** A declared scale up to this, as for money, is kept. A larger one is mostly a default that no value needs. */
    private static final int USUAL_SCALE = 6;

    private interface Converter {
        void add(ColumnReader values, int index, Row row);
    }

    private interface Bits {
        long at(ColumnReader values, int index);
    }

    private record Reading(FieldType type, Converter converter) {}

    private final ColumnSchema schema;
    private final int column;
    private final @Nullable Reading reading;

    /** Set by the first value that is not UTF-8, so that the second pass spells the whole column alike. */
    private boolean hexadecimal;

    Leaf(ColumnSchema schema, int column) {
        this.schema = schema;
        this.column = column;
        this.reading = chooseReading();
    }

    /** Returns the position among the file's leaves. */
    int index() {
        return schema.columnIndex();
    }

    /** Returns the position among the columns that can be read. */
    int column() {
        return column;
    }

    boolean isReadable() {
        return reading != null;
    }

    boolean isHexadecimal() {
        return hexadecimal;
    }

    String typeName() {
        return schema.logicalType()
                .getClass()
                .getSimpleName()
                .replace("Type", "")
                .toLowerCase(Locale.ROOT);
    }

    Heading heading(String name) {
        int scale = schema.logicalType() instanceof LogicalType.DecimalType decimal ? decimal.scale() : 0;
        return new Heading(
                name, true, reading == null ? null : reading.type(), Math.clamp(scale, 0, Numeral.LONG_DIGITS));
    }

    void add(ColumnReader values, int index, Row row) {
        try {
            requireNonNull(reading).converter().add(values, index, row);
        } catch (ArithmeticException
                | DateTimeException
                | IllegalArgumentException
                | IllegalStateException
                | IndexOutOfBoundsException e) {
            throw row.error("column " + Wording.quote(schema.name()) + " has a value that its type does not allow ("
                    + e.getMessage() + "); write the file again, or leave the column out with --columns");
        }
    }

    private @Nullable Reading chooseReading() {
        return switch (schema.logicalType()) {
            case null -> physicalReading();
            case LogicalType.NullType _ -> new Reading(FieldType.TEXT, (_, _, _) -> {});
            case LogicalType.StringType _, LogicalType.EnumType _, LogicalType.JsonType _ ->
                new Reading(FieldType.TEXT, this::addText);
            case LogicalType.IntType integer when integer.isSigned() -> physicalReading();
            case LogicalType.IntType _
            when schema.type() == PhysicalType.INT64 -> typed(FieldType.UINT, Kind.UNSIGNED, this::integer);
            case LogicalType.IntType _ ->
                typed(FieldType.INT, Kind.EXACT, (values, index) -> Integer.toUnsignedLong(values.getInts()[index]));
            case LogicalType.DecimalType decimal ->
                new Reading(FieldType.DECIMAL, (values, index, row) -> addDecimal(values, index, decimal, row));
            case LogicalType.DateType _ -> typed(FieldType.DATE, Kind.DATE, this::integer);
            case LogicalType.TimestampType timestamp ->
                new Reading(
                        FieldType.TIMESTAMP,
                        (values, index, row) -> addTimestamp(integer(values, index), timestamp.unit(), row));
            case LogicalType.TimeType time ->
                new Reading(FieldType.TEXT, (values, index, row) -> addTime(integer(values, index), time.unit(), row));
            case LogicalType.UuidType _ -> new Reading(FieldType.TEXT, this::addUuid);
            case LogicalType.Float16Type _ ->
                typed(
                        FieldType.FLOAT,
                        Kind.FLOAT,
                        (values, index) -> Double.doubleToLongBits(
                                Float.float16ToFloat(littleEndian(values, index).getShort())));
            default -> null;
        };
    }

    private Reading physicalReading() {
        return switch (schema.type()) {
            case BOOLEAN ->
                new Reading(
                        FieldType.BOOL,
                        (values, index, row) ->
                                row.addText(column, Kind.LITERAL, Boolean.toString(values.getBooleans()[index])));
            case INT32, INT64 -> typed(FieldType.INT, Kind.EXACT, this::integer);
            case FLOAT -> typed(FieldType.FLOAT, Kind.FLOAT, (values, index) -> widened(values.getFloats()[index]));
            case DOUBLE ->
                typed(
                        FieldType.FLOAT,
                        Kind.FLOAT,
                        (values, index) -> Double.doubleToLongBits(values.getDoubles()[index]));
            case INT96 -> new Reading(FieldType.TIMESTAMP, this::addInt96);
            case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY -> new Reading(FieldType.TEXT, this::addText);
        };
    }

    private Reading typed(FieldType type, Kind kind, Bits bits) {
        return new Reading(type, (values, index, row) -> row.addTyped(column, kind, bits.at(values, index), 0));
    }

    private long integer(ColumnReader values, int index) {
        return schema.type() == PhysicalType.INT32 ? values.getInts()[index] : values.getLongs()[index];
    }

    /** A float is widened by its shortest spelling, so that 1.1 is found as 1.1 and not as 1.100000023841858. */
    private static long widened(float value) {
        return Double.doubleToLongBits(Double.parseDouble(Float.toString(value)));
    }

    private void addText(ColumnReader values, int index, Row row) {
        byte[] bytes = values.getBinaryValues();
        int start = values.getBinaryOffsets()[index];
        int end = values.getBinaryOffsets()[index + 1];
        if (end - start > Limits.CELL_BYTES) {
            throw row.error(Limits.LONG_CELL);
        }
        String text = new String(bytes, start, end - start, UTF_8);
        hexadecimal |= text.indexOf('\ufffd') >= 0 && !Arrays.equals(text.getBytes(UTF_8), bytes(values, index));
        row.addText(column, Kind.TEXT, hexadecimal ? HexFormat.of().formatHex(bytes, start, end) : text);
    }

    /** A type wider than a long mostly holds small values, so those are judged by the digits that they use. */
    private void addDecimal(ColumnReader values, int index, LogicalType.DecimalType type, Row row) {
        if (schema.type() == PhysicalType.INT32 || schema.type() == PhysicalType.INT64) {
            row.addTyped(column, Kind.EXACT, integer(values, index), type.scale());
            return;
        }
        BigInteger unscaled = new BigInteger(bytes(values, index));
        if (type.precision() <= Numeral.LONG_DIGITS || (type.scale() <= USUAL_SCALE && unscaled.bitLength() < 59)) {
            row.addTyped(column, Kind.EXACT, unscaled.longValueExact(), type.scale());
        } else {
            row.addText(
                    column,
                    Kind.LITERAL,
                    new BigDecimal(unscaled, type.scale()).stripTrailingZeros().toPlainString());
        }
    }

    private void addTimestamp(long value, LogicalType.TimeUnit unit, Row row) {
        switch (unit) {
            case MILLIS -> addMoment(Math.multiplyExact(value, 1000), 0, row);
            case MICROS -> addMoment(value, 0, row);
            case NANOS -> addMoment(Math.floorDiv(value, 1000), Math.floorMod(value, 1000), row);
        }
    }

    /** The sum may wrap around, and must: Spark lets the same sum wrap when it writes a far-off date. */
    private void addInt96(ColumnReader values, int index, Row row) {
        ByteBuffer bytes = littleEndian(values, index);
        long nanos = bytes.getLong();
        long days = bytes.getInt() - JULIAN_DAY_OF_1970;
        addMoment(days * Moment.MICROS_PER_DAY + Math.floorDiv(nanos, 1000), Math.floorMod(nanos, 1000), row);
    }

    private void addMoment(long micros, int nanos, Row row) {
        if (nanos == 0) {
            row.addTyped(column, Kind.TIMESTAMP, micros, 0);
        } else {
            row.addText(
                    column,
                    Kind.STRING,
                    Cell.spell(Instant.EPOCH.plus(micros, ChronoUnit.MICROS).plusNanos(nanos)));
        }
    }

    private void addTime(long value, LogicalType.TimeUnit unit, Row row) {
        long nanos = value
                * switch (unit) {
                    case MILLIS -> 1_000_000;
                    case MICROS -> 1_000;
                    case NANOS -> 1;
                };
        row.addText(column, Kind.TEXT, DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.ofNanoOfDay(nanos)));
    }

    private void addUuid(ColumnReader values, int index, Row row) {
        ByteBuffer bytes = ByteBuffer.wrap(bytes(values, index));
        row.addText(column, Kind.TEXT, new UUID(bytes.getLong(0), bytes.getLong(Long.BYTES)).toString());
    }

    private static ByteBuffer littleEndian(ColumnReader values, int index) {
        return ByteBuffer.wrap(bytes(values, index)).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] bytes(ColumnReader values, int index) {
        int[] offsets = values.getBinaryOffsets();
        return Arrays.copyOfRange(values.getBinaryValues(), offsets[index], offsets[index + 1]);
    }
}
