package io.fairseek.query.bind;

import io.fairseek.index.catalog.Kind;
import io.fairseek.index.catalog.Stored;
import io.fairseek.index.table.TableField;
import io.fairseek.query.syntax.Name;
import io.fairseek.store.InvalidInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tables of one commit, and which of their fields a name means. They are opened only when they are needed. */
public final class Tables {
    /** A field of {@code table}, or without one, its key. */
    public record Found(OpenTable table, @Nullable TableField field) {}

    private final Names names;
    private final Map<String, OpenTable> open = new HashMap<>();
    private @Nullable List<Stored> all;

    public Tables(Names names) {
        this.names = names;
    }

    /** Returns whether {@code name} is one that the key goes by, unless a field has it. */
    static boolean mayBeKey(String name) {
        return name.equalsIgnoreCase("key") || isKey(name);
    }

    static boolean isKey(String name) {
        return name.equalsIgnoreCase("_key");
    }

    public OpenTable named(Name name) {
        Stored stored = names.find(name);
        if (stored == null) {
            throw name.place()
                    .error("the store has no table named " + name.text()
                            + Spelling.suggestion(name.text(), tableNames()));
        }
        if (stored.kind() != Kind.TABLE) {
            throw name.place().error(stored.name() + " is a " + stored.kind() + ", not a table");
        }
        return open(stored);
    }

    /** Returns the store's table, if it has exactly one. */
    @Nullable
    OpenTable only() {
        return all().size() == 1 ? open(all().getFirst()) : null;
    }

    boolean areSeveral() {
        return all().size() > 1;
    }

    /** Looks {@code name} up as a field of {@code main}, and then with each of its points as {@code table.field}. */
    public @Nullable Found find(Name name, @Nullable OpenTable main) {
        TableField own = main == null ? null : main.field(name);
        if (main != null && own != null) {
            return new Found(main, own);
        }
        String text = name.text();
        for (int point = text.indexOf('.'); point >= 0; point = text.indexOf('.', point + 1)) {
            OpenTable table = tableBefore(name, point);
            String rest = text.substring(point + 1);
            TableField field = table == null || isKey(rest) ? null : table.field(new Name(rest, name.place()));
            if (table != null && (field != null || mayBeKey(rest))) {
                return new Found(table, field);
            }
        }
        return null;
    }

    /** Returns the error for a name that {@link #find} did not find. */
    public InvalidInputException unknown(Name name, @Nullable OpenTable main) {
        int point = name.text().indexOf('.');
        OpenTable prefix = point < 0 ? null : tableBefore(name, point);
        OpenTable table = prefix == null ? main : prefix;
        if (table != null) {
            String field = prefix == null ? name.text() : name.text().substring(point + 1);
            return name.place()
                    .error("the table " + table.stored().name() + " has no field named " + field
                            + Spelling.suggestion(field, table.fieldNames()));
        }
        return name.place()
                .error(
                        all().isEmpty()
                                ? "there is no field named " + name.text() + ", as the store has no table"
                                : "cannot tell which table " + name.text() + " is a field of. " + howToChoose()
                                        + ", or write table.field");
    }

    /** Returns a sentence, without its full stop, for a store with several tables. */
    String howToChoose() {
        return "Choose one of " + String.join(", ", tableNames()) + " with --table";
    }

    /** Returns the table that {@code name} names up to the index {@code point}, if any. */
    public @Nullable OpenTable tableBefore(Name name, int point) {
        String match = Spelling.match(new Name(name.text().substring(0, point), name.place()), tableNames());
        return match == null ? null : named(Name.of(match));
    }

    private OpenTable open(Stored stored) {
        return open.computeIfAbsent(stored.name(), _ -> new OpenTable(stored));
    }

    private List<String> tableNames() {
        return all().stream().map(Stored::name).toList();
    }

    private List<Stored> all() {
        if (all == null) {
            all = names.snapshot().tables();
        }
        return all;
    }
}
