package io.fairseek.query;

import io.fairseek.index.Field;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.query.drive.Budget;
import io.fairseek.query.group.GroupSorter;
import io.fairseek.query.group.Grouping;
import io.fairseek.query.group.Tally;
import io.fairseek.store.LimitException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The groups of a run, which are all worked out before the first is given. */
final class GroupedRows implements RowSource {
    private final List<Field> columns;
    private final GroupSorter sorter;
    private long left;

    GroupedRows(Run run, Grouping grouping, List<Field> columns, long limit, Workspace workspace) {
        this.columns = List.copyOf(columns);
        this.sorter = new GroupSorter(grouping, workspace);
        this.left = limit;
        try {
            tally(run, grouping);
            long groups = sorter.sort(run.budget());
            run.explain("group into " + groups + (groups == 1 ? " row" : " rows") + " of", columns);
        } catch (RuntimeException e) {
            sorter.close();
            throw e;
        }
    }

    @Override
    public List<Field> columns() {
        return columns;
    }

    @Override
    public boolean next(@Nullable Object[] row) {
        return left-- > 0 && sorter.next(row);
    }

    @Override
    public void close() {
        sorter.close();
    }

    private void tally(Run run, Grouping grouping) {
        Budget budget = run.budget().shared();
        try {
            run.onEachThread(driver -> new Tally(grouping, run.estimate(), sorter, budget).addAll(driver));
        } catch (StoppedException stopped) {
            // Part of a group is no answer, so there is no key to go on from.
            throw new LimitException(budget.reason() + " before the groups were complete");
        }
    }
}
