package io.fairseek.query.syntax;

import java.util.List;

/** What is asked of a field's value, or of the key. */
public sealed interface Condition {
    /** {@code < 5} and its kin. */
    record Compare(Comparison comparison, Literal value) implements Condition {}

    /** {@code BETWEEN low AND high}, both included. */
    record Between(Literal low, Literal high) implements Condition {}

    /** {@code IN (…)}. */
    record In(List<Literal> values) implements Condition {}

    /** {@code LIKE 'p%'}. */
    record Like(Literal.Text pattern) implements Condition {}

    /** {@code IS NULL}. */
    record IsNull() implements Condition {}

    /** Writes the condition as a query would, leaving out the middle of a long list. */
    default String spelling() {
        return switch (this) {
            case Compare(Comparison comparison, Literal value) -> comparison + " " + value.spelling();
            case Between(Literal low, Literal high) -> "BETWEEN " + low.spelling() + " AND " + high.spelling();
            case In(List<Literal> values)
            when values.size() > 4 -> "IN (" + values.getFirst().spelling() + " and " + (values.size() - 1) + " more)";
            case In(List<Literal> values) ->
                "IN ("
                        + String.join(
                                ", ", values.stream().map(Literal::spelling).toList()) + ")";
            case Like(Literal.Text pattern) -> "LIKE " + pattern.spelling();
            case IsNull _ -> "IS NULL";
        };
    }
}
