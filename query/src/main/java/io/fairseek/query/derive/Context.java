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

/**
 * What all the parts of one run of a program share.
 *
 * @param variableOrder the names of the variables to bind first
 */
public record Context(
        Arithmetic arithmetic, List<String> variableOrder, Space space, Workers workers, Journal journal) {
    /** Returns this context for work in which weights do not matter. */
    Context unweighted() {
        return new Context(Arithmetic.NONE, variableOrder, space, workers, journal);
    }

    /** Plans about {@code repeats} runs of {@code clause}, over what {@code relations} gives for each of its atoms. */
    JoinPlan plan(Clause clause, BiFunction<Integer, Symbol, Relation> relations, double repeats) {
        return new JoinPlan(clause.pattern(relations, arithmetic), arithmetic, variableOrder, repeats, space.budget());
    }
}
