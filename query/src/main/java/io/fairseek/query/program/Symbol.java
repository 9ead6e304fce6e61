package io.fairseek.query.program;

import io.fairseek.query.rule.Rule;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the name of an atom stands for: something stored, or a relation that the program derives. */
public final class Symbol {

    private final String name;
    private final int arity;
    private final @Nullable Backing backing;

    /** The derived relations that the rules for this one mention. */
    final Set<Symbol> uses = new LinkedHashSet<>();

    final List<Rule> rules = new ArrayList<>();
    final List<TypeSlot> columns = new ArrayList<>();

    /** Makes the symbol of a derived relation, whose types are yet to be inferred. */
    Symbol(String name, int arity) {
        this.name = name;
        this.arity = arity;
        this.backing = null;
        for (int i = 0; i < arity; i++) {
            columns.add(new TypeSlot());
        }
    }

    Symbol(String name, Backing backing, List<ValueType> types) {
        this.name = name;
        this.arity = types.size();
        this.backing = backing;
        for (ValueType type : types) {
            columns.add(new TypeSlot(type, arity == 1 ? name : "column " + (columns.size() + 1) + " of " + name));
        }
    }

    public String name() {
        return name;
    }

    int arity() {
        return arity;
    }

    /** Returns how many keys a tuple has. A relation without columns holds the one key 0, so that it is a trie too. */
    public int width() {
        return Math.max(1, arity);
    }

    /** Returns where the tuples are stored, unless they are derived. */
    public @Nullable Backing backing() {
        return backing;
    }
}
