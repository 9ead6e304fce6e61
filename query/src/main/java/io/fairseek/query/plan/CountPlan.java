package io.fairseek.query.plan;

import io.fairseek.query.plan.Plan.Column;
import io.fairseek.store.kernel.BitOperation;
import java.util.ArrayList;
import java.util.List;

/**
 * A way to count a plan without reading its largest column, by inclusion and exclusion: the count is the sizes of
 * {@code columns} plus {@code factor} times the count of {@code remainder}. That holds over any range of keys.
 */
public record CountPlan(List<Column> columns, int factor, Plan remainder) {
    /** Returns the way that simply counts {@code plan}. */
    public static CountPlan plain(Plan plan) {
        return new CountPlan(List.of(), 1, plan);
    }

    public static CountPlan of(Plan plan) {
        if (plan instanceof Column column) {
            return new CountPlan(List.of(column), 0, Plan.NONE);
        }
        if (plan instanceof Plan.Except(Column left, Plan right, long _)
                && (right instanceof Column || right.estimate() < left.estimate())) {
            return new CountPlan(List.of(left), -1, Plans.and(left, right));
        }
        if (plan instanceof Plan.Sequence(List<Plan> inputs, List<BitOperation> operations, long _)
                && operations.equals(List.of(BitOperation.OR, BitOperation.XOR))
                && inputs.getFirst() instanceof Column left
                && inputs.getLast() instanceof Column right) {
            return new CountPlan(List.of(left, right), -2, Plans.and(left, right));
        }
        return plan instanceof Plan.Or union ? ofUnion(union) : plain(plan);
    }

    private static CountPlan ofUnion(Plan.Or union) {
        for (int i = 0; i < union.inputs().size(); i++) {
            if (union.inputs().get(i) instanceof Column largest && 2 * largest.estimate() >= union.estimate()) {
                List<Plan> others = new ArrayList<>(union.inputs());
                others.remove(i);
                CountPlan rest = of(Plans.except(Plans.or(others), largest));
                List<Column> columns = new ArrayList<>(rest.columns);
                columns.add(largest);
                return new CountPlan(List.copyOf(columns), rest.factor, rest.remainder);
            }
        }
        return plain(union);
    }

    /** Returns the sum of the columns' numbers of keys at or above {@code first}. */
    public long columnKeysFrom(long first) {
        long keys = 0;
        for (int i = 0; i < columns.size(); i++) {
            keys += columns.get(i).start().countFrom(first);
        }
        return keys;
    }
}
