package io.fairseek.tools.bench.peer;

import io.fairseek.tools.bench.peer.Tree.Branch;
import io.fairseek.tools.bench.peer.Tree.Operator;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** The ways in which someone who knows Roaring well might evaluate a tree. */
public enum Strategy {
    /** Two bitmaps at a time, smallest first, in place, with a count-only call at the end. */
    PAIRWISE,
    /** The general and count-only calls of {@code FastAggregation}. */
    AGGREGATED,
    /** Intersects the containers' keys first, and then only the containers that all inputs have. */
    WORK_SHY,
    /** Unites one container's range at a time, across all inputs. */
    HORIZONTAL,
    /** Always unites the two smallest bitmaps. */
    PRIORITY_QUEUE,
    /** Rewrites {@code f AND (a OR b)} as {@code (f AND a) OR (f AND b)}. */
    FILTER_FIRST,
    /** Rewrites {@code f AND (a OR b)} as {@code f EXCEPT (f EXCEPT a EXCEPT b)}, and stops once nothing is left. */
    FILTER_WORN_DOWN;

    /** The strategies that keep to the operators of the query as it is written. */
    public static final Set<Strategy> AS_WRITTEN = Collections.unmodifiableSet(EnumSet.range(PAIRWISE, PRIORITY_QUEUE));

    /** The strategies that rewrite the query. */
    public static final Set<Strategy> REWRITTEN =
            Collections.unmodifiableSet(EnumSet.of(FILTER_FIRST, FILTER_WORN_DOWN));

    /** Returns whether this does something for a flattened tree that {@link #PAIRWISE} does not. */
    boolean suits(Tree tree) {
        return tree instanceof Branch branch
                && (suitsTop(branch) || branch.inputs().stream().anyMatch(this::suits));
    }

    private boolean suitsTop(Branch branch) {
        boolean wide = branch.inputs().size() > 2;
        return switch (this) {
            case PAIRWISE -> true;
            case AGGREGATED -> wide;
            case WORK_SHY -> branch.operator() == Operator.AND;
            case HORIZONTAL, PRIORITY_QUEUE -> wide && branch.operator() == Operator.OR;
            case FILTER_FIRST, FILTER_WORN_DOWN ->
                branch.operator() != Operator.OR && branch.inputs().stream().anyMatch(Branch.class::isInstance);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
