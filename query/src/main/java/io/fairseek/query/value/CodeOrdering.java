package io.fairseek.query.value;

import io.fairseek.index.table.FieldLayer;
import io.fairseek.query.syntax.Literal;
import java.util.OptionalLong;

/** Places literals among the codes of a field that is not text, given their places among the stored {@code numbers}. */
record CodeOrdering(Ordering numbers, FieldLayer values) implements Ordering {
    @Override
    public OptionalLong atLeast(Literal literal) {
        return code(numbers.atLeast(literal));
    }

    @Override
    public OptionalLong above(Literal literal) {
        return code(numbers.above(literal));
    }

    private OptionalLong code(OptionalLong number) {
        return number.isEmpty() ? number : OptionalLong.of(values.atLeast(number.getAsLong()));
    }
}
