package io.fairseek.query.derive;

import io.fairseek.query.drive.Workers;
import io.fairseek.query.join.Arithmetic;
import io.fairseek.query.join.JoinPlan;
import io.fairseek.query.join.Relation;
import io.fairseek.query.program.Clause;
import io.fairseek.query.program.Symbol;
import io.fairseek.query.runs.Space;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * What all the parts of one run of a program share.
 *
 * @param variableOrder the names of the variables to bind first
 */
public record Context(
        Arithmetic arithmetic,
        List<String> variableOrder,
        KnownOrders orders,
        Space space,
        Workers workers,
        Journal journal) {
    /** Returns this context for work in which weights do not matter. */
    Context unweighted() {
        return new Context(Arithmetic.NONE, variableOrder, orders, space, workers, journal);
    }

    /** Plans one run of {@code clause}, over what {@code relations} gives for each name. */
    JoinPlan plan(Clause clause, Function<Symbol, Relation> relations) {
        return plan(clause, -1, (_, symbol) -> relations.apply(symbol));
    }

    /** Plans the rounds in which the atom at {@code changed} reads what is new, or if that is -1, one run. */
    JoinPlan plan(Clause clause, int changed, BiFunction<Integer, Symbol, Relation> relations) {
        JoinPlan plan = new JoinPlan(
                clause.pattern(relations, arithmetic),
                arithmetic,
                variableOrder,
                orders.find(clause, changed, arithmetic.type()),
                changed < 0 ? 1 : Fixpoint.EXPECTED_ROUNDS,
                space.budget());
        orders.keep(clause, changed, arithmetic.type(), plan.order());
        return plan;
    }
}
