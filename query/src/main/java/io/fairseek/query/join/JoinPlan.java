package io.fairseek.query.join;

import io.fairseek.query.drive.Budget;
import io.fairseek.query.join.Pattern.Factor;
import io.fairseek.query.join.Pattern.Input;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A pattern with its variables in order, and what becomes of the keys at each depth. Immutable.
 *
 * <p>Above the {@linkplain #outputDepth() output depth} bindings are listed. From there on they are only added up, and
 * from the {@linkplain #witnessDepth() witness depth} the first one is enough.
 */
public final class JoinPlan {
    /** The context of a depth whose sums are not worth remembering. */
    static final int NO_MEMO = -2;

    /** The context of a depth whose sum depends on no earlier variable. */
    static final int CONSTANT = -1;

    final Links links;
    final List<Integer> order;
    private final Estimate estimate;
    private final Arithmetic arithmetic;
    private final int[] contexts;
    private final int outputDepth;
    private final int witnessDepth;
    private final int groupDepth;

    /**
     * Plans a join.
     *
     * @param wanted the names of the variables to bind first
     * @param known the {@link #order()} of an earlier plan of the same, if there was one
     * @param repeats about how often the join will run
     */
    public JoinPlan(
            Pattern pattern,
            Arithmetic arithmetic,
            List<String> wanted,
            @Nullable List<Integer> known,
            double repeats,
            Budget budget) {
        this.links = new Links(pattern, arithmetic);
        this.arithmetic = arithmetic;
        boolean stopsAtWitness =
                arithmetic.isIdempotent() && pattern.factors().stream().noneMatch(Factor::isWeighted);
        Supplier<Estimate> blank = () -> new Estimate(links, stopsAtWitness, repeats);
        this.order = known != null ? known : new Planner(links, blank, budget).order(wanted);
        this.estimate = blank.get();
        this.contexts = new int[order.size()];
        this.outputDepth = depthAfter(links::isOutput);
        this.witnessDepth = arithmetic.isIdempotent()
                ? Math.max(
                        outputDepth,
                        depthAfter(variable -> links.factors(variable).stream().anyMatch(Factor::isWeighted)))
                : order.size();
        int group = outputDepth;
        for (int depth = 0; depth < order.size(); depth++) {
            int variable = order.get(depth);
            if (!links.isOutput(variable) && !links.isDetermined(variable, estimate::isBound)) {
                group = Math.min(group, depth);
            }
            budget.check();
            contexts[depth] = contextOfNext();
            estimate.bind(variable);
        }
        this.groupDepth = group;
    }

    private JoinPlan(JoinPlan listing) {
        this.links = listing.links;
        this.order = listing.order;
        this.estimate = listing.estimate;
        this.contexts = listing.contexts;
        this.arithmetic = Arithmetic.COUNTING;
        this.outputDepth = 0;
        this.witnessDepth = listing.witnessDepth;
        this.groupDepth = 0;
    }

    /** Returns the plan whose one result is the number of this one's, which has no weights and does not project. */
    public JoinPlan counting() {
        return new JoinPlan(this);
    }

    /** Returns the variables in the order in which they are bound. */
    public List<Integer> order() {
        return order;
    }

    public Arithmetic arithmetic() {
        return arithmetic;
    }

    /** Returns the variable of each column of the result. */
    public List<Integer> output() {
        return outputDepth == 0 ? List.of() : links.pattern.output();
    }

    /** Returns whether a variable that the result lacks is bound before one that it has, so that tuples can repeat. */
    public boolean projects() {
        return groupDepth < outputDepth;
    }

    /** Returns the variables of the result that vary within a group, in the order of its columns. */
    public List<Integer> grouped() {
        return output().stream()
                .distinct()
                .filter(order.subList(groupDepth, outputDepth)::contains)
                .toList();
    }

    public int outputDepth() {
        return outputDepth;
    }

    public int witnessDepth() {
        return witnessDepth;
    }

    /** Returns how many variables make a group: bindings that differ in one of them never give the same tuple. */
    public int groupDepth() {
        return groupDepth;
    }

    /** Returns the one variable on which the sum from {@code depth} depends, {@link #CONSTANT} or {@link #NO_MEMO}. */
    int context(int depth) {
        return depth < outputDepth ? NO_MEMO : contexts[depth];
    }

    /** Returns the columns of {@code input} that the join binds, in the order that it binds them. */
    List<Integer> columns(Input input) {
        return estimate.columns(input);
    }

    private int depthAfter(IntPredicate test) {
        int depth = order.size();
        while (depth > 0 && !test.test(order.get(depth - 1))) {
            depth--;
        }
        return depth;
    }

    private int contextOfNext() {
        List<Integer> context = estimate.context();
        long varying = estimate.order.stream()
                .filter(variable -> !links.isPinned(variable))
                .count();
        if (context.size() > 1 || context.size() == varying) {
            return NO_MEMO;
        }
        return context.isEmpty() ? CONSTANT : context.getFirst();
    }
}
