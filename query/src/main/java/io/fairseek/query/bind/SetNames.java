package io.fairseek.query.bind;

import io.fairseek.index.KeyType;
import io.fairseek.index.catalog.Kind;
import io.fairseek.index.catalog.Stored;
import io.fairseek.query.plan.Plan;
import io.fairseek.query.syntax.Name;
import io.fairseek.query.value.Wildcards;
import io.fairseek.store.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The sets that one expression names, and the one type of key that they and its tables must all have. */
final class SetNames {
    private final Names names;
    private final Map<String, Plan> sets = new HashMap<>();
    private final Map<String, List<Plan>> globs = new HashMap<>();

    /** The first thing that the expression names, which settles the type of its keys. */
    private @Nullable Stored first;

    SetNames(Names names) {
        this.names = names;
    }

    /** Returns the type of the keys, or null if nothing has been named. */
    @Nullable
    KeyType keyType() {
        return first == null ? null : first.keyType();
    }

    /** Returns the set with {@code name}, or null. */
    @Nullable
    Plan find(Name name) {
        Plan plan = sets.get(name.text());
        if (plan == null) {
            Stored stored = names.find(name);
            if (stored != null && Sets.isSet(stored)) {
                plan = Sets.plan(admit(stored, name));
                sets.put(name.text(), plan);
            }
        }
        return plan;
    }

    /** Returns the error for a name that {@link #find} did not find, and that is none of {@code fields}. */
    InvalidInputException unknown(Name name, List<String> fields) {
        Stored stored = names.find(name);
        if (stored != null) {
            return name.place().error(stored.name() + " is a " + stored.kind() + ", not a set");
        }
        Iterable<String> known = () -> Stream.concat(StreamSupport.stream(names.spliterator(), false), fields.stream())
                .iterator();
        return name.place()
                .error("there is no set " + (fields.isEmpty() ? "" : "or field ") + "named " + name.text()
                        + Spelling.suggestion(name.text(), known));
    }

    /** Returns the sets that match {@code pattern}; in any letter case, if none does as it is written. */
    List<Plan> matching(Name pattern) {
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

    /** Takes a set or a table into the expression, unless its keys are of another type than the others'. */
    Stored admit(Stored stored, Name mention) {
        if (first == null) {
            first = stored;
        } else if (first.keyType() != stored.keyType()) {
            throw mention.place()
                    .error(stored.name() + " has " + stored.keyType() + " keys and " + first.name() + " has "
                            + first.keyType() + " keys, so they cannot be combined. Build both with one --key-type");
        }
        return stored;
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
}
