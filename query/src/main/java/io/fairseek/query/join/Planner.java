package io.fairseek.query.join;

import io.fairseek.query.drive.Budget;
import io.fairseek.query.join.Pattern.Factor;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Picks an order of variables: greedily from each possible first variable, and then the cheapest of those orders. */
final class Planner {
    /** A join with more variables than this is planned from its most promising first variable only. */
    private static final int MOST_STARTS = 16;

    /** Estimates within this ratio are a tie, which goes to the order in which the rule was written. */
    private static final double CLEARLY_BETTER = 0.98;

    private final Links links;
    private final Supplier<Estimate> blank;
    private final Budget budget;

    Planner(Links links, Supplier<Estimate> blank, Budget budget) {
        this.links = links;
        this.blank = blank;
        this.budget = budget;
    }

    /** Returns an order that, after any constants, starts with those of the {@code wanted} names that it has. */
    List<Integer> order(List<String> wanted) {
        Set<Integer> start = new LinkedHashSet<>();
        links.needed.stream().filter(this::mustLead).forEach(start::add);
        List<Integer> named = wanted.stream()
                .flatMap(name -> links.needed.stream()
                        .filter(variable ->
                                links.pattern.variables().get(variable).name().equals(name)))
                .toList();
        if (!named.isEmpty()) {
            links.needed.stream().filter(links::isPinned).forEach(start::add);
            start.addAll(named);
        }
        if (!named.isEmpty() || links.needed.size() > MOST_STARTS) {
            return complete(start).order;
        }
        Estimate best = null;
        for (int first : links.needed) {
            if (start.add(first)) {
                Estimate candidate = complete(start);
                best = best == null || candidate.cost() < CLEARLY_BETTER * best.cost() ? candidate : best;
                start.remove(first);
            }
        }
        return best == null ? List.copyOf(start) : best.order;
    }

    /** The branches of an or are united below their own constants, and a constant that no atom holds is free. */
    private boolean mustLead(int variable) {
        return links.isPinned(variable)
                && links.factors(variable).stream().noneMatch(factor -> !factor.negated() && factor.shares(variable));
    }

    private Estimate complete(Set<Integer> start) {
        Estimate estimate = blank.get();
        for (int variable : start) {
            if (canBind(variable, estimate)) {
                estimate.bind(variable);
            }
        }
        while (estimate.order.size() < links.needed.size()) {
            budget.check();
            estimate.bind(next(estimate));
        }
        return estimate;
    }

    private int next(Estimate estimate) {
        int best = -1;
        double lowest = 0;
        for (int variable : links.needed) {
            if (!estimate.isBound(variable) && canBind(variable, estimate)) {
                double rating = estimate.rate(variable);
                if (best < 0 || rating < CLEARLY_BETTER * lowest) {
                    best = variable;
                    lowest = rating;
                }
            }
        }
        return best;
    }

    /** A variable that is in no positive atom has nothing to propose its key but the one that it equals. */
    private boolean canBind(int variable, Estimate estimate) {
        return !links.factors(variable).stream().allMatch(Factor::negated)
                || links.isDetermined(variable, estimate::isBound);
    }
}
