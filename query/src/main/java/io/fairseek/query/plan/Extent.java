package io.fairseek.query.plan;

import io.fairseek.store.kernel.BitOperation;
import java.util.ArrayList;
import java.util.List;

/** What, if anything, bounds the keys of a plan. The constants go from the tightest to the loosest. */
public enum Extent {
    /** Every key is in a stored set, a table or a caller's cursor. */
    DATA,
    /** Some keys are only named by the query, in a list or a range. */
    LISTED,
    /** The keys include a range that is too wide to have been meant as a list. */
    UNBOUNDED;

    private static final long WIDEST_LISTED = 1L << 32;

    public static Extent of(Plan plan) {
        return switch (plan) {
            case Plan.Column _ -> DATA;
            case Plan.Leaf leaf -> leaf.listed() ? LISTED : DATA;
            case Plan.Range range ->
                range.estimate() == 0 ? DATA : range.estimate() > WIDEST_LISTED ? UNBOUNDED : LISTED;
            case Plan.And and -> ofAtLeast(and.inputs().size(), and.inputs());
            case Plan.Or or -> ofAtLeast(1, or.inputs());
            case Plan.Threshold threshold -> ofAtLeast(threshold.needed(), threshold.inputs());
            case Plan.Except difference -> of(difference.left());
            case Plan.Sequence sequence -> ofAtLeast(1, added(sequence));
            case Plan.Where where -> of(where.input());
        };
    }

    /** Restricts to {@code universe} the parts of a plan that no data bounds, and leaves the others whole. */
    public static Plan confine(Plan plan, Plan universe) {
        if (of(plan) == DATA) {
            return plan;
        }
        List<Plan> confined = new ArrayList<>();
        switch (plan) {
            case Plan.Or or -> {
                or.inputs().forEach(input -> confined.add(confine(input, universe)));
                return Plans.or(confined);
            }
            case Plan.Sequence sequence -> {
                for (int i = 0; i < sequence.inputs().size(); i++) {
                    Plan input = sequence.inputs().get(i);
                    confined.add(
                            sequence.operations().get(i) == BitOperation.AND_NOT ? input : confine(input, universe));
                }
                return Plans.sequence(confined, sequence.operations());
            }
            case Plan.Except difference -> {
                return Plans.except(confine(difference.left(), universe), difference.right());
            }
            default -> {
                return Plans.and(universe, plan);
            }
        }
    }

    /** A result is as loose as the {@code needed}-th loosest input. */
    private static Extent ofAtLeast(int needed, List<Plan> inputs) {
        int unbounded = 0;
        int beyondData = 0;
        for (Plan input : inputs) {
            Extent extent = of(input);
            unbounded += extent == UNBOUNDED ? 1 : 0;
            beyondData += extent == DATA ? 0 : 1;
        }
        return unbounded >= needed ? UNBOUNDED : beyondData >= needed ? LISTED : DATA;
    }

    private static List<Plan> added(Plan.Sequence sequence) {
        List<Plan> added = new ArrayList<>();
        for (int i = 0; i < sequence.inputs().size(); i++) {
            if (sequence.operations().get(i) != BitOperation.AND_NOT) {
                added.add(sequence.inputs().get(i));
            }
        }
        return added;
    }
}
