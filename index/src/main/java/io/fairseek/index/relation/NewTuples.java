package io.fairseek.index.relation;

import io.fairseek.index.Duplicates;
import io.fairseek.index.RelationSchema;
import io.fairseek.index.WeightType;
import io.fairseek.index.sort.Tuples;
import io.fairseek.store.InvalidInputException;
import java.util.List;
import java.util.function.Function;

/**
 * What a build changes: its sorted tuples, each once with all its weights combined, the stored one among them, and
 * without those that the layers beneath already hold just so.
 */
final class NewTuples extends Tuples {
    private final Tuples given;
    private final TrieLookup beneath;
    private final Duplicates rule;
    private final WeightType weights;
    private final int arity;
    private final Function<long[], String> describer;
    private boolean more;

    /** An integer sum is exact in 128 bits, so that only its result can overflow. These are the upper 64. */
    private long carry;

    NewTuples(Tuples given, List<Trie> beneath, RelationSchema schema, Function<long[], String> describer) {
        super(given.tuple.length);
        this.given = given;
        this.beneath = new TrieLookup(beneath);
        this.rule = schema.duplicates();
        this.weights = schema.weights();
        this.arity = schema.columns().size();
        this.describer = describer;
        this.more = given.next();
    }

    @Override
    public boolean next() {
        while (more) {
            copy(given.tuple, 0, tuple, 0, tuple.length);
            more = given.next();
            if (weights == WeightType.NONE ? !beneath.find(tuple) : settleWeight()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public int compareCurrent(Tuples other) {
        return compare(tuple, 0, other.tuple, 0, arity);
    }

    /** Combines every weight of the current tuple, and returns whether that is news. */
    private boolean settleWeight() {
        carry = 0;
        for (; more && compareCurrent(given) == 0; more = given.next()) {
            tuple[arity] = combine(tuple[arity], given.tuple[arity]);
        }
        boolean stored = beneath.find(tuple);
        if (stored) {
            tuple[arity] = combine(beneath.weight(), tuple[arity]);
        }
        if (carry != 0) {
            throw new InvalidInputException(
                    "the weights of " + describer.apply(tuple) + " overflow a 64-bit integer when they are added");
        }
        return !stored || tuple[arity] != beneath.weight();
    }

    private long combine(long left, long right) {
        return switch (rule) {
            case SUM -> sum(left, right);
            case MIN -> order(left, right) <= 0 ? left : right;
            case MAX -> order(left, right) >= 0 ? left : right;
            case REFUSE -> {
                if (order(left, right) != 0) {
                    throw new InvalidInputException(describer.apply(tuple) + " has two weights, " + show(left) + " and "
                            + show(right) + ". Say how to combine them: --duplicates sum|min|max");
                }
                yield left;
            }
        };
    }

    private long sum(long left, long right) {
        if (weights == WeightType.FLOAT) {
            return Double.doubleToLongBits(Double.longBitsToDouble(left) + Double.longBitsToDouble(right));
        }
        long sum = left + right;
        if (((left ^ sum) & (right ^ sum)) < 0) {
            carry += Long.signum(left);
        }
        return sum;
    }

    /** Compares as queries do: the two zeros are equal, and NaN is above every number. */
    private int order(long left, long right) {
        return weights == WeightType.INT
                ? Long.compare(left, right)
                : Double.compare(Double.longBitsToDouble(left) + 0.0, Double.longBitsToDouble(right) + 0.0);
    }

    private String show(long weight) {
        return weights == WeightType.INT ? Long.toString(weight) : Double.toString(Double.longBitsToDouble(weight));
    }
}
