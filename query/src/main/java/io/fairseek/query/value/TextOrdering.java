package io.fairseek.query.value;

import io.fairseek.index.text.TextDictionary;
import io.fairseek.query.syntax.Literal;
import java.util.OptionalLong;

/**
 * Orders text by its rank in a dictionary.
 *
 * @param subject names what is being compared, for errors
 */
public record TextOrdering(String subject, TextDictionary dictionary) implements Ordering {
    @Override
    public OptionalLong atLeast(Literal literal) {
        return OptionalLong.of(dictionary.atLeast(text(literal)));
    }

    @Override
    public OptionalLong above(Literal literal) {
        return OptionalLong.of(dictionary.above(text(literal)));
    }

    @Override
    public Ranges like(Literal.Text pattern) {
        String prefix = Wildcards.like(pattern.value()).prefix();
        return Ranges.of(dictionary.atLeast(prefix), dictionary.abovePrefix(prefix) - 1);
    }

    private String text(Literal literal) {
        if (literal instanceof Literal.Text text) {
            return text.value();
        }
        throw literal.place()
                .error(subject + " holds text, so the value goes in single quotes: '" + literal.spelling() + "'");
    }
}
