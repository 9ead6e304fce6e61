package io.fairseek.query;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.WeightType;
import io.fairseek.index.table.StoredValues;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One tuple of the result of {@link Rules}, with its weight if there is a semiring. Columns count from 0.
 *
 * <p>{@link Rules#forEach} passes one object again and again, so that it allocates nothing; {@link #copy} makes one to
 * keep. A copy is immutable, outlives its store, and equals another with the same values and weight.
 */
public final class Tuple {
    /** What the numbers of a result's tuples stand for. If {@code hasInfinity}, that is the largest integer weight. */
    record Shape(List<Field> columns, WeightType weights, boolean hasInfinity) {
        /** Returns the place of the weight, which follows the keys. */
        int weightIndex() {
            return Math.max(1, columns.size());
        }
    }

    private final Shape shape;
    private final long[] numbers;
    private final IntFunction<String> texts;

    /** Makes a view of {@code numbers}. The text in a column comes from {@code texts}. */
    Tuple(Shape shape, long[] numbers, IntFunction<String> texts) {
        this.shape = shape;
        this.numbers = numbers;
        this.texts = texts;
    }

    /** Returns the names and types of the columns, not counting the weight. */
    public List<Field> columns() {
        return shape.columns;
    }

    /**
     * Returns the integer in {@code column}; an unsigned one as {@link Long#parseUnsignedLong(String)} gives it.
     *
     * @throws IllegalStateException if the column holds something else
     */
    public long getLong(int column) {
        Field field = shape.columns.get(column);
        return switch (field.type()) {
            case INT -> numbers[column];
            case UINT -> numbers[column] ^ Long.MIN_VALUE;
            default -> throw new IllegalStateException(field.name() + " holds " + field.type() + ", not integers");
        };
    }

    /** Returns the value in {@code column} as a {@code Long}, a {@code String}, or the class that its field's type has. */
    public Object get(int column) {
        Field field = shape.columns.get(column);
        return field.type() == FieldType.TEXT ? texts.apply(column) : StoredValues.decode(field, numbers[column]);
    }

    /** Returns the value in {@code column}, written out. */
    public String getText(int column) {
        return get(column) instanceof BigDecimal number
                ? number.toPlainString()
                : get(column).toString();
    }

    /**
     * Returns the weight, where weights are integers.
     *
     * @throws IllegalStateException if they are floating or there are none
     */
    public long longWeight() {
        if (shape.weights != WeightType.INT) {
            throw new IllegalStateException(
                    shape.weights == WeightType.NONE
                            ? "without a semiring a tuple has no weight"
                            : "the weights are floating");
        }
        return numbers[shape.weightIndex()];
    }

    /** Returns the weight, or the nearest double to an integer one. */
    public double doubleWeight() {
        if (shape.weights == WeightType.FLOAT) {
            return Double.longBitsToDouble(numbers[shape.weightIndex()]);
        }
        return isInfinite() ? Double.POSITIVE_INFINITY : (double) longWeight();
    }

    /** Returns the weight as a {@code Long}, or as a {@code Double} if it is floating or the infinity of max-min. */
    public Number weight() {
        if (shape.weights == WeightType.FLOAT || isInfinite()) {
            return doubleWeight();
        }
        return longWeight();
    }

    /** Returns the value of each column, and then the weight if there is one. */
    public List<Object> values() {
        List<Object> values = new ArrayList<>();
        for (int column = 0; column < shape.columns.size(); column++) {
            values.add(get(column));
        }
        if (shape.weights != WeightType.NONE) {
            values.add(weight());
        }
        return Collections.unmodifiableList(values);
    }

    /** Returns a tuple with these values that stays as it is. */
    public Tuple copy() {
        String[] spelled = new String[shape.columns.size()];
        Arrays.setAll(spelled, column -> shape.columns.get(column).type() == FieldType.TEXT ? texts.apply(column) : "");
        return new Tuple(shape, numbers.clone(), column -> spelled[column]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tuple tuple && values().equals(tuple.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return values().toString();
    }

    private boolean isInfinite() {
        return shape.hasInfinity && longWeight() == Long.MAX_VALUE;
    }
}
