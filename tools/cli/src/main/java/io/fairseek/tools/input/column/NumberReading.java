package io.fairseek.tools.input.column;

import static java.util.Objects.requireNonNull;

import io.fairseek.index.FieldType;
import io.fairseek.tools.input.row.Cell;
import io.fairseek.tools.input.value.Numeral;
import io.fairseek.tools.input.value.Trait;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the numbers of a column are like, if they are read with one decimal mark. */
final class NumberReading {
    private final char mark;
    private final Map<Trait, Example> examples = new EnumMap<>(Trait.class);
    private int traits;
    private int integerDigits;
    private int scale;

    NumberReading(char mark) {
        this.mark = mark;
    }

    void add(Numeral numeral, Cell cell) {
        integerDigits = Math.max(integerDigits, numeral.integerDigits());
        scale = Math.max(scale, numeral.scale());
        if ((numeral.traits() & ~traits) != 0) {
            addTraits(numeral.traits(), cell);
        }
    }

    char mark() {
        return mark;
    }

    int scale() {
        return Math.min(scale, Numeral.LONG_DIGITS);
    }

    boolean has(Trait trait) {
        return trait.in(traits);
    }

    /** Returns the first value with a trait that the column {@link #has}. */
    Example example(Trait trait) {
        return requireNonNull(examples.get(trait));
    }

    /** Returns the narrowest type that holds every value. It loses nothing unless there is an {@link #obstacle}. */
    FieldType type() {
        if (has(Trait.APPROXIMATE)) {
            return FieldType.FLOAT;
        }
        if (has(Trait.FRACTION)) {
            return integerDigits + scale <= Numeral.LONG_DIGITS ? FieldType.DECIMAL : FieldType.FLOAT;
        }
        return (has(Trait.UNSIGNED) || has(Trait.ABOVE_SIGNED)) && !has(Trait.NEGATIVE)
                ? FieldType.UINT
                : FieldType.INT;
    }

    /** Returns the trait that would be lost in {@link #type}, or that speaks of codes and not of quantities. */
    @Nullable
    Trait obstacle() {
        FieldType type = type();
        if (has(Trait.LEADING_ZERO)) {
            return Trait.LEADING_ZERO;
        }
        if (has(Trait.HUGE)) {
            return Trait.HUGE;
        }
        if (type == FieldType.FLOAT || type == FieldType.DECIMAL) {
            return type == FieldType.FLOAT && has(Trait.PRECISE) ? Trait.PRECISE : null;
        }
        if (type == FieldType.INT && has(Trait.ABOVE_SIGNED)) {
            return Trait.ABOVE_SIGNED;
        }
        if (has(Trait.SPACED)) {
            return Trait.SPACED;
        }
        return has(Trait.PLUS) && !has(Trait.NEGATIVE) ? Trait.PLUS : null;
    }

    private void addTraits(int found, Cell cell) {
        for (Trait trait : Trait.values()) {
            if (trait.in(found) && !has(trait)) {
                examples.put(trait, Example.of(cell));
            }
        }
        traits |= found;
    }
}
