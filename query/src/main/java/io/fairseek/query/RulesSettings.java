package io.fairseek.query;

import io.fairseek.index.BuildOptions;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.query.drive.Workers;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How rules are to be run.
 *
 * @param common the limit, the deadline, the cancellation and the threads, as a query has them
 */
record RulesSettings(
        Settings common,
        Semiring semiring,
        List<String> variableOrder,
        Workspace workspace,
        @Nullable Consumer<RulesExplanation> observer) {
    static RulesSettings defaults() {
        Workspace workspace = Workspace.of(BuildOptions.defaults().threads(1));
        return new RulesSettings(Settings.DEFAULT, Semirings.BOOLEAN, List.of(), workspace, null);
    }

    RulesSettings withCommon(Settings common) {
        return new RulesSettings(common, semiring, variableOrder, workspace, observer);
    }

    RulesSettings withSemiring(Semiring semiring) {
        return new RulesSettings(common, semiring, variableOrder, workspace, observer);
    }

    RulesSettings withVariableOrder(List<String> variableOrder) {
        return new RulesSettings(common, semiring, variableOrder, workspace, observer);
    }

    RulesSettings withSpace(long memory, Path folder) {
        return new RulesSettings(common, semiring, variableOrder, new Workspace(memory, 1, folder, false), observer);
    }

    RulesSettings withObserver(Consumer<RulesExplanation> observer) {
        return new RulesSettings(common, semiring, variableOrder, workspace, observer);
    }

    /** Returns these settings for a run that must be able to stop after any step, which threads cannot. */
    RulesSettings alone() {
        return withCommon(common.withWorkers(Workers.ALONE));
    }
}
