package io.fairseek.query.program;

import io.fairseek.query.rule.Goal;
import io.fairseek.query.rule.Rule;
import io.fairseek.query.rule.Term;
import io.fairseek.query.syntax.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Multiplies out the ors of a body. An or of single atoms over the same variables is left as it is, since a join reads
 * it as one union of tries.
 */
final class Bodies {
    /** Each or can double a rule, so a few dozen would exhaust any memory. */
    private static final int MOST_BODIES = 1 << 16;

    private static final long MOST_GOALS = 1 << 22;

    private final Name head;
    private final Predicate<Goal.Atom> mayUnite;

    private Bodies(Name head, Predicate<Goal.Atom> mayUnite) {
        this.head = head;
        this.mayUnite = mayUnite;
    }

    /** Returns bodies of which one holds whenever that of {@code rule} does. */
    static List<List<Goal>> of(Rule rule, Predicate<Goal.Atom> mayUnite) {
        return new Bodies(rule.head().name(), mayUnite).expand(rule.body());
    }

    private List<List<Goal>> expand(List<Goal> goals) {
        List<List<Goal>> bodies = List.of(new ArrayList<>());
        for (Goal goal : goals) {
            if (goal instanceof Goal.Either either && !isUnion(either)) {
                List<List<Goal>> branches = new ArrayList<>();
                for (List<Goal> branch : either.branches()) {
                    branches.addAll(expand(branch));
                    requireWithin(branches.size(), goals.size());
                }
                bodies = product(bodies, branches);
            } else {
                bodies.forEach(body -> body.add(goal));
            }
        }
        return bodies;
    }

    private List<List<Goal>> product(List<List<Goal>> starts, List<List<Goal>> ends) {
        requireWithin((long) starts.size() * ends.size(), longest(starts) + longest(ends));
        List<List<Goal>> bodies = new ArrayList<>();
        for (List<Goal> start : starts) {
            for (List<Goal> end : ends) {
                bodies.add(new ArrayList<>(start));
                bodies.getLast().addAll(end);
            }
        }
        return bodies;
    }

    private void requireWithin(long bodies, int goals) {
        if (bodies > MOST_BODIES || bodies * goals > MOST_GOALS) {
            throw head.place()
                    .error("the ors of this rule multiply out past the limit of 65,536 bodies or 4 million"
                            + " goals. Give some of them a rule of their own");
        }
    }

    private static int longest(List<List<Goal>> bodies) {
        return bodies.stream().mapToInt(List::size).max().orElse(0);
    }

    private boolean isUnion(Goal.Either either) {
        Set<String> shared = null;
        for (List<Goal> branch : either.branches()) {
            if (branch.size() > 1
                    || !(branch.getFirst() instanceof Goal.Atom atom)
                    || atom.negated()
                    || !mayUnite.test(atom)) {
                return false;
            }
            List<String> variables = atom.terms().stream()
                    .filter(Term.Variable.class::isInstance)
                    .map(Term::spelling)
                    .toList();
            shared = shared == null ? Set.copyOf(variables) : shared;
            if (shared.isEmpty() || variables.size() != shared.size() || !shared.equals(Set.copyOf(variables))) {
                return false;
            }
        }
        return true;
    }
}
