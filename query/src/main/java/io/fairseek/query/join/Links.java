package io.fairseek.query.join;

import io.fairseek.query.join.Pattern.Constraint;
import io.fairseek.query.join.Pattern.Factor;
import io.fairseek.query.join.Pattern.Input;
import io.fairseek.query.syntax.Comparison;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** A pattern seen from its variables: where each occurs, and which of them a join need not bind at all. */
final class Links {
    final Pattern pattern;

    /** The variables to bind, in the order of their first mention. */
    final List<Integer> needed = new ArrayList<>();

    private final List<List<Factor>> factors = new ArrayList<>();
    private final List<List<Constraint>> constraints = new ArrayList<>();
    private final List<Set<Integer>> neighbours = new ArrayList<>();
    private final BitSet output = new BitSet();
    private final BitSet unused = new BitSet();

    Links(Pattern pattern, Arithmetic arithmetic) {
        this.pattern = pattern;
        int[] mentions = new int[pattern.variables().size()];
        for (int i = 0; i < mentions.length; i++) {
            factors.add(new ArrayList<>());
            constraints.add(new ArrayList<>());
            neighbours.add(new HashSet<>());
        }
        pattern.output().forEach(output::set);
        pattern.factors().forEach(factor -> link(factor, mentions));
        pattern.constraints().forEach(this::link);
        pattern.factors().forEach(factor -> findUnused(factor, mentions, arithmetic));
        for (int variable = 0; variable < mentions.length; variable++) {
            if (!unused.get(variable)) {
                needed.add(variable);
            }
        }
    }

    List<Factor> factors(int variable) {
        return factors.get(variable);
    }

    /** Returns the constraints on {@code variable}, each with it on the left. */
    List<Constraint> constraints(int variable) {
        return constraints.get(variable);
    }

    /** Returns the variables that share a factor or a constraint with {@code variable}, itself among them. */
    Set<Integer> neighbours(int variable) {
        return neighbours.get(variable);
    }

    boolean isOutput(int variable) {
        return output.get(variable);
    }

    boolean isUnused(int variable) {
        return unused.get(variable);
    }

    boolean isPinned(int variable) {
        return pattern.variables().get(variable).isPinned();
    }

    /** Returns whether {@code variable} has at most one key to take, once those that are {@code bound} have theirs. */
    boolean isDetermined(int variable, IntPredicate bound) {
        for (Constraint constraint : constraints(variable)) {
            if (constraint.comparison() == Comparison.EQUAL && bound.test(constraint.right())) {
                return true;
            }
        }
        return isPinned(variable);
    }

    @SuppressWarnings("ReferenceEquality") // An atom that is written twice is two factors.
    private void link(Factor factor, int[] mentions) {
        for (Input input : factor.inputs()) {
            for (int variable : input.variables()) {
                mentions[variable]++;
                neighbours(variable).addAll(input.variables());
                if (factors(variable).isEmpty() || factors(variable).getLast() != factor) {
                    factors(variable).add(factor);
                }
            }
        }
    }

    private void link(Constraint constraint) {
        for (Constraint side : List.of(constraint, constraint.from(constraint.right()))) {
            constraints(side.left()).add(side);
            neighbours(side.left()).add(side.right());
        }
    }

    /** A variable with one mention asks only that something lies below, which holds for every key of a trie. */
    private void findUnused(Factor factor, int[] mentions, Arithmetic arithmetic) {
        if (!factor.negated() && (factor.isWeighted() || !arithmetic.isIdempotent())) {
            return;
        }
        for (Input input : factor.inputs()) {
            List<Integer> lone = input.variables().stream()
                    .filter(variable -> mentions[variable] == 1
                            && !isOutput(variable)
                            && constraints(variable).isEmpty()
                            && pattern.variables().get(variable).isUnlimited())
                    .toList();
            boolean keepsOne =
                    !factor.negated() && lone.size() == input.variables().size();
            lone.subList(keepsOne ? 1 : 0, lone.size()).forEach(unused::set);
        }
    }
}
