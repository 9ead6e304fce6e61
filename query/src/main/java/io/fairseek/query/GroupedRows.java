package io.fairseek.query;

import io.fairseek.index.Field;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.query.drive.Budget;
import io.fairseek.query.drive.Driver;
import io.fairseek.query.group.GroupSorter;
import io.fairseek.query.group.Grouping;
import io.fairseek.query.group.Tally;
import io.fairseek.store.LimitException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The groups of a run, which are all worked out before the first is given. */
final class GroupedRows implements RowSource {
    /** The work of a caller who steps. */
    private record Progress(Driver driver, Tally tally) {}

    private final Run run;
    private final Grouping grouping;
    private final List<Field> columns;
    private final GroupSorter sorter;
    private @Nullable Progress progress;
    private boolean sorted;
    private long left;

    GroupedRows(Run run, Grouping grouping, List<Field> columns, long limit, Workspace workspace) {
        this.run = run;
        this.grouping = grouping;
        this.columns = List.copyOf(columns);
        this.sorter = new GroupSorter(grouping, workspace);
        this.left = limit;
    }

    /** Works out all the groups on the query's threads, in place of any steps. */
    GroupedRows complete() {
        Budget budget = run.budget().shared();
        try {
            run.onEachThread(driver -> newTally(budget).addAll(driver));
            sort();
            return this;
        } catch (RuntimeException | Error e) {
            sorter.close();
            if (e instanceof StoppedException) {
                throw incomplete();
            }
            throw e;
        }
    }

    @Override
    public List<Field> columns() {
        return columns;
    }

    @Override
    public boolean isReady() {
        return sorted;
    }

    @Override
    public void step() {
        if (progress == null) {
            progress = new Progress(run.driver(Driver.FULL_BATCH), newTally(run.budget()));
        }
        if (!progress.tally.step(progress.driver)) {
            if (progress.driver.rest().isPresent()) {
                throw incomplete();
            }
            sort();
        }
    }

    @Override
    public boolean next(@Nullable Object[] row) {
        return left-- > 0 && sorter.next(row);
    }

    @Override
    public void close() {
        sorter.close();
    }

    private Tally newTally(Budget budget) {
        return new Tally(grouping, run.estimate(), sorter, budget);
    }

    private void sort() {
        long groups = sorter.sort(run.budget());
        run.explain("group into " + groups + (groups == 1 ? " row" : " rows") + " of", columns);
        sorted = true;
    }

    /** Part of a group is no answer, so there is no key to go on from. */
    private LimitException incomplete() {
        return new LimitException(run.budget().reason() + " before the groups were complete");
    }
}
