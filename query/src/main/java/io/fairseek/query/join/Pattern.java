package io.fairseek.query.join;

import io.fairseek.query.syntax.Comparison;
import java.util.List;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What one join is to find. Every constant is a variable whose range is one key, and no atom has a variable twice: a
 * repeat is another variable that is constrained to be equal. Variables are numbered by their place in the list.
 *
 * @param output the variable of each column of the result
 */
public record Pattern(
        List<Variable> variables, List<Integer> output, List<Factor> factors, List<Constraint> constraints) {
    /** A variable that takes keys in {@code low..high}. */
    public record Variable(String name, long low, long high) {
        /** Returns whether it has at most one key to take. */
        public boolean isPinned() {
            return low >= high;
        }

        boolean isUnlimited() {
            return low == Long.MIN_VALUE && high == Long.MAX_VALUE;
        }
    }

    /** A relation with a variable for each column. */
    public record Input(Relation relation, List<Integer> variables) {}

    /**
     * The union of some inputs, usually just one. A variable that only some of them have is a constant or unused.
     *
     * @param isWeighted whether its weights are multiplied in
     */
    public record Factor(List<Input> inputs, boolean negated, boolean isWeighted) {

        /** Returns whether every input has {@code variable}. */
        boolean shares(int variable) {
            for (Input input : inputs) {
                if (!input.variables().contains(variable)) {
                    return false;
                }
            }
            return true;
        }
    }

    /**
     * A comparison of two variables.
     *
     * @param order compares two keys, where they do not ascend as their values do
     */
    public record Constraint(
            int left,
            Comparison comparison,
            int right,
            @Nullable LongBinaryOperator order) {
        /** Returns the same constraint with {@code variable}, which is one of the two, on the left. */
        Constraint from(int variable) {
            int other = left;
            return other == variable ? this : new Constraint(variable, comparison.mirrored(), other, order);
        }

        /** Returns whether one side gives the other a range to seek in, so that nothing is left to test. */
        boolean isBound() {
            return order == null && comparison != Comparison.UNEQUAL && left != right;
        }

        boolean holds(long leftKey, long rightKey) {
            long sign = order == null ? Long.compare(leftKey, rightKey) : order.applyAsLong(leftKey, rightKey);
            return switch (comparison) {
                case EQUAL -> sign == 0;
                case UNEQUAL -> sign != 0;
                case LESS -> sign < 0;
                case AT_MOST -> sign <= 0;
                case GREATER -> sign > 0;
                case AT_LEAST -> sign >= 0;
            };
        }
    }
}
