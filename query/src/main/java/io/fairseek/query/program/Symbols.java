package io.fairseek.query.program;

import io.fairseek.index.WeightType;
import io.fairseek.index.commit.Snapshot;
import io.fairseek.index.relation.RelationLayer;
import io.fairseek.query.bind.Names;
import io.fairseek.query.bind.Spelling;
import io.fairseek.query.rule.Goal;
import io.fairseek.query.rule.Rule;
import io.fairseek.query.syntax.Name;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** What the names of one program mean in one commit. A name that a rule defines hides a stored one. */
final class Symbols {
    private final Names names;
    private final StoredSymbols store;
    private final Map<String, Symbol> derived = new LinkedHashMap<>();
    private final Map<String, Symbol> stored = new LinkedHashMap<>();
    private final Map<String, Symbol> bySpelling = new HashMap<>();

    /** Looks up every atom, and checks its number of columns. */
    Symbols(List<Rule> rules, Snapshot snapshot) {
        this.names = new Names(snapshot);
        this.store = new StoredSymbols(names);
        for (Rule rule : rules) {
            Goal.Atom head = rule.head();
            derived.computeIfAbsent(
                            head.name().text(),
                            name -> new Symbol(name, head.terms().size()))
                    .rules
                    .add(rule);
        }
        bySpelling.putAll(derived);
        for (Rule rule : rules) {
            Symbol head = of(rule.head());
            rule.atoms().stream()
                    .map(this::of)
                    .filter(used -> used.backing() == null)
                    .forEach(head.uses::add);
        }
    }

    Collection<Symbol> derived() {
        return derived.values();
    }

    Collection<Symbol> stored() {
        return stored.values();
    }

    boolean hidesStored(Symbol symbol) {
        return names.snapshot().find(symbol.name()) != null;
    }

    Symbol of(Goal.Atom atom) {
        Symbol symbol = bySpelling.computeIfAbsent(atom.name().text(), _ -> resolve(atom.name()));
        if (symbol.arity() != atom.terms().size()) {
            String columns = symbol.arity() == 1 ? "1 column" : symbol.arity() + " columns";
            String advice = symbol.backing() instanceof Backing.OfField
                    ? ". Write " + symbol.name() + "(key, value)"
                    : symbol.arity() > atom.terms().size()
                            ? ". Write _ for a column that does not matter"
                            : hasWeights(symbol) ? ". A weight is no column: --semiring brings it in" : "";
            throw atom.name()
                    .place()
                    .error(symbol.name() + " has " + columns + ", not "
                            + atom.terms().size() + advice);
        }
        return symbol;
    }

    private static boolean hasWeights(Symbol symbol) {
        return symbol.backing() instanceof Backing.OfRelation(List<RelationLayer> layers)
                && layers.getFirst().weights() != WeightType.NONE;
    }

    private Symbol resolve(Name name) {
        String defined = names.snapshot().find(name.text()) == null ? Spelling.match(name, derived.keySet()) : null;
        if (defined != null) {
            return Objects.requireNonNull(derived.get(defined));
        }
        Symbol symbol = store.find(name);
        if (symbol == null) {
            Iterable<String> known =
                    () -> Stream.concat(derived.keySet().stream(), StreamSupport.stream(names.spliterator(), false))
                            .iterator();
            throw name.place()
                    .error("there is no relation or set named " + name.text() + ", and no rule defines it"
                            + Spelling.suggestion(name.text(), known));
        }
        return stored.computeIfAbsent(symbol.name(), _ -> symbol);
    }
}
