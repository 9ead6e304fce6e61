package io.fairseek.query.program;

import io.fairseek.query.join.Pattern.Constraint;
import io.fairseek.query.join.Pattern.Variable;
import io.fairseek.query.rule.Goal;
import io.fairseek.query.rule.Term;
import io.fairseek.query.syntax.Comparison;
import io.fairseek.query.value.Ranges;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;

/** Numbers the variables of one safe body, and turns its constants and comparisons into ranges and constraints. */
final class ClauseBuilder {
    private static final Ranges ANY = Ranges.of(Long.MIN_VALUE, Long.MAX_VALUE);

    private final Symbols symbols;
    private final Types types;
    private final List<Variable> variables = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Clause.Use> uses = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();

    ClauseBuilder(Symbols symbols, Types types) {
        this.symbols = symbols;
        this.types = types;
    }

    Clause build(Goal.Atom head, List<Goal> body) {
        for (Goal goal : body) {
            switch (goal) {
                case Goal.Atom atom -> uses.add(new Clause.Use(List.of(mention(atom)), atom.negated()));
                case Goal.Either union ->
                    uses.add(new Clause.Use(
                            union.branches().stream()
                                    .map(branch -> mention((Goal.Atom) branch.getFirst()))
                                    .toList(),
                            false));
                case Goal.Compare(Term.Constant left, Comparison comparison, Term.Variable right) ->
                    compare(right, comparison.mirrored(), left);
                case Goal.Compare(Term left, Comparison comparison, Term right) -> compare(left, comparison, right);
            }
        }
        List<Integer> output = new ArrayList<>();
        for (Term term : head.terms()) {
            output.add(
                    term instanceof Term.Constant constant
                            ? pinned(term.spelling(), types.key(constant))
                            : variable(term));
        }
        return new Clause(symbols.of(head), variables, padded(output), uses, constraints);
    }

    private Clause.Mention mention(Goal.Atom atom) {
        List<Integer> columns = new ArrayList<>();
        for (Term term : atom.terms()) {
            int variable = variable(term);
            if (columns.contains(variable)) {
                int repeat = add(term.spelling(), ANY);
                constraints.add(new Constraint(repeat, Comparison.EQUAL, variable, null));
                variable = repeat;
            }
            columns.add(variable);
        }
        return new Clause.Mention(symbols.of(atom), padded(columns));
    }

    private void compare(Term left, Comparison comparison, Term right) {
        int variable = variable(left);
        boolean asksOrder = comparison != Comparison.EQUAL && comparison != Comparison.UNEQUAL;
        LongBinaryOperator order = asksOrder ? types.order(left) : null;
        if (!(right instanceof Term.Constant constant) || order != null) {
            constraints.add(new Constraint(variable, comparison, variable(right), order));
        } else if (comparison != Comparison.UNEQUAL) {
            Variable old = variables.get(variable);
            Ranges keys = asksOrder ? types.keys(comparison, constant) : types.keys(constant);
            variables.set(variable, over(old.name(), keys.within(old.low(), old.high())));
        } else if (types.keys(constant).size() > 0) {
            constraints.add(new Constraint(variable, comparison, variable(right), null));
        }
    }

    private int variable(Term term) {
        return switch (term) {
            case Term.Variable named -> numbers.computeIfAbsent(named.spelling(), name -> add(name, ANY));
            case Term.Wildcard _ -> add("_", ANY);
            case Term.Constant constant -> add(constant.spelling(), types.keys(constant));
        };
    }

    /** Gives a relation without columns the one that {@link Symbol#width} promises. */
    private List<Integer> padded(List<Integer> columns) {
        return columns.isEmpty() ? List.of(pinned("", 0)) : columns;
    }

    private int pinned(String name, long key) {
        return add(name, Ranges.of(key, key));
    }

    private int add(String name, Ranges keys) {
        variables.add(over(name, keys));
        return variables.size() - 1;
    }

    private static Variable over(String name, Ranges keys) {
        return keys.size() == 0 ? new Variable(name, 0, -1) : new Variable(name, keys.low(0), keys.high(0));
    }
}
