package io.fairseek.query.program;

import io.fairseek.index.catalog.Stored;
import io.fairseek.query.rule.Rule;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the name of an atom stands for: something stored, or a relation that the program derives. */
public final class Symbol {
    /** The {@link #field()} of anything but a table. */
    public static final int WHOLE = -1;

    private final String name;
    private final int arity;
    private final @Nullable Stored stored;
    private final int field;

    /** The derived relations that the rules for this one mention. */
    final Set<Symbol> uses = new LinkedHashSet<>();

    final List<Rule> rules = new ArrayList<>();
    final List<TypeSlot> columns = new ArrayList<>();

    /** Makes the symbol of a derived relation, whose types are yet to be inferred. */
    Symbol(String name, int arity) {
        this.name = name;
        this.arity = arity;
        this.stored = null;
        this.field = WHOLE;
        for (int i = 0; i < arity; i++) {
            columns.add(new TypeSlot());
        }
    }

    Symbol(String name, Stored stored, int field, List<ValueType> types) {
        this.name = name;
        this.arity = types.size();
        this.stored = stored;
        this.field = field;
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

    /** Returns the set, relation or table that holds the tuples, unless they are derived. */
    public @Nullable Stored stored() {
        return stored;
    }

    /** Returns the position of the field in its table. */
    public int field() {
        return field;
    }
}
