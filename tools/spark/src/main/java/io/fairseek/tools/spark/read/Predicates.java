package io.fairseek.tools.spark.read;

import io.fairseek.query.Filter;
import io.fairseek.query.Subject;
import io.fairseek.tools.spark.row.Layout;
import io.fairseek.tools.spark.row.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.apache.spark.sql.connector.expressions.Expression;
import org.apache.spark.sql.connector.expressions.Literal;
import org.apache.spark.sql.connector.expressions.NamedReference;
import org.apache.spark.sql.connector.expressions.filter.Predicate;
import org.apache.spark.unsafe.types.UTF8String;

/** Translates a Spark predicate only if the filter is true, false and unknown for exactly the same rows. */
record Predicates(Layout layout) {
    /** Well within a filter's limit of nesting, and within the stack. */
    private static final int DEEPEST = 200;

    Optional<Filter> filter(Predicate predicate) {
        return filter(predicate, 0);
    }

    /** Returns the column that {@code expression} is, unless it is anything more. */
    Optional<ValueType> column(Expression expression) {
        return expression instanceof NamedReference reference
                        && reference.fieldNames().length == 1
                        && layout.schema()
                                .getFieldIndex(reference.fieldNames()[0])
                                .isDefined()
                ? Optional.of(layout.column(reference.fieldNames()[0]))
                : Optional.empty();
    }

    private Optional<Filter> filter(Expression expression, int depth) {
        if (!(expression instanceof Predicate predicate) || depth > DEEPEST) {
            return Optional.empty();
        }
        Expression[] operands = predicate.children();
        return switch (predicate.name()) {
            case "AND" -> both(operands, depth, Filter::and);
            case "OR" -> both(operands, depth, Filter::or);
            case "NOT" -> filter(operands[0], depth + 1).map(Filter::not);
            case "IS_NULL" -> column(operands[0]).map(column -> subject(column).isNull());
            case "IS_NOT_NULL" ->
                column(operands[0]).map(column -> Filter.not(subject(column).isNull()));
            default ->
                operands.length < 2
                        ? Optional.empty()
                        : column(operands[0])
                                .filter(ValueType::comparesAlike)
                                .flatMap(column -> comparison(predicate.name(), column, operands));
        };
    }

    private Optional<Filter> both(Expression[] operands, int depth, BinaryOperator<Filter> operator) {
        return filter(operands[0], depth + 1)
                .flatMap(left -> filter(operands[1], depth + 1).map(right -> operator.apply(left, right)));
    }

    private static Optional<Filter> comparison(String operator, ValueType column, Expression[] operands) {
        List<Comparable<?>> values = new ArrayList<>();
        for (int i = 1; i < operands.length; i++) {
            if (!(operands[i] instanceof Literal<?> literal)
                    || literal.value() == null
                    || !literal.dataType().equals(column.type())
                    || (literal.value() instanceof UTF8String text && !text.isValid())) {
                return Optional.empty();
            }
            values.add(column.toFilter(literal.value()));
        }
        Subject subject = subject(column);
        Comparable<?> value = values.getFirst();
        return switch (operator) {
            case "=" -> Optional.of(subject.is(value));
            case "<=>" -> Optional.of(subject.is(value).and(Filter.not(subject.isNull())));
            case "<>" -> Optional.of(subject.isNot(value));
            case "<" -> Optional.of(subject.below(value));
            case "<=" -> Optional.of(subject.atMost(value));
            case ">" -> Optional.of(subject.above(value));
            case ">=" -> Optional.of(subject.atLeast(value));
            case "IN" ->
                values.stream().anyMatch(Predicates::isZero) ? Optional.empty() : Optional.of(subject.in(values));
            case "STARTS_WITH" -> plain(value).map(text -> subject.like(text + "%"));
            case "ENDS_WITH" -> plain(value).map(text -> subject.like("%" + text));
            case "CONTAINS" -> plain(value).map(text -> subject.like("%" + text + "%"));
            default -> Optional.empty();
        };
    }

    /** Spark keeps a long list in a hash set, where the two floating-point zeros may differ. */
    private static boolean isZero(Comparable<?> value) {
        return (value instanceof Double || value instanceof Float) && ((Number) value).doubleValue() == 0;
    }

    /** Returns a text that has none of the wildcards of LIKE, which cannot be escaped. */
    private static Optional<String> plain(Comparable<?> value) {
        return Optional.of(value.toString()).filter(text -> !text.contains("%") && !text.contains("_"));
    }

    private static Subject subject(ValueType column) {
        return Filter.field(column.field().name());
    }
}
