package io.fairseek.query.group;

import io.fairseek.index.Field;
import io.fairseek.index.table.StoredValues;
import io.fairseek.index.table.TableField;
import org.jspecify.annotations.Nullable;

/**
 * The sum or the mean of floating-point numbers. Its cells are a count, a sum, and what rounding has left out of that
 * sum, so the result hardly depends on the order of the values or on how threads shared them.
 */
record FloatSum(Field column, TableField values, boolean mean) implements Aggregate {
    private static final int COUNT = 0;
    private static final int SUM = 1;
    private static final int ERROR = 2;

    @Override
    public int cells() {
        return 3;
    }

    @Override
    public void add(long[] ids, int[] places, int size, long[] state, int offset, long[] spare) {
        values.numbers(ids, size, spare);
        for (int i = 0; i < size; i++) {
            add(state, places[i] + offset, 1, StoredValues.toDouble(spare[i]), 0);
        }
    }

    @Override
    public void add(long id, long times, long[] state, int at) {
        double value = StoredValues.toDouble(values.number(id));
        double product = value * times;
        add(state, at, times, product, Math.fma(value, (double) times, -product));
    }

    @Override
    public void combine(long[] state, long[] other, int at) {
        add(state, at, other[at + COUNT], cell(other, at + SUM), cell(other, at + ERROR));
    }

    @Override
    public @Nullable Object result(long[] state, int at) {
        if (state[at + COUNT] == 0) {
            return null;
        }
        double rounded = cell(state, at + SUM);
        double sum = Double.isFinite(rounded) ? rounded + cell(state, at + ERROR) : rounded;
        return mean ? sum / state[at + COUNT] : sum;
    }

    /** Finds the rounding error of the addition exactly, by Knuth's two-sum. */
    private static void add(long[] state, int at, long count, double value, double error) {
        double before = cell(state, at + SUM);
        double after = before + value;
        double added = after - before;
        double lost = (before - (after - added)) + (value - added);
        state[at + COUNT] += count;
        state[at + SUM] = Double.doubleToRawLongBits(after);
        state[at + ERROR] = Double.doubleToRawLongBits(cell(state, at + ERROR) + (lost + error));
    }

    private static double cell(long[] state, int at) {
        return Double.longBitsToDouble(state[at]);
    }
}
