package io.fairseek.query;

import io.fairseek.index.commit.Snapshot;
import io.fairseek.query.derive.KnownOrders;
import io.fairseek.query.join.Arithmetic;
import io.fairseek.query.program.Checker;
import io.fairseek.query.program.Program;
import io.fairseek.query.rule.Rule;
import java.util.List;

/** What the runs of some rules on one commit have in common: the checked program, and its planned orders. */
record Prepared(Snapshot snapshot, Program program, KnownOrders orders) {
    static Prepared of(Snapshot snapshot, List<Rule> rules, RulesSettings settings) {
        Arithmetic arithmetic = SemiringArithmetic.of(settings.semiring(), false);
        return new Prepared(
                snapshot, Checker.check(rules, snapshot, arithmetic, settings.variableOrder()), new KnownOrders());
    }
}
