package io.fairseek.query.bind;

import io.fairseek.index.KeyType;
import io.fairseek.index.catalog.Kind;
import io.fairseek.index.catalog.Stored;
import io.fairseek.index.commit.Snapshot;
import io.fairseek.query.plan.Extent;
import io.fairseek.query.plan.Plan;
import io.fairseek.query.plan.Plans;
import io.fairseek.query.syntax.Condition;
import io.fairseek.query.syntax.Expression;
import io.fairseek.query.syntax.Name;
import io.fairseek.query.value.Wildcards;
import io.fairseek.store.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the names of one expression mean in one commit, and the one type of key that they must all have. */
final class Scope {
    private final Names names;
    private final Map<String, Plan> sets = new HashMap<>();
    private final Map<String, List<Plan>> globs = new HashMap<>();
    private final KeyCodec codec;

    /** The first thing that the expression names, which settles the type of its keys. */
    private @Nullable Stored first;

    Scope(Snapshot snapshot, @Nullable String table, Expression expression) {
        this.names = new Names(snapshot);
        if (table != null) {
            throw new InvalidInputException("the store has no table named " + table);
        }
        resolveAll(expression);
        this.codec = new KeyCodec(first == null ? KeyType.INT64 : first.keyType(), snapshot.textKeys());
    }

    KeyCodec codec() {
        return codec;
    }

    /** Returns the keys that TRUE means and that NOT is relative to. */
    Plan universe() {
        return Plan.ALL;
    }

    /** Returns the keys for which something with no unknowns has {@code truth}, given those for which it is true. */
    Plan twoValued(Plan members, boolean truth) {
        return truth ? members : Plans.except(universe(), members);
    }

    /** Restricts to the table whatever in a whole query no data bounds. */
    Plan confine(Plan plan) {
        return universe().equals(Plan.ALL) ? plan : Extent.confine(plan, universe());
    }

    Plan reference(Name name, boolean truth) {
        return twoValued(set(name), truth);
    }

    Plan test(Name subject, Condition condition, boolean truth) {
        if (!subject.text().equalsIgnoreCase("key") && !subject.text().equalsIgnoreCase("_key")) {
            throw subject.place().error("there is no field named " + subject.text() + ", as the store has no table");
        }
        Plan keys = KeyConditions.plan(condition, codec);
        return truth ? keys : Plans.except(Plan.ALL, keys);
    }

    /** Returns the sets that match {@code pattern}; in any letter case, if none does as it is written. */
    List<Plan> setsMatching(Name pattern) {
        List<Plan> matches = globs.get(pattern.text());
        if (matches == null) {
            matches = match(pattern, false);
            matches = matches.isEmpty() ? match(pattern, true) : matches;
            if (matches.isEmpty()) {
                throw pattern.place()
                        .error("no set matches '" + pattern.text() + "'" + Spelling.suggestion(pattern.text(), names));
            }
            globs.put(pattern.text(), matches);
        }
        return matches;
    }

    private List<Plan> match(Name pattern, boolean anyCase) {
        Wildcards glob = Wildcards.glob(anyCase ? pattern.text().toLowerCase(Locale.ROOT) : pattern.text());
        List<Plan> matches = new ArrayList<>();
        for (Stored stored : names.snapshot().list(anyCase ? "" : glob.prefix())) {
            if (stored.kind() == Kind.SET
                    && glob.matches(anyCase ? stored.name().toLowerCase(Locale.ROOT) : stored.name())) {
                matches.add(Sets.plan(admit(stored, pattern)));
            }
        }
        return matches;
    }

    private Plan set(Name name) {
        Plan plan = sets.get(name.text());
        if (plan == null) {
            Stored stored = names.find(name);
            if (stored == null) {
                throw name.place()
                        .error("there is no set named " + name.text() + Spelling.suggestion(name.text(), names));
            }
            if (stored.kind() != Kind.SET) {
                throw name.place().error(stored.name() + " is a " + stored.kind() + ", not a set");
            }
            plan = Sets.plan(admit(stored, name));
            sets.put(name.text(), plan);
        }
        return plan;
    }

    private Stored admit(Stored stored, Name mention) {
        if (first == null) {
            first = stored;
        } else if (first.keyType() != stored.keyType()) {
            throw mention.place()
                    .error(stored.name() + " has " + stored.keyType() + " keys and " + first.name() + " has "
                            + first.keyType() + " keys, so they cannot be combined. Build both with one --key-type");
        }
        return stored;
    }

    /** Looks every name up from left to right, before anything that depends on the type of the keys is planned. */
    private void resolveAll(Expression root) {
        List<Expression> waiting = new ArrayList<>(List.of(root));
        while (!waiting.isEmpty()) {
            switch (waiting.removeLast()) {
                case Expression.Reference reference -> set(reference.name());
                case Expression.Glob glob -> setsMatching(glob.pattern());
                case Expression.Not not -> waiting.add(not.operand());
                case Expression.Where where -> waiting.add(where.operand());
                case Expression.Binary binary -> waiting.addAll(List.of(binary.right(), binary.left()));
                case Expression.AtLeast atLeast ->
                    waiting.addAll(atLeast.operands().reversed());
                case Expression.Test _, Expression.Constant _, Expression.External _ -> {}
            }
        }
    }
}
