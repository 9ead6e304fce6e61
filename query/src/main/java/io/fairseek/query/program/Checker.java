package io.fairseek.query.program;

import io.fairseek.index.Field;
import io.fairseek.index.commit.Snapshot;
import io.fairseek.query.bind.Spelling;
import io.fairseek.query.join.Arithmetic;
import io.fairseek.query.rule.Goal;
import io.fairseek.query.rule.Rule;
import io.fairseek.query.rule.Term;
import io.fairseek.query.syntax.Name;
import io.fairseek.store.InvalidInputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Refuses a bad program before it runs, naming the place and the cause, and turns a good one into a {@link Program}. */
public final class Checker {
    private final List<Rule> rules;
    private final Arithmetic arithmetic;
    private final Symbols symbols;
    private final TextIds texts;
    private final Types types;

    private Checker(List<Rule> rules, Snapshot snapshot, Arithmetic arithmetic) {
        this.rules = rules;
        this.arithmetic = arithmetic;
        this.symbols = new Symbols(rules, snapshot);
        this.texts = new TextIds(snapshot.textKeys(), symbols.stored());
        this.types = new Types(rules, symbols, texts);
    }

    /** Checks all of {@code rules}, also those that the last one does not need, and the names in {@code variableOrder}. */
    public static Program check(
            List<Rule> rules, Snapshot snapshot, Arithmetic arithmetic, List<String> variableOrder) {
        return new Checker(rules, snapshot, arithmetic).program(variableOrder);
    }

    private Program program(List<String> variableOrder) {
        Goal.Atom head = rules.getLast().head();
        Symbol result = symbols.of(head);
        Components components = new Components();
        List<Stratum> strata =
                components.from(result).stream().map(this::stratum).toList();
        List<Stratum> all = new ArrayList<>(strata);
        symbols.derived().forEach(symbol -> components.from(symbol).forEach(group -> all.add(stratum(group))));
        if (!variableOrder.isEmpty()) {
            requireVariables(variableOrder, all);
        }
        return new Program(strata, result, List.copyOf(symbols.stored()), columns(head, result), texts);
    }

    private Stratum stratum(Set<Symbol> group) {
        Stratum stratum = new Stratum(group, new ArrayList<>(), new ArrayList<>());
        for (Symbol symbol : group) {
            for (Rule rule : symbol.rules) {
                rule.atoms().stream()
                        .filter(atom -> group.contains(symbols.of(atom)))
                        .forEach(this::checkRecursion);
                add(rule, stratum);
            }
        }
        if (stratum.facts().isEmpty() && stratum.clauses().stream().allMatch(stratum::isRecursive)) {
            group.forEach(this::requireNotHiding);
        }
        return stratum;
    }

    private void add(Rule rule, Stratum stratum) {
        Goal.Atom head = rule.head();
        for (List<Goal> body : Bodies.of(
                rule, atom -> !arithmetic.weighs() && !stratum.symbols().contains(symbols.of(atom)))) {
            Safety.check(head, body);
            if (body.isEmpty()) {
                long[] keys = head.terms().stream()
                        .mapToLong(term -> types.key((Term.Constant) term))
                        .toArray();
                stratum.facts().add(new Stratum.Fact(symbols.of(head), keys));
            } else {
                stratum.clauses().add(new ClauseBuilder(symbols, types).build(head, body));
            }
        }
    }

    private void checkRecursion(Goal.Atom atom) {
        Name name = atom.name();
        if (atom.negated()) {
            throw name.place()
                    .error(name.text() + " is negated within its own recursion, so the rules have no one"
                            + " meaning. Negate only what can be derived first");
        }
        if (!arithmetic.isIdempotent()) {
            throw name.place()
                    .error(name.text() + " is recursive, and under this semiring its weights would not converge."
                            + " Recursion needs an idempotent addition: no semiring, min-plus or max-min");
        }
    }

    /** Rules that read only their own head derive nothing. Whoever wrote them meant to read the stored relation. */
    private void requireNotHiding(Symbol symbol) {
        if (symbols.hidesStored(symbol)) {
            throw symbol.rules
                    .getFirst()
                    .head()
                    .name()
                    .place()
                    .error("this rule's head hides the stored " + symbol.name()
                            + ", which leaves its body nothing to read. Give the head another name");
        }
    }

    private static void requireVariables(List<String> order, List<Stratum> strata) {
        Set<String> known = new LinkedHashSet<>();
        strata.forEach(stratum -> stratum.clauses()
                .forEach(clause -> clause.variables().forEach(variable -> known.add(variable.name()))));
        Set<String> seen = new HashSet<>();
        for (String name : order) {
            if (!known.contains(name)) {
                throw new InvalidInputException("the variable order names " + name + ", which is in no rule"
                        + Spelling.suggestion(name, known));
            }
            if (!seen.add(name)) {
                throw new InvalidInputException("the variable order names " + name + " twice");
            }
        }
    }

    /** A column takes the name of its variable in the last rule with a body. A constant or a repeat, which has none of its own, goes by its place. */
    private static List<Field> columns(Goal.Atom head, Symbol result) {
        List<Field> columns = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        Goal.Atom naming = result.rules.reversed().stream()
                .filter(rule -> !rule.body().isEmpty())
                .map(Rule::head)
                .findFirst()
                .orElse(head);
        for (Term term : naming.terms()) {
            ValueType type = result.columns.get(columns.size()).type();
            boolean isNamed = term instanceof Term.Variable && taken.add(term.spelling());
            columns.add(type.named(isNamed ? term.spelling() : "column" + (columns.size() + 1)));
        }
        return List.copyOf(columns);
    }
}
