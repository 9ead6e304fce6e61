package io.fairseek.query;

import io.fairseek.query.NaiveRules.Atom;
import io.fairseek.query.NaiveRules.Compare;
import io.fairseek.query.NaiveRules.Goal;
import io.fairseek.query.NaiveRules.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Makes safe, stratified programs with every feature of the language. */
final class RandomRules {
    static final List<String> VARIABLES = List.of("a", "b", "c", "d");
    private static final List<String> OPERATORS = List.of("<", "<=", ">", ">=", "=", "!=");

    private final Random random;
    private final List<Long> domain;
    private final Map<String, Integer> complete;
    private final Map<String, Integer> readable = new TreeMap<>();

    /** Takes the number of columns of each stored name. */
    RandomRules(Random random, List<Long> domain, Map<String, Integer> stored) {
        this.random = random;
        this.domain = domain;
        this.complete = new TreeMap<>(stored);
    }

    /** Makes rules for {@code heads}, which read the earlier strata and, if {@code recursive}, each other. */
    List<Rule> stratum(List<String> heads, boolean recursive) {
        Map<String, Integer> arities = new TreeMap<>();
        heads.forEach(
                head -> arities.put(head, random.nextInt(8) == 0 ? 3 * random.nextInt(2) : 1 + random.nextInt(2)));
        readable.putAll(complete);
        List<Rule> rules = new ArrayList<>();
        arities.forEach((head, arity) -> rules.add(rule(head, arity)));
        if (recursive) {
            readable.putAll(arities);
        }
        for (int more = recursive ? 2 + random.nextInt(2) : random.nextInt(4) / 2; more > 0; more--) {
            String head = pick(heads);
            rules.add(rule(head, Objects.requireNonNull(arities.get(head))));
        }
        complete.putAll(arities);
        return rules;
    }

    private Rule rule(String head, int arity) {
        List<Goal> goals = new ArrayList<>();
        for (int atoms = random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(4); atoms > 0; atoms--) {
            goals.add(atom(readable, VARIABLES, false));
        }
        List<String> bound = new ArrayList<>(goals.stream()
                .flatMap(goal -> ((Atom) goal).terms().stream())
                .filter(NaiveRules::isVariable)
                .toList());
        List<List<Goal>> branches = random.nextInt(4) == 0 ? branches(bound) : List.of();
        if (random.nextInt(8) == 0 && !bound.contains("d")) {
            goals.add(new Compare("d", "=", term(bound)));
            bound.add("d");
        }
        for (int tests = random.nextInt(3); tests > 0 && !goals.isEmpty(); tests--) {
            goals.add(test(bound));
        }
        List<String> terms = Stream.generate(() -> term(bound)).limit(arity).toList();
        return new Rule(new Atom(head, terms, false), goals, branches);
    }

    /** Makes either branches of any kind, or single atoms that bind one variable, which is added to the bound ones. */
    private List<List<Goal>> branches(List<String> bound) {
        if (random.nextBoolean()) {
            return List.of(List.of(test(bound)), List.of(atom(readable, VARIABLES, false), test(bound)));
        }
        String shared = pick(VARIABLES);
        bound.add(shared);
        return Stream.generate(() -> atom(readable, List.of(shared), false))
                .filter(atom -> atom.terms().contains(shared))
                .limit(2 + random.nextInt(2))
                .map(List::<Goal>of)
                .toList();
    }

    private Goal test(List<String> bound) {
        return random.nextInt(3) == 0
                ? atom(complete, bound, true)
                : new Compare(term(bound), pick(OPERATORS), term(bound));
    }

    private Atom atom(Map<String, Integer> names, List<String> variables, boolean negated) {
        List<String> derived =
                names.keySet().stream().filter(name -> name.startsWith("r")).toList();
        String name = pick(!derived.isEmpty() && random.nextInt(3) == 0 ? derived : List.copyOf(names.keySet()));
        List<String> terms = Stream.generate(() -> random.nextInt(8) == 0 ? "_" : term(variables))
                .limit(Objects.requireNonNull(names.get(name)))
                .toList();
        return new Atom(name, terms, negated);
    }

    private String term(List<String> variables) {
        return variables.isEmpty() || random.nextInt(10) == 0 ? pick(domain).toString() : pick(variables);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
