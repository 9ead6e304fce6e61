package io.fairseek.query.value;

import io.fairseek.index.table.StoredValues;
import io.fairseek.query.syntax.Literal;
import java.util.OptionalLong;

/**
 * Orders floating-point numbers, with the zeros equal and NaN above all. A literal means the nearest double, as it did
 * when the field was read.
 *
 * @param subject names what is being compared, for errors
 */
record FloatOrdering(String subject) implements Ordering {
    @Override
    public OptionalLong atLeast(Literal literal) {
        return OptionalLong.of(stored(literal));
    }

    @Override
    public OptionalLong above(Literal literal) {
        return OptionalLong.of(stored(literal) + 1);
    }

    private long stored(Literal literal) {
        return StoredValues.ofDouble(
                switch (literal) {
                    case Literal.Exact number -> number.value().doubleValue();
                    case Literal.NotFinite number -> number.value();
                    case Literal.Text _, Literal.Truth _ -> throw IntegerOrdering.notANumber(subject, literal);
                });
    }
}
