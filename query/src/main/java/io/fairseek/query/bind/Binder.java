package io.fairseek.query.bind;

import io.fairseek.index.KeyType;
import io.fairseek.query.plan.Plan;
import io.fairseek.query.plan.Plans;
import io.fairseek.query.source.UnsignedSeek;
import io.fairseek.query.syntax.Expression;
import io.fairseek.query.syntax.Expression.AtLeast;
import io.fairseek.query.syntax.Expression.Binary;
import io.fairseek.query.syntax.Expression.Operator;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.kernel.BitOperation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;

/**
 * Turns an expression into a plan.
 *
 * <p>In three-valued logic the keys for which an expression is false are not all those for which it is not true. So
 * each method plans the keys for which its expression has one given {@code truth}, and NOT only asks for the other.
 * XOR and EXCEPT are operations on sets, and are false wherever they are not true.
 */
final class Binder {
    private final Scope scope;

    Binder(Scope scope) {
        this.scope = scope;
    }

    Plan plan(Expression expression, boolean truth) {
        return switch (expression) {
            case Expression.Reference reference -> scope.reference(reference.name(), truth);
            case Expression.Test test -> scope.test(test.subject(), test.condition(), truth);
            case Expression.Constant constant -> constant.value() == truth ? scope.universe() : Plan.NONE;
            case Expression.Not not ->
                truth ? plan(not.operand(), false) : Plans.and(scope.universe(), plan(not.operand(), true));
            case Binary binary -> binary.operator() == Operator.AND ? conjunction(binary, truth) : chain(binary, truth);
            case AtLeast atLeast -> atLeast(atLeast, truth);
            case Expression.External external -> scope.twoValued(external(external), truth);
            case Expression.Where where -> scope.twoValued(where(where), truth);
            case Expression.Glob _ -> throw new IllegalStateException("a pattern stands only in a quantifier");
        };
    }

    private Plan conjunction(Binary last, boolean truth) {
        List<Plan> operands = new ArrayList<>();
        for (Expression operand : operands(links(last))) {
            operands.add(plan(operand, truth));
        }
        return truth ? Plans.and(operands) : Plans.or(operands);
    }

    private Plan chain(Binary last, boolean truth) {
        List<Binary> links = links(last);
        List<BitOperation> operations = new ArrayList<>(List.of(BitOperation.OR));
        boolean onlyOr = true;
        for (Binary link : links) {
            onlyOr &= link.operator() == Operator.OR;
            operations.add(operation(link.operator()));
        }
        List<Plan> operands = new ArrayList<>();
        for (Expression operand : operands(links)) {
            operands.add(plan(operand, truth || !onlyOr));
        }
        if (onlyOr) {
            return truth ? Plans.or(operands) : Plans.and(operands);
        }
        return scope.twoValued(Plans.sequence(operands, operations), truth);
    }

    private Plan atLeast(AtLeast atLeast, boolean truth) {
        List<Plan> operands = new ArrayList<>();
        for (Expression operand : atLeast.operands()) {
            if (operand instanceof Expression.Glob glob) {
                for (Plan set : scope.setsMatching(glob.pattern())) {
                    operands.add(scope.twoValued(set, truth));
                }
            } else {
                operands.add(plan(operand, truth));
            }
        }
        int needed = atLeast.needed() == AtLeast.ALL ? operands.size() : atLeast.needed();
        return Plans.atLeast(truth ? needed : operands.size() - needed + 1, operands);
    }

    private Plan external(Expression.External external) {
        boolean unsigned = scope.codec().type() == KeyType.UINT64;
        long estimate = BlockSeek.of(external.cursors().get()).estimate();
        return new Plan.Leaf(
                external.label(),
                () -> unsigned
                        ? new UnsignedSeek(external.cursors())
                        : BlockSeek.of(external.cursors().get()),
                estimate,
                false);
    }

    private Plan where(Expression.Where where) {
        Plan input = plan(where.operand(), true);
        KeyCodec codec = scope.codec();
        LongPredicate test = key -> where.test().test(codec.flip(key));
        return new Plan.Where("your test", input, () -> test, input.estimate());
    }

    /** Returns the operators of the flat chain that ends with {@code last}, in the order in which they apply. */
    private static List<Binary> links(Binary last) {
        boolean conjunction = last.operator() == Operator.AND;
        List<Binary> links = new ArrayList<>();
        for (Expression left = last;
                left instanceof Binary link && (link.operator() == Operator.AND) == conjunction;
                left = link.left()) {
            links.add(link);
        }
        return links.reversed();
    }

    private static List<Expression> operands(List<Binary> links) {
        List<Expression> operands = new ArrayList<>(List.of(links.getFirst().left()));
        for (Binary link : links) {
            operands.add(link.right());
        }
        return operands;
    }

    private static BitOperation operation(Operator operator) {
        return switch (operator) {
            case AND -> BitOperation.AND;
            case OR -> BitOperation.OR;
            case XOR -> BitOperation.XOR;
            case EXCEPT -> BitOperation.AND_NOT;
        };
    }
}
