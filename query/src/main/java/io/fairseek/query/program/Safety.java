package io.fairseek.query.program;

import io.fairseek.query.rule.Goal;
import io.fairseek.query.rule.Term;
import io.fairseek.query.syntax.Comparison;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks that data binds every variable of a body, so that its result is finite. */
final class Safety {
    private final Set<String> bound = new HashSet<>();
    private final Map<String, List<Term>> equals = new HashMap<>();

    private Safety() {}

    static void check(Goal.Atom head, List<Goal> body) {
        Safety safety = new Safety();
        safety.bind(body);
        for (Term term : head.terms()) {
            safety.require(term, body.isEmpty() ? "a fact. Text needs quotes" : "the head");
        }
        for (Goal goal : body) {
            if (goal instanceof Goal.Compare compare) {
                safety.require(compare.left(), "a comparison");
                safety.require(compare.right(), "a comparison");
            } else if (goal instanceof Goal.Atom atom && atom.negated()) {
                atom.terms().stream()
                        .filter(Term.Variable.class::isInstance)
                        .forEach(term -> safety.require(term, "a negated atom, where _ stands for any value"));
            }
        }
    }

    private void bind(List<Goal> body) {
        List<Term> waiting = new ArrayList<>();
        for (Goal goal : body) {
            switch (goal) {
                case Goal.Atom atom -> waiting.addAll(atom.negated() ? List.of() : atom.terms());
                case Goal.Either union ->
                    waiting.addAll(((Goal.Atom) union.branches().getFirst().getFirst()).terms());
                case Goal.Compare compare
                when compare.comparison() == Comparison.EQUAL -> {
                    equate(compare.left(), compare.right(), waiting);
                    equate(compare.right(), compare.left(), waiting);
                }
                case Goal.Compare _ -> {}
            }
        }
        while (!waiting.isEmpty()) {
            if (waiting.removeLast() instanceof Term.Variable variable && bound.add(variable.spelling())) {
                waiting.addAll(equals.getOrDefault(variable.spelling(), List.of()));
            }
        }
    }

    private void equate(Term from, Term to, List<Term> waiting) {
        if (from instanceof Term.Constant) {
            waiting.add(to);
        } else {
            equals.computeIfAbsent(from.spelling(), _ -> new ArrayList<>()).add(to);
        }
    }

    private void require(Term term, String where) {
        if (!(term instanceof Term.Constant) && !bound.contains(term.spelling())) {
            throw term.place()
                    .error("the variable " + term.spelling() + " is unbound: it must be in an atom that is not"
                            + " negated, in every branch of an or, to be used in " + where);
        }
    }
}
