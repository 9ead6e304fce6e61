package io.fairseek.query.value;

import io.fairseek.query.syntax.Literal;
import java.util.OptionalLong;

/**
 * Places literals among the stored numbers of one type, which ascend as their values do. Both searches give nothing
 * if no stored number qualifies, and throw an error that suggests the fix if the literal is of the wrong type.
 */
public interface Ordering {
    /** Returns the first stored number whose value is at least {@code literal}. */
    OptionalLong atLeast(Literal literal);

    /** Returns the first stored number whose value is above {@code literal}. */
    OptionalLong above(Literal literal);

    /** Returns the stored numbers that {@code LIKE} has to look at. Only text has any. */
    default Ranges like(Literal.Text pattern) {
        throw pattern.place().error("LIKE compares text, and this is not text. Use BETWEEN or a comparison");
    }
}
