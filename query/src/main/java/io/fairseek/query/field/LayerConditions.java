package io.fairseek.query.field;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.table.FieldLayer;
import io.fairseek.index.table.StoredValues;
import io.fairseek.query.plan.Plan;
import io.fairseek.query.plan.Plans;
import io.fairseek.query.syntax.Condition;
import io.fairseek.query.syntax.Literal;
import io.fairseek.query.syntax.Place;
import io.fairseek.query.value.Codes;
import io.fairseek.query.value.Ranges;
import io.fairseek.query.value.Wildcards;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Plans a condition on one field in one layer, choosing between its postings and a scan. */
public final class LayerConditions {
    /** So few postings beat a scan however many keys they hold: a bitmap is an eighth of a sketch. */
    private static final int ALWAYS_UNITED = 4;

    private static final int MOST_UNITED = 256;

    // What a union pays for each posting and for each key that it holds, in keys that a scan would pass meanwhile.
    private static final int POSTING_COST = 8192;
    private static final int KEY_COST = 16;

    /** LIKE tries up to this many texts while it is planned, and past that only those of the keys it is asked about. */
    private static final int MOST_TEXTS_TRIED = 1 << 16;

    private final Field field;
    private final FieldLayer values;
    private final String label;

    /** A plan, and whether its estimate is its exact number of keys. */
    public record Planned(Plan plan, boolean counted) {}

    private LayerConditions(Field field, FieldLayer values, String label) {
        this.field = field;
        this.values = values;
        this.label = label;
    }

    /** Plans the keys that have a value which satisfies {@code condition}, or for false, have values and none does. */
    public static Planned plan(Field field, FieldLayer values, Condition condition, boolean truth) {
        LayerConditions layer = new LayerConditions(field, values, field.name() + " " + condition.spelling());
        Ranges codes = Codes.of(condition, field, values);
        LongPredicate further = null;
        if (condition instanceof Condition.Like like) {
            Wildcards pattern = Wildcards.like(like.pattern().value());
            LongPredicate matches = code -> pattern.matches(values.texts().text(code));
            if (!pattern.isPrefixOnly() && codes.count() <= MOST_TEXTS_TRIED) {
                codes = codes.filter(matches);
            } else if (!pattern.isPrefixOnly()) {
                further = matches;
            }
        }
        if (further == null && !values.hasSeveral()) {
            return new Planned(layer.single(codes, truth), true);
        }
        Plan some = layer.anyOf(layer.label, codes, further);
        return new Planned(truth ? some : Plans.except(present(field, values), some), false);
    }

    /** Plans the keys that have a value. */
    public static Plan present(Field field, FieldLayer values) {
        return Plans.column(
                field.name() + " IS NOT NULL", values.pages(), values.header().present());
    }

    /** With one value for a key, the keys of some codes are all those with a value less the keys of the other codes. */
    private Plan single(Ranges codes, boolean truth) {
        Ranges others = codes.complement().within(0, values.distinct() - 1);
        Ranges wanted = truth ? codes : others;
        Ranges unwanted = truth ? others : codes;
        if (unwanted.size() == 0) {
            return present(field, values);
        }
        if (unwanted.count() + 1 < wanted.count() && suitsPostings(unwanted)) {
            return new Plan.Except(present(field, values), postings(unwanted), keys(wanted));
        }
        return anyOf(truth ? label : "NOT " + label, wanted, null);
    }

    private Plan anyOf(String name, Ranges codes, @Nullable LongPredicate further) {
        if (further == null && suitsPostings(codes)) {
            return postings(codes);
        }
        CodeTest test = new CodeTest(values, codes, further);
        return new Plan.Leaf("scan " + name, () -> new FieldScan(test), keys(codes), false);
    }

    private boolean suitsPostings(Ranges codes) {
        long count = codes.count();
        if (count <= ALWAYS_UNITED || count > MOST_UNITED) {
            return count <= ALWAYS_UNITED;
        }
        // Lists of codes have no sketch, so scanning one costs more than reading a key of a posting.
        return values.hasSeveral() || count * POSTING_COST + keys(codes) * KEY_COST <= values.before(values.distinct());
    }

    private Plan postings(Ranges codes) {
        List<Plan> columns = new ArrayList<>();
        for (int i = 0; i < codes.size(); i++) {
            for (long code = codes.low(i); code <= codes.high(i); code++) {
                columns.add(Plans.column(field.name() + " = " + spell(code), values.pages(), values.posting(code)));
            }
        }
        return Plans.or(columns);
    }

    private String spell(long code) {
        return field.type() == FieldType.TEXT
                ? new Literal.Text(values.texts().text(code), Place.NOWHERE).spelling()
                : StoredValues.decode(field, values.number(code)).toString();
    }

    private long keys(Ranges codes) {
        long keys = 0;
        for (int i = 0; i < codes.size(); i++) {
            keys += values.before(codes.high(i) + 1) - values.before(codes.low(i));
        }
        return keys;
    }
}
