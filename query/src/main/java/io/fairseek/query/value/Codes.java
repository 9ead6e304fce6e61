package io.fairseek.query.value;

import io.fairseek.index.Field;
import io.fairseek.index.table.FieldLayer;
import io.fairseek.query.syntax.Condition;
import org.jspecify.annotations.Nullable;

/** Turns a condition on a field into the codes that satisfy it. */
public final class Codes {
    private Codes() {}

    /** Returns the codes of {@code values} that satisfy {@code condition}. For LIKE, it is those that may. */
    public static Ranges of(Condition condition, Field field, FieldLayer values) {
        Ordering numbers = ordering(field);
        Ordering codes =
                numbers == null ? new TextOrdering(field.name(), values.texts()) : new CodeOrdering(numbers, values);
        return Ranges.of(condition, codes).within(0, values.distinct() - 1);
    }

    /** Throws if a literal does not suit a field that has no values. With no values, text is only a guess at its type. */
    public static void check(Condition condition, Field field) {
        Ordering numbers = ordering(field);
        if (numbers != null) {
            Ranges.of(condition, numbers);
        }
    }

    /** Returns the order of a field's stored numbers, or null for text, which has none. */
    public static @Nullable Ordering ordering(Field field) {
        return switch (field.type()) {
            case INT -> new IntegerOrdering(field.name(), false, 0);
            case UINT -> new IntegerOrdering(field.name(), true, 0);
            case DECIMAL -> new IntegerOrdering(field.name(), false, field.scale());
            case FLOAT -> new FloatOrdering(field.name());
            case BOOL -> new TruthOrdering(field.name());
            case DATE -> new TimeOrdering(field.name(), TimeOrdering.DAY);
            case TIMESTAMP -> new TimeOrdering(field.name(), TimeOrdering.MICROSECOND);
            case TEXT -> null;
        };
    }
}
