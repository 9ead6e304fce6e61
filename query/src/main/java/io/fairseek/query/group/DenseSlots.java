package io.fairseek.query.group;

import io.fairseek.index.table.TableField;
import java.util.Arrays;
import java.util.List;

/** A slot for every possible combination: the ids are its digits, the first being the most significant. */
final class DenseSlots implements Slots {
    private final int[] radixes;
    private final int[] weights;
    private final int end;

    DenseSlots(List<TableField> fields) {
        this.radixes = new int[fields.size()];
        this.weights = new int[fields.size()];
        int weight = 1;
        for (int i = fields.size() - 1; i >= 0; i--) {
            radixes[i] = (int) fields.get(i).noValue() + 1;
            weights[i] = weight;
            weight *= radixes[i];
        }
        this.end = weight;
    }

    /** Returns whether {@code fields} have at most {@code slots} combinations. */
    static boolean fit(List<TableField> fields, long slots) {
        long room = slots;
        for (TableField field : fields) {
            room /= field.noValue() + 1;
        }
        return room > 0;
    }

    @Override
    public void place(long[][] ids, int size, int cells, int[] places) {
        Arrays.fill(places, 0, size, 0);
        for (int position = 0; position < weights.length; position++) {
            long[] digits = ids[position];
            int weight = weights[position] * cells;
            for (int i = 0; i < size; i++) {
                places[i] += (int) digits[i] * weight;
            }
        }
    }

    @Override
    public int end() {
        return end;
    }

    @Override
    public long id(int slot, int position) {
        return slot / weights[position] % radixes[position];
    }

    @Override
    public void clear() {}
}
