package io.fairseek.query.syntax;

import io.fairseek.query.syntax.Expression.AtLeast;
import io.fairseek.query.syntax.Expression.Binary;
import io.fairseek.query.syntax.Expression.Operator;
import io.fairseek.query.syntax.Token.Kind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses the filter language.
 *
 * <pre>
 * chain       = conjunction { (OR | XOR | EXCEPT) conjunction }
 * conjunction = term { AND term }
 * term        = NOT term | "(" chain ")" | TRUE | FALSE | quantifier | name [ condition ] | value comparison name
 * quantifier  = (ANY | ALL) "(" operands ")" | ATLEAST "(" number "," operands ")"
 * condition   = comparison value | IS [NOT] NULL | [NOT] (IN "(" values ")" | BETWEEN value AND value | LIKE text)
 * </pre>
 */
public final class FilterParser {
    private static final List<String> RESERVED = List.of("AND", "OR", "XOR", "EXCEPT");

    private final Tokens tokens;

    private FilterParser(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Parses all of {@code tokens}. */
    public static Expression parse(Tokens tokens) {
        Expression expression = new FilterParser(tokens).chain();
        tokens.accept(";");
        if (expression instanceof Expression.Reference && tokens.peek().is("(")) {
            throw tokens.peek()
                    .place()
                    .error("a filter has no function but any, all and atleast. If this is a rule, run it with rules");
        }
        tokens.expectEnd("AND, OR, XOR, EXCEPT or the end of the query");
        return expression;
    }

    private Expression chain() {
        Expression chain = conjunction();
        for (Operator operator; (operator = chainOperator()) != null; ) {
            chain = new Binary(operator, chain, conjunction());
        }
        return chain;
    }

    private @Nullable Operator chainOperator() {
        if (tokens.accept("OR")) {
            return Operator.OR;
        }
        return tokens.accept("XOR") ? Operator.XOR : tokens.accept("EXCEPT") ? Operator.EXCEPT : null;
    }

    private Expression conjunction() {
        Expression conjunction = term();
        while (tokens.accept("AND")) {
            conjunction = new Binary(Operator.AND, conjunction, term());
        }
        return conjunction;
    }

    private Expression term() {
        Token first = tokens.peek();
        boolean quantifier = (first.is("ANY") || first.is("ALL") || first.is("ATLEAST"))
                && tokens.peekSecond().is("(");
        if (!quantifier && !first.is("NOT") && !first.is("(")) {
            return simpleTerm();
        }
        tokens.descend();
        tokens.next();
        Expression term = quantifier ? quantifier(first) : first.is("NOT") ? new Expression.Not(term()) : chain();
        if (!first.is("NOT") && !tokens.accept(")")) {
            throw tokens.unexpected(quantifier ? "',' or ')'" : "an operator or ')'");
        }
        tokens.ascend();
        return term;
    }

    private Expression quantifier(Token function) {
        tokens.expect("(");
        int needed = function.is("ANY") ? 1 : function.is("ALL") ? AtLeast.ALL : threshold();
        List<Expression> operands = new ArrayList<>();
        do {
            boolean alone = tokens.peekSecond().is(",") || tokens.peekSecond().is(")");
            Literal literal = alone && tokens.peek().kind() != Kind.NUMBER ? tokens.literal() : null;
            if (literal == null) {
                operands.add(chain());
            } else {
                operands.add(new Expression.Glob(new Name(pattern(literal).value(), literal.place())));
            }
        } while (tokens.accept(","));
        return new AtLeast(needed, operands);
    }

    private int threshold() {
        Place place = tokens.peek().place();
        if (tokens.literal() instanceof Literal.Exact(BigDecimal count, Place _)
                && count.signum() > 0
                && count.stripTrailingZeros().scale() <= 0) {
            tokens.expect(",");
            return count.min(BigDecimal.valueOf(Integer.MAX_VALUE)).intValue();
        }
        throw place.error("atleast starts with a whole number from 1, as in atleast(2, a, b, c)");
    }

    private Expression simpleTerm() {
        Token first = tokens.peek();
        if (first.is("TRUE") || first.is("FALSE")) {
            return new Expression.Constant(tokens.next().is("TRUE"));
        }
        Literal literal = tokens.literal();
        if (literal != null) {
            return mirroredTest(literal);
        }
        if ((first.kind() != Kind.WORD && first.kind() != Kind.DOUBLE_QUOTED) || isReserved(first)) {
            throw tokens.unexpected("a name, a condition or '('");
        }
        return test(tokens.name());
    }

    private static boolean isReserved(Token token) {
        for (String keyword : RESERVED) {
            if (token.is(keyword)) {
                return true;
            }
        }
        return false;
    }

    private Expression mirroredTest(Literal value) {
        Comparison comparison = Comparison.of(tokens.peek());
        if (comparison == null) {
            throw value.place().error("a value cannot stand alone. If this is a name, put it in \"double quotes\"");
        }
        tokens.next();
        return new Expression.Test(tokens.name(), new Condition.Compare(comparison.mirrored(), value));
    }

    private Expression test(Name subject) {
        Comparison comparison = Comparison.of(tokens.peek());
        if (comparison != null) {
            tokens.next();
            return new Expression.Test(subject, new Condition.Compare(comparison, value()));
        }
        boolean asksForNull = tokens.accept("IS");
        boolean negated = tokens.accept("NOT");
        Condition condition = asksForNull ? isNull() : wordCondition();
        if (condition == null && negated) {
            throw tokens.unexpected("IN, BETWEEN or LIKE (to leave out a set, write AND NOT or EXCEPT)");
        }
        if (condition == null) {
            return new Expression.Reference(subject);
        }
        Expression test = new Expression.Test(subject, condition);
        return negated ? new Expression.Not(test) : test;
    }

    private Condition isNull() {
        tokens.expect("NULL");
        return new Condition.IsNull();
    }

    private @Nullable Condition wordCondition() {
        if (tokens.accept("LIKE")) {
            return new Condition.Like(pattern(value()));
        }
        if (tokens.accept("BETWEEN")) {
            Literal low = value();
            tokens.expect("AND");
            return new Condition.Between(low, value());
        }
        if (!tokens.accept("IN")) {
            return null;
        }
        tokens.expect("(");
        List<Literal> values = new ArrayList<>();
        do {
            values.add(value());
        } while (tokens.accept(","));
        tokens.expect(")");
        return new Condition.In(values);
    }

    private Literal value() {
        if ((tokens.peek().is("DATE") || tokens.peek().is("TIMESTAMP"))
                && tokens.peekSecond().kind() == Kind.SINGLE_QUOTED) {
            tokens.next();
        }
        Literal literal = tokens.literal();
        if (literal != null) {
            return literal;
        }
        Token word = tokens.peek();
        if (word.is("TRUE") || word.is("FALSE")) {
            return new Literal.Truth(word.is("TRUE"), tokens.next().place());
        }
        if (word.is("NaN")) {
            return new Literal.NotFinite(Double.NaN, tokens.next().place());
        }
        if (word.is("Infinity") || word.is("+Infinity") || word.is("-Infinity")) {
            double value = word.is("-Infinity") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            return new Literal.NotFinite(value, tokens.next().place());
        }
        if (word.is("NULL")) {
            throw word.place().error("nothing compares with NULL. Write IS NULL or IS NOT NULL");
        }
        if ((word.kind() == Kind.WORD && !isReserved(word)) || word.kind() == Kind.DOUBLE_QUOTED) {
            throw word.place().error("expected a value. Text and dates go in single quotes: " + word.describe());
        }
        throw tokens.unexpected("a value");
    }

    private static Literal.Text pattern(Literal literal) {
        if (literal instanceof Literal.Text text) {
            return text;
        }
        throw literal.place().error("a pattern is text in single quotes");
    }
}
