package io.fairseek.query.group;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.table.TableField;
import io.fairseek.store.InvalidInputException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One aggregate of one field. Its state for a group is a few <i>cells</i> in an array of numbers, which are all zero
 * before the first value. An aggregate itself is immutable.
 */
public sealed interface Aggregate permits Extreme, ExactSum, FloatSum {
    /** What can be asked of a field. */
    enum Function {
        SUM,
        MIN,
        MAX,
        AVG;

        /** Returns the heading of this function of {@code column}, such as {@code sum(price)}. */
        public String of(String column) {
            return name().toLowerCase(Locale.ROOT) + "(" + column + ")";
        }
    }

    /** Makes an aggregate, or throws if the field cannot have it. */
    static Aggregate of(Function function, Field field, TableField values) {
        String heading = function.of(field.name());
        if (function == Function.MIN || function == Function.MAX) {
            return new Extreme(new Field(heading, field.type(), field.scale()), values, function == Function.MAX);
        }
        FieldType type = field.type();
        if (!List.of(FieldType.INT, FieldType.UINT, FieldType.DECIMAL, FieldType.FLOAT)
                .contains(type)) {
            throw new InvalidInputException(heading + " needs numbers, and " + field.name() + " is " + type);
        }
        if (values.hasRepeats()) {
            throw new InvalidInputException(
                    heading + " is refused: a key has several values of " + field.name()
                            + ", and those that repeat have collapsed into one. Build the table without a key column to add up rows");
        }
        boolean mean = function == Function.AVG;
        Field result = mean ? new Field(heading, FieldType.FLOAT) : new Field(heading, type, field.scale());
        return type == FieldType.FLOAT ? new FloatSum(result, values, mean) : new ExactSum(result, values, mean);
    }

    /** Returns the heading and the type of the result. */
    Field column();

    TableField values();

    int cells();

    /** Returns whether it takes the greatest of a key's values rather than the least. */
    default boolean takesGreatest() {
        return false;
    }

    /**
     * Adds the value with {@code ids[i]} to the cells at {@code places[i] + offset}, for each {@code i} below {@code
     * size}. Every id stands for a value. It may use {@code spare}.
     */
    void add(long[] ids, int[] places, int size, long[] state, int offset, long[] spare);

    /** Adds the value with {@code id} so many {@code times} to the cells at {@code at}. */
    void add(long id, long times, long[] state, int at);

    /** Adds the cells of {@code other} to those of {@code state}, both at {@code at}. */
    void combine(long[] state, long[] other, int at);

    /** Returns the result for the cells at {@code at}, or null if there was no value. */
    @Nullable
    Object result(long[] state, int at);
}
