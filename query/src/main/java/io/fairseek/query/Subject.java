package io.fairseek.query;

import io.fairseek.query.syntax.Comparison;
import io.fairseek.query.syntax.Condition;
import io.fairseek.query.syntax.Expression;
import io.fairseek.query.syntax.Literal;
import io.fairseek.query.syntax.Name;
import io.fairseek.query.syntax.Place;
import java.util.Collection;

/**
 * A field or the key, waiting for its condition. Immutable.
 *
 * <p>A value is a number, a string, a boolean, or a {@code java.time} date or time; one that does not suit the subject
 * is an error when the query first runs. A key with several values satisfies a condition if one of them does.
 */
public final class Subject {
    private final Name name;

    Subject(String name) {
        this.name = Name.of(name);
    }

    /** Means {@code = value}. */
    public Filter is(Comparable<?> value) {
        return compare(Comparison.EQUAL, value);
    }

    /** Means {@code <> value}, which a missing value does not satisfy. */
    public Filter isNot(Comparable<?> value) {
        return compare(Comparison.UNEQUAL, value);
    }

    /** Means {@code < value}. */
    public Filter below(Comparable<?> value) {
        return compare(Comparison.LESS, value);
    }

    /** Means {@code <= value}. */
    public Filter atMost(Comparable<?> value) {
        return compare(Comparison.AT_MOST, value);
    }

    /** Means {@code > value}. */
    public Filter above(Comparable<?> value) {
        return compare(Comparison.GREATER, value);
    }

    /** Means {@code >= value}. */
    public Filter atLeast(Comparable<?> value) {
        return compare(Comparison.AT_LEAST, value);
    }

    /** Means {@code BETWEEN low AND high}, both included. */
    public <T extends Comparable<?>> Filter between(T low, T high) {
        return test(new Condition.Between(Literal.of(low), Literal.of(high)));
    }

    /** Means {@code IN (values)}. No key is in an empty list. */
    public Filter in(Collection<? extends Comparable<?>> values) {
        return test(new Condition.In(values.stream().map(Literal::of).toList()));
    }

    /** Means {@code LIKE pattern}, where {@code %} stands for any text and {@code _} for one character. */
    public Filter like(String pattern) {
        return test(new Condition.Like(new Literal.Text(pattern, Place.NOWHERE)));
    }

    /** Means {@code IS NULL}: the keys of the table that have no value here. */
    public Filter isNull() {
        return test(new Condition.IsNull());
    }

    /** Means {@code IS NOT NULL}. */
    public Filter isNotNull() {
        return Filter.not(isNull());
    }

    private Filter compare(Comparison comparison, Comparable<?> value) {
        return test(new Condition.Compare(comparison, Literal.of(value)));
    }

    private Filter test(Condition condition) {
        return new Filter(new Expression.Test(name, condition));
    }
}
