package io.fairseek.query;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The meaning of rules, spelled out: try every value for every variable, and repeat all rules until nothing changes. */
final class NaiveRules {
    /** A term is a variable's name, an underscore or a number. */
    sealed interface Goal {}

    record Atom(String name, List<String> terms, boolean negated) implements Goal {
        @Override
        public String toString() {
            return (negated ? "!" : "") + name + "(" + String.join(", ", terms) + ")";
        }
    }

    record Compare(String left, String operator, String right) implements Goal {
        @Override
        public String toString() {
            return left + " " + operator + " " + right;
        }
    }

    /** The body is the {@code goals} and, if there are {@code branches}, one of those. */
    record Rule(Atom head, List<Goal> goals, List<List<Goal>> branches) {
        @Override
        public String toString() {
            List<String> parts =
                    new ArrayList<>(goals.stream().map(Goal::toString).toList());
            if (!branches.isEmpty()) {
                parts.add(branches.stream()
                        .map(branch -> branch.stream().map(Goal::toString).collect(Collectors.joining(", ")))
                        .collect(Collectors.joining(" ; ", "(", ")")));
            }
            return head + (parts.isEmpty() ? "" : " :- " + String.join(", ", parts)) + ".";
        }
    }

    private final Map<String, Map<List<Long>, Long>> relations;
    private final List<Long> domain;
    private final Semiring semiring;

    NaiveRules(Map<String, Map<List<Long>, Long>> stored, List<Long> domain, Semiring semiring) {
        this.relations = new HashMap<>(stored);
        this.domain = domain;
        this.semiring = semiring;
    }

    /** Derives one stratum, which later ones may then read. */
    void derive(List<Rule> stratum) {
        Map<String, Map<List<Long>, Long>> next = Map.of();
        do {
            relations.putAll(next);
            next = new HashMap<>();
            for (Rule rule : stratum) {
                apply(rule, next.computeIfAbsent(rule.head.name, _ -> new HashMap<>()));
            }
        } while (!relations.entrySet().containsAll(next.entrySet()));
    }

    Map<List<Long>, Long> relation(String name) {
        return relations.getOrDefault(name, Map.of());
    }

    static boolean isVariable(String term) {
        return Character.isLetter(term.charAt(0));
    }

    private void apply(Rule rule, Map<List<Long>, Long> head) {
        for (List<Goal> branch : rule.branches.isEmpty() ? List.of(List.<Goal>of()) : rule.branches) {
            List<Goal> body =
                    Stream.concat(rule.goals.stream(), branch.stream()).toList();
            List<String> variables = body.stream()
                    .flatMap(goal -> goal instanceof Atom atom ? atom.terms.stream() : Stream.of(((Compare) goal).left))
                    .filter(NaiveRules::isVariable)
                    .distinct()
                    .toList();
            assign(variables, new HashMap<>(), values -> {
                Long weight = semiring.one();
                for (int i = 0; i < body.size() && weight != null; i++) {
                    Long factor = weigh(body.get(i), values);
                    weight = factor == null ? null : semiring.multiply(weight, factor);
                }
                if (weight != null) {
                    head.merge(
                            rule.head.terms.stream()
                                    .map(term -> value(term, values))
                                    .toList(),
                            weight,
                            semiring::add);
                }
            });
        }
    }

    private void assign(List<String> variables, Map<String, Long> values, Consumer<Map<String, Long>> action) {
        if (variables.isEmpty()) {
            action.accept(values);
            return;
        }
        for (long value : domain) {
            values.put(variables.getFirst(), value);
            assign(variables.subList(1, variables.size()), values, action);
        }
    }

    private @Nullable Long weigh(Goal goal, Map<String, Long> values) {
        if (goal instanceof Compare(String left, String operator, String right)) {
            int sign = Long.compare(value(left, values), value(right, values));
            boolean holds =
                    operator.equals("!=") ? sign != 0 : operator.contains(sign < 0 ? "<" : sign > 0 ? ">" : "=");
            return holds ? semiring.one() : null;
        }
        Atom atom = (Atom) goal;
        Long sum = null;
        for (Map.Entry<List<Long>, Long> fact : relation(atom.name).entrySet()) {
            if (matches(atom.terms, fact.getKey(), values)) {
                sum = sum == null ? fact.getValue() : semiring.add(sum, fact.getValue());
            }
        }
        return !atom.negated ? sum : sum == null ? Long.valueOf(semiring.one()) : null;
    }

    private static boolean matches(List<String> terms, List<Long> tuple, Map<String, Long> values) {
        for (int i = 0; i < terms.size(); i++) {
            if (!terms.get(i).equals("_") && value(terms.get(i), values) != tuple.get(i)) {
                return false;
            }
        }
        return true;
    }

    private static long value(String term, Map<String, Long> values) {
        return isVariable(term) ? Objects.requireNonNull(values.get(term)) : Long.parseLong(term);
    }
}
