package io.fairseek.query.group;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.table.TableField;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** The sum or the mean of integers or decimals. Its cells are a count and a 128-bit sum, which cannot overflow. */
record ExactSum(Field column, TableField values, boolean mean) implements Aggregate {
    private static final int COUNT = 0;
    private static final int LOW = 1;
    private static final int HIGH = 2;

    @Override
    public int cells() {
        return 3;
    }

    @Override
    public void add(long[] ids, int[] places, int size, long[] state, int offset, long[] spare) {
        values.numbers(ids, size, spare);
        for (int i = 0; i < size; i++) {
            int at = places[i] + offset;
            state[at + COUNT]++;
            add(state, at, spare[i]);
        }
    }

    @Override
    public void add(long id, long times, long[] state, int at) {
        long number = values.number(id);
        long low = number * times;
        state[at + COUNT] += times;
        state[at + HIGH] += Math.multiplyHigh(number, times) + (low < 0 ? 1 : 0);
        add(state, at, low);
    }

    @Override
    public void combine(long[] state, long[] other, int at) {
        state[at + COUNT] += other[at + COUNT];
        state[at + HIGH] += other[at + HIGH];
        add(state, at, other[at + LOW]);
    }

    @Override
    public @Nullable Object result(long[] state, int at) {
        if (state[at + COUNT] == 0) {
            return null;
        }
        Field field = values.field();
        BigInteger count = BigInteger.valueOf(state[at + COUNT]);
        BigInteger sum =
                BigInteger.valueOf(state[at + HIGH]).shiftLeft(Long.SIZE).add(BigInteger.valueOf(state[at + LOW]));
        if (field.type() == FieldType.UINT) {
            sum = sum.add(count.shiftLeft(Long.SIZE - 1));
        }
        BigDecimal exact = new BigDecimal(sum, field.scale());
        if (mean) {
            return exact.divide(new BigDecimal(count), MathContext.DECIMAL128).doubleValue();
        }
        return field.type() == FieldType.DECIMAL ? exact : sum;
    }

    /** The low cell is signed and wraps, and the high one counts the wraps, so it is seldom touched. */
    private static void add(long[] state, int at, long number) {
        long before = state[at + LOW];
        long after = before + number;
        state[at + LOW] = after;
        if (((before ^ after) & (number ^ after)) < 0) {
            state[at + HIGH] += Long.signum(number);
        }
    }
}
