package io.fairseek.query.plan;

import io.fairseek.query.plan.Plan.And;
import io.fairseek.query.plan.Plan.Except;
import io.fairseek.query.plan.Plan.Or;
import io.fairseek.store.column.ColumnSeek;
import io.fairseek.store.file.Pages;
import io.fairseek.store.kernel.BitOperation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Makes plans, flattening nested operators, folding constants and putting the smallest input of an intersection first.
 * None of that is needed for fairness; it saves constant factors.
 */
public final class Plans {
    private static final Comparator<Plan> SMALLEST_FIRST = Comparator.comparingLong(Plan::estimate);

    private Plans() {}

    public static Plan column(String label, Pages pages, long reference) {
        ColumnSeek start = new ColumnSeek(pages, reference);
        start.seek(Long.MIN_VALUE);
        return new Plan.Column(label, pages, reference, start.copy());
    }

    /** Intersects, and lifts differences out so that what they remove is tested only against the survivors. */
    public static Plan and(List<Plan> operands) {
        if (operands.size() == 1) {
            return operands.getFirst();
        }
        List<Plan> inputs = new ArrayList<>();
        List<Plan> removed = new ArrayList<>();
        Plan.Range range = Plan.ALL;
        for (Plan operand : operands) {
            Plan kept = operand;
            if (operand instanceof Except difference) {
                kept = difference.left();
                removed.add(difference.right());
            }
            for (Plan input : kept instanceof And nested ? nested.inputs() : List.of(kept)) {
                if (input instanceof Plan.Range other) {
                    range = overlap(range, other);
                } else {
                    inputs.add(input);
                }
            }
        }
        if (isNone(range)) {
            return Plan.NONE;
        }
        if (!isAll(range) || inputs.isEmpty()) {
            inputs.add(range);
        }
        inputs.sort(SMALLEST_FIRST);
        Plan smallest = inputs.getFirst();
        return except(inputs.size() == 1 ? smallest : new And(List.copyOf(inputs), smallest.estimate()), or(removed));
    }

    public static Plan and(Plan left, Plan right) {
        return and(List.of(left, right));
    }

    public static Plan or(List<Plan> operands) {
        List<Plan> inputs = new ArrayList<>();
        for (Plan operand : operands) {
            if (operand instanceof Or nested) {
                inputs.addAll(nested.inputs());
            } else if (!isNone(operand)) {
                inputs.add(operand);
            }
        }
        return inputs.isEmpty()
                ? Plan.NONE
                : inputs.size() == 1 ? inputs.getFirst() : new Or(List.copyOf(inputs), total(inputs));
    }

    public static Plan or(Plan left, Plan right) {
        return or(List.of(left, right));
    }

    public static Plan except(Plan left, Plan right) {
        if (isNone(left) || isNone(right)) {
            return left;
        }
        if (isAll(right)) {
            return Plan.NONE;
        }
        if (right instanceof Except complement && isAll(complement.left())) {
            return and(left, complement.right());
        }
        if (left instanceof Except nested) {
            return new Except(nested.left(), or(nested.right(), right), left.estimate());
        }
        return new Except(left, right, left.estimate());
    }

    /**
     * Applies each operand to the empty set by its operation, from left to right; the first operation is OR. However
     * long the sequence, the plan is at most two levels deeper than its operands.
     */
    public static Plan sequence(List<Plan> operands, List<BitOperation> operations) {
        List<Plan> groups = new ArrayList<>();
        List<BitOperation> groupOperations = new ArrayList<>();
        for (int from = 0, to; from < operands.size(); from = to) {
            BitOperation operation = operations.get(from);
            to = from + 1;
            while (operation != BitOperation.XOR && to < operands.size() && operations.get(to) == operation) {
                to++;
            }
            groups.add(or(operands.subList(from, to)));
            groupOperations.add(operation);
        }
        if (groups.size() == 1) {
            return groups.getFirst();
        }
        if (groups.size() == 2 && groupOperations.getLast() == BitOperation.AND_NOT) {
            return except(groups.getFirst(), groups.getLast());
        }
        return new Plan.Sequence(groups, groupOperations, total(groups));
    }

    public static Plan atLeast(int needed, List<Plan> operands) {
        if (needed > operands.size()) {
            return Plan.NONE;
        }
        if (needed <= 1) {
            return needed == 1 ? or(operands) : Plan.ALL;
        }
        return needed == operands.size()
                ? and(operands)
                : new Plan.Threshold(needed, operands, total(operands) / needed);
    }

    private static Plan.Range overlap(Plan.Range left, Plan.Range right) {
        if (right.low() <= left.low() && left.high() <= right.high()) {
            return left;
        }
        if (left.low() <= right.low() && right.high() <= left.high()) {
            return right;
        }
        long low = Math.max(left.low(), right.low());
        return new Plan.Range(low, Math.min(left.high(), right.high()), left.label() + " AND " + right.label());
    }

    private static boolean isAll(Plan plan) {
        return plan instanceof Plan.Range range && range.low() == Long.MIN_VALUE && range.high() == Long.MAX_VALUE;
    }

    private static boolean isNone(Plan plan) {
        return plan instanceof Plan.Range range && range.low() > range.high();
    }

    private static long total(List<Plan> plans) {
        long total = 0;
        for (Plan plan : plans) {
            total = Math.min(total, Long.MAX_VALUE - plan.estimate()) + plan.estimate();
        }
        return total;
    }
}
