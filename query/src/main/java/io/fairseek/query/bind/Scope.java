package io.fairseek.query.bind;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.KeyType;
import io.fairseek.index.commit.Snapshot;
import io.fairseek.query.field.LayerConditions.Planned;
import io.fairseek.query.plan.Extent;
import io.fairseek.query.plan.Plan;
import io.fairseek.query.plan.Plans;
import io.fairseek.query.syntax.Comparison;
import io.fairseek.query.syntax.Condition;
import io.fairseek.query.syntax.Expression;
import io.fairseek.query.syntax.Literal;
import io.fairseek.query.syntax.Name;
import io.fairseek.query.syntax.Place;
import io.fairseek.store.InvalidInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the names of one expression mean in one commit.
 *
 * <p>The expression's table is the one that was chosen; or else the only one whose fields it names; or else the store's
 * only table, unless the expression names sets with another type of key.
 */
final class Scope {
    private static final Condition IS_TRUE =
            new Condition.Compare(Comparison.EQUAL, new Literal.Truth(true, Place.NOWHERE));

    private final SetNames sets;
    private final Tables tables;
    private final KeyCodec codec;
    private final @Nullable OpenTable chosen;
    private final @Nullable Plan within;
    private final Set<OpenTable> mentioned = new HashSet<>();

    /** The plans whose estimates are exact. */
    private final Set<Plan> counted = Collections.newSetFromMap(new IdentityHashMap<>());

    private @Nullable Plan universe;

    Scope(Snapshot snapshot, Surroundings surroundings, Expression expression) {
        Names names = new Names(snapshot);
        this.sets = new SetNames(names);
        this.tables = new Tables(names);
        Plan set = surroundings.within() == null ? null : sets.find(Name.of(surroundings.within()));
        OpenTable whole = surroundings.within() == null || set != null ? null : namedTable(surroundings.within());
        this.within = whole == null ? set : whole.keys();
        this.chosen = surroundings.table() == null ? whole : namedTable(surroundings.table());
        resolveAll(expression);
        OpenTable table = sets.keyType() == null ? table() : null;
        if (table != null) {
            sets.admit(table.stored(), Name.of(table.stored().name()));
        }
        this.codec = new KeyCodec(Objects.requireNonNullElse(sets.keyType(), KeyType.INT64), snapshot.textKeys());
    }

    KeyCodec codec() {
        return codec;
    }

    boolean isCounted(Plan plan) {
        return counted.contains(plan);
    }

    /** Returns the keys that TRUE means and that NOT is relative to. */
    Plan universe() {
        if (universe == null) {
            OpenTable table = table();
            universe = table != null ? table.keys() : Objects.requireNonNullElse(within, Plan.ALL);
        }
        return universe;
    }

    /** Returns the keys for which something with no unknowns has {@code truth}, given those for which it is true. */
    Plan twoValued(Plan members, boolean truth) {
        return truth ? members : Plans.except(universe(), members);
    }

    /** Restricts to the table whatever in a whole query no data bounds, and throws if that leaves it unbounded. */
    Plan confine(Plan plan) {
        if (within != null) {
            return Plans.and(within, plan);
        }
        Extent extent = Extent.of(plan);
        if (extent == Extent.DATA) {
            return plan;
        }
        if (table() != null) {
            return Extent.confine(plan, universe());
        }
        if (extent == Extent.UNBOUNDED || codec.type() == KeyType.TEXT) {
            throw new InvalidInputException("nothing bounds this query: without a table, NOT, TRUE and open ranges of"
                    + " keys reach every possible key. "
                    + (tables.areSeveral() ? tables.howToChoose() : "Combine them with a set, as in: a AND NOT b"));
        }
        return plan;
    }

    /** Plans a name that stands by itself: a set, or else a boolean field. */
    Plan reference(Name name, boolean truth) {
        Plan set = sets.find(name);
        return set != null ? twoValued(set, truth) : test(flag(name), IS_TRUE, truth);
    }

    Plan test(Name subject, Condition condition, boolean truth) {
        return test(subject(subject), condition, truth);
    }

    List<Plan> setsMatching(Name pattern) {
        return sets.matching(pattern);
    }

    List<Column> columns(Name name) {
        OpenTable table = name.text().equals("*") ? table() : null;
        if (table == null || table.field(name) != null) {
            return List.of(column(name));
        }
        return table.fieldNames().stream().map(field -> column(Name.of(field))).toList();
    }

    private Column column(Name name) {
        Tables.Found found = subject(name);
        if (found != null && found.table().stored().keyType() != codec.type()) {
            throw name.place().error(name.text() + " is in a table whose keys are not " + codec.type());
        }
        if (found != null && found.field() != null) {
            Field field = found.field().field();
            String heading = field.name().equalsIgnoreCase(name.text()) ? field.name() : name.text();
            return new Column(new Field(heading, field.type(), field.scale()), found.field());
        }
        FieldType type = switch (codec.type()) {
            case INT64 -> FieldType.INT;
            case UINT64 -> FieldType.UINT;
            case TEXT -> FieldType.TEXT;
        };
        return new Column(new Field(name.text(), type), null);
    }

    private Plan test(Tables.@Nullable Found subject, Condition condition, boolean truth) {
        if (subject == null || subject.field() == null) {
            Plan keys = KeyConditions.plan(condition, codec);
            Plan all = subject == null ? Plan.ALL : subject.table().keys();
            return truth ? (subject == null ? keys : Plans.and(all, keys)) : Plans.except(all, keys);
        }
        Planned planned = subject.table().test(subject.field(), condition, truth);
        if (planned.counted()) {
            counted.add(planned.plan());
        }
        return planned.plan();
    }

    /** Returns the field that {@code name} means, or null for the key. */
    private Tables.@Nullable Found subject(Name name) {
        if (Tables.isKey(name.text())) {
            return null;
        }
        if (Tables.mayBeKey(name.text())) {
            return tables.find(name, table());
        }
        Tables.Found found = tables.find(name, tableOfBareNames());
        if (found == null) {
            throw tables.unknown(name, tableOfBareNames());
        }
        sets.admit(found.table().stored(), name);
        return found;
    }

    private Tables.Found flag(Name name) {
        OpenTable table = tableOfBareNames();
        Tables.Found found = tables.find(name, table);
        if (found == null || found.field() == null) {
            throw sets.unknown(name, table == null ? List.of() : table.fieldNames());
        }
        Field field = found.field().field();
        if (field.type() != FieldType.BOOL) {
            throw name.place()
                    .error(field.name() + " is a field of type " + field.type()
                            + ", not a set. Give it a condition, as in: " + Spelling.quoted(field.name())
                            + " IS NOT NULL");
        }
        sets.admit(found.table().stored(), name);
        return found;
    }

    private OpenTable namedTable(String name) {
        OpenTable table = tables.named(Name.of(name));
        sets.admit(table.stored(), Name.of(name));
        return table;
    }

    private @Nullable OpenTable tableOfBareNames() {
        return chosen != null ? chosen : tables.only();
    }

    private @Nullable OpenTable table() {
        if (chosen == null && mentioned.size() == 1) {
            return mentioned.iterator().next();
        }
        OpenTable table = tableOfBareNames();
        return table != null
                        && (sets.keyType() == null
                                || sets.keyType() == table.stored().keyType())
                ? table
                : null;
    }

    /** Looks every name up from left to right, before anything that depends on the type of the keys is planned. */
    private void resolveAll(Expression root) {
        List<Expression> waiting = new ArrayList<>(List.of(root));
        while (!waiting.isEmpty()) {
            switch (waiting.removeLast()) {
                case Expression.Reference(Name name) -> mention(sets.find(name) == null ? flag(name) : null);
                case Expression.Test test ->
                    mention(Tables.mayBeKey(test.subject().text()) ? null : subject(test.subject()));
                case Expression.Glob glob -> setsMatching(glob.pattern());
                case Expression.Not not -> waiting.add(not.operand());
                case Expression.Where where -> waiting.add(where.operand());
                case Expression.Binary binary -> waiting.addAll(List.of(binary.right(), binary.left()));
                case Expression.AtLeast atLeast ->
                    waiting.addAll(atLeast.operands().reversed());
                case Expression.Constant _, Expression.External _ -> {}
            }
        }
    }

    private void mention(Tables.@Nullable Found found) {
        if (found != null) {
            mentioned.add(found.table());
        }
    }
}
