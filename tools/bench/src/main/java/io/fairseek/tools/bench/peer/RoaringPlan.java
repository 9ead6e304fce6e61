package io.fairseek.tools.bench.peer;

import io.fairseek.tools.bench.peer.Tree.Operator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.ImmutableBitmapDataProvider;

/** A tree that is ready for Roaring to run by one strategy: its bitmaps are looked up, and its inputs are in order. */
final class RoaringPlan<B extends ImmutableBitmapDataProvider> {
    /** Past this many inputs a union is always aggregated, which counts the result's bits once, not after each input. */
    private static final int WIDEST_PAIRWISE_UNION = 16;

    private final Bitmaps<B> calls;
    private final Strategy strategy;
    private final @Nullable B leaf;
    private final Operator operator;
    private final List<RoaringPlan<B>> inputs = new ArrayList<>();
    private final long estimate;

    RoaringPlan(Tree tree, Function<String, B> sets, Bitmaps<B> calls, Strategy strategy) {
        this.calls = calls;
        this.strategy = strategy;
        switch (tree) {
            case Tree.Leaf(String name) -> {
                leaf = sets.apply(name);
                operator = Operator.AND;
                estimate = leaf.getLongCardinality();
            }
            case Tree.Branch branch -> {
                leaf = null;
                operator = branch.operator();
                branch.inputs().forEach(input -> inputs.add(new RoaringPlan<>(input, sets, calls, strategy)));
                if (operator == Operator.AND) {
                    inputs.sort(Comparator.comparingLong(input -> input.estimate));
                }
                estimate = operator == Operator.OR
                        ? inputs.stream().mapToLong(input -> input.estimate).sum()
                        : inputs.getFirst().estimate;
            }
        }
    }

    /** Returns the keys. Only a leaf's are shared: those of a branch are new, and may be changed. */
    B evaluate() {
        if (leaf != null) {
            return leaf;
        }
        if (isAggregated()) {
            return operator == Operator.AND
                    ? calls.andAll(evaluateInputs(), strategy)
                    : calls.orAll(evaluateInputs(), strategy);
        }
        return fold(inputs.size());
    }

    long count() {
        if (isAggregated()) {
            boolean countOnly = strategy == Strategy.AGGREGATED || strategy == Strategy.PAIRWISE;
            return countOnly
                    ? calls.countAll(operator, evaluateInputs())
                    : evaluate().getLongCardinality();
        }
        B left = fold(inputs.size() - 1);
        return isSettled(left) ? 0 : calls.count(operator, left, operand(inputs.getLast(), left));
    }

    /** Returns a new bitmap of the keys that are also in {@code filter}, which is applied to each leaf. */
    B within(B filter) {
        if (leaf != null) {
            return calls.combine(Operator.AND, filter, leaf);
        }
        if (operator == Operator.OR) {
            return strategy == Strategy.FILTER_WORN_DOWN ? wearDown(filter) : uniteWithin(filter);
        }
        B result = inputs.getFirst().within(filter);
        for (int i = 1; i < inputs.size() && !result.isEmpty(); i++) {
            RoaringPlan<B> input = inputs.get(i);
            result = calls.combineInPlace(operator, result, input.leaf != null ? input.leaf : input.within(result));
        }
        return result;
    }

    private B uniteWithin(B filter) {
        B union = inputs.getFirst().within(filter);
        for (int i = 1; i < inputs.size(); i++) {
            B part = inputs.get(i).within(filter);
            if (!part.isEmpty()) {
                calls.combineInPlace(Operator.OR, union, part);
            }
        }
        return union;
    }

    private B wearDown(B filter) {
        B missing = calls.copy(filter);
        for (int i = 0; i < inputs.size() && !missing.isEmpty(); i++) {
            calls.combineInPlace(Operator.EXCEPT, missing, operand(inputs.get(i), missing));
        }
        return calls.combine(Operator.EXCEPT, filter, missing);
    }

    /** Combines the first {@code count} inputs. */
    private B fold(int count) {
        B result = inputs.getFirst().evaluate();
        boolean owned = inputs.getFirst().leaf == null;
        for (int i = 1; i < count && !(owned && isSettled(result)); i++) {
            RoaringPlan<B> input = inputs.get(i);
            B right = operator == Operator.OR ? input.evaluate() : operand(input, result);
            if (owned) {
                result = calls.combineInPlace(operator, result, right);
            } else if (input.leaf == null && operator != Operator.EXCEPT) {
                result = calls.combineInPlace(operator, right, result);
            } else {
                result = calls.combine(operator, result, right);
            }
            owned = true;
        }
        return result;
    }

    /** Returns the keys of {@code input}, or only those in {@code left} if the strategy allows and no others matter. */
    private B operand(RoaringPlan<B> input, B left) {
        boolean rewrites = strategy == Strategy.FILTER_FIRST || strategy == Strategy.FILTER_WORN_DOWN;
        return rewrites && operator != Operator.OR && input.leaf == null ? input.within(left) : input.evaluate();
    }

    private boolean isSettled(B left) {
        return operator != Operator.OR && left.isEmpty();
    }

    private boolean isAggregated() {
        if (operator == Operator.OR) {
            return inputs.size() > (strategy == Strategy.PAIRWISE ? WIDEST_PAIRWISE_UNION : 2);
        }
        return strategy == Strategy.WORK_SHY
                ? operator == Operator.AND
                : strategy == Strategy.AGGREGATED && inputs.size() > 2;
    }

    private B[] evaluateInputs() {
        B[] bitmaps = calls.newArray(inputs.size());
        for (int i = 0; i < bitmaps.length; i++) {
            bitmaps[i] = inputs.get(i).evaluate();
        }
        return bitmaps;
    }
}
