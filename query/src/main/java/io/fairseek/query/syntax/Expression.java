package io.fairseek.query.syntax;

import io.fairseek.store.Seek;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.Supplier;

/**
 * The syntax tree of a filter, whether parsed or built in Java.
 *
 * <p>A flat chain is a {@link Binary} that leans left and may be millions deep, so code follows {@code left} with a
 * loop and recurses only into the rest.
 */
public sealed interface Expression {
    /** The infix operators. */
    enum Operator {
        AND,
        OR,
        XOR,
        EXCEPT
    }

    /** A name by itself: a set, or a boolean field. */
    record Reference(Name name) implements Expression {}

    /** TRUE or FALSE. */
    record Constant(boolean value) implements Expression {}

    /** A condition on a field or on the key. */
    record Test(Name subject, Condition condition) implements Expression {}

    /** The keys for which the operand is false. */
    record Not(Expression operand) implements Expression {}

    /** Two operands and the operator between them. */
    record Binary(Operator operator, Expression left, Expression right) implements Expression {}

    /** The keys in at least {@code needed} operands. Each {@link Glob} among them stands for the sets it matches. */
    record AtLeast(int needed, List<Expression> operands) implements Expression {
        /** The value of {@code needed} that means all the operands, however many they turn out to be. */
        public static final int ALL = -1;
    }

    /** The sets whose names match a pattern. Only an operand of {@link AtLeast}. */
    record Glob(Name pattern) implements Expression {}

    /** Keys that the caller holds. */
    record External(String label, Supplier<? extends Seek> cursors) implements Expression {}

    /** The keys of the operand that pass a caller's test. */
    record Where(Expression operand, LongPredicate test) implements Expression {}
}
