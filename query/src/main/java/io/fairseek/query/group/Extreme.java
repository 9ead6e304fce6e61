package io.fairseek.query.group;

import io.fairseek.index.Field;
import io.fairseek.index.table.TableField;
import org.jspecify.annotations.Nullable;

/** The least or the greatest value. Its one cell is that value's id plus one. */
record Extreme(Field column, TableField values, boolean takesGreatest) implements Aggregate {
    @Override
    public int cells() {
        return 1;
    }

    @Override
    public void add(long[] ids, int[] places, int size, long[] state, int offset, long[] spare) {
        for (int i = 0; i < size; i++) {
            offer(state, places[i] + offset, ids[i]);
        }
    }

    @Override
    public void add(long id, long times, long[] state, int at) {
        offer(state, at, id);
    }

    @Override
    public void combine(long[] state, long[] other, int at) {
        if (other[at] != 0) {
            offer(state, at, other[at] - 1);
        }
    }

    @Override
    public @Nullable Object result(long[] state, int at) {
        return state[at] == 0 ? null : values.value(state[at] - 1);
    }

    private void offer(long[] state, int at, long id) {
        long best = state[at] - 1;
        if (best < 0 || (takesGreatest ? values.compare(id, best) : values.compare(best, id)) > 0) {
            state[at] = id + 1;
        }
    }
}
