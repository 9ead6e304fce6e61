package io.fairseek.query.derive;

import io.fairseek.query.drive.Workers;
import io.fairseek.query.join.Arithmetic;
import io.fairseek.query.join.JoinPlan;
import io.fairseek.query.join.Pattern;
import io.fairseek.query.rows.Space;
import java.util.List;

/**
 * What all the parts of one run of a program share.
 *
 * @param variableOrder the names of the variables to bind first
 */
public record Context(Arithmetic arithmetic, List<String> variableOrder, Space space, Workers workers, Journal journal) {
    /** Returns this context for work in which weights do not matter. */
    Context unweighted() {
        return new Context(Arithmetic.NONE, variableOrder, space, workers, journal);
    }

    JoinPlan plan(Pattern pattern, double repeats) {
        return new JoinPlan(pattern, arithmetic, variableOrder, repeats, space.budget());
    }
}
