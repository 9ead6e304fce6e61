package io.fairseek.query.value;

import io.fairseek.query.syntax.Literal;
import java.util.OptionalLong;

/**
 * Orders FALSE, which is stored as 0, below TRUE.
 *
 * @param subject names what is being compared, for errors
 */
record TruthOrdering(String subject) implements Ordering {
    @Override
    public OptionalLong atLeast(Literal literal) {
        return OptionalLong.of(stored(literal));
    }

    @Override
    public OptionalLong above(Literal literal) {
        return OptionalLong.of(stored(literal) + 1);
    }

    private long stored(Literal literal) {
        if (literal instanceof Literal.Truth truth) {
            return truth.value() ? 1 : 0;
        }
        throw literal.place()
                .error(subject + " is true or false, so it cannot be compared with " + literal.spelling()
                        + ". Write TRUE or FALSE without quotes");
    }
}
