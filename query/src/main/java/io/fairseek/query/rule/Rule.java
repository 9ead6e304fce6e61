package io.fairseek.query.rule;

import java.util.ArrayList;
import java.util.List;

/** A head that holds wherever the body does. A fact has an empty body. */
public record Rule(Goal.Atom head, List<Goal> body) {
    /** Returns the atoms and comparisons of the body, however they are nested, as they were written. */
    public List<Goal> leaves() {
        List<Goal> leaves = new ArrayList<>();
        List<Goal> waiting = new ArrayList<>(body.reversed());
        while (!waiting.isEmpty()) {
            Goal goal = waiting.removeLast();
            if (goal instanceof Goal.Either either) {
                either.branches().reversed().forEach(branch -> waiting.addAll(branch.reversed()));
            } else {
                leaves.add(goal);
            }
        }
        return leaves;
    }

    /** Returns the atoms of the body. */
    public List<Goal.Atom> atoms() {
        return leaves().stream()
                .filter(Goal.Atom.class::isInstance)
                .map(Goal.Atom.class::cast)
                .toList();
    }
}
