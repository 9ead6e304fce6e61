package io.fairseek.query.group;

import io.fairseek.index.scratch.Workspace;
import io.fairseek.index.sort.TupleSorter;
import io.fairseek.index.sort.Tuples;
import io.fairseek.query.drive.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Takes the groups of any number of tallies, combines those with equal values, and gives them out by falling count and
 * then by value, null last. Past its workspace's memory it spills, as a build does.
 *
 * <p>A group is a tuple: its negated count, its ordinal in each field, its id in each field, and its aggregates' cells.
 * The count comes first only for the second sort. For the first it follows the ordinals.
 */
public final class GroupSorter implements AutoCloseable {
    private static final int GROUPS_BETWEEN_CHECKS = 1 << 10;

    private final Grouping grouping;
    private final int fields;
    private final int width;
    private final TupleSorter byValue;
    private final TupleSorter byCount;
    private @Nullable Tuples sorted;

    public GroupSorter(Grouping grouping, Workspace workspace) {
        this.grouping = grouping;
        this.fields = grouping.fields().size();
        this.width = 2 * fields + grouping.cells();
        this.byValue = TupleSorter.keepingRepeats(width, workspace.share(2));
        this.byCount = TupleSorter.keepingRepeats(width, workspace.share(2));
    }

    /** Takes the groups of a tally. Any thread may call it. */
    synchronized void add(Slots slots, long[] state) {
        int cells = grouping.cells();
        long[] group = new long[width];
        for (int slot = 0; slot < slots.end() && slot * cells < state.length; slot++) {
            if (state[slot * cells] > 0) {
                for (int i = 0; i < fields; i++) {
                    group[fields + 1 + i] = slots.id(slot, i);
                    group[i] = grouping.fields().get(i).ordinal(slots.id(slot, i));
                }
                group[fields] = -state[slot * cells];
                System.arraycopy(state, slot * cells + 1, group, 2 * fields + 1, cells - 1);
                byValue.add(group);
            }
        }
    }

    /** Ends the adding, and returns the number of groups. With no field to group by there is always one. */
    public long sort(Budget budget) {
        long[] group = new long[width];
        long groups = 0;
        long seen = 0;
        for (Tuples parts = byValue.sorted(); parts.next(); seen++) {
            if (seen % GROUPS_BETWEEN_CHECKS == 0) {
                budget.check();
            }
            if (seen > 0 && Tuples.compare(group, 0, parts.tuple, 0, fields) == 0) {
                combine(group, parts.tuple);
                continue;
            }
            if (groups++ > 0) {
                rank(group);
            }
            System.arraycopy(parts.tuple, 0, group, 0, width);
        }
        if (groups > 0 || fields == 0) {
            rank(group);
        }
        byValue.close();
        sorted = byCount.sorted();
        return fields == 0 ? 1 : groups;
    }

    /** Puts the values, the count and the aggregates of the next group into {@code row}, unless none is left. */
    public boolean next(@Nullable Object[] row) {
        if (sorted == null || !sorted.next()) {
            return false;
        }
        long[] group = sorted.tuple;
        for (int i = 0; i < fields; i++) {
            row[i] = grouping.fields().get(i).value(group[fields + 1 + i]);
        }
        row[fields] = -group[0];
        int column = fields + 1;
        int at = 2 * fields + 1;
        for (Aggregate aggregate : grouping.aggregates()) {
            row[column++] = aggregate.result(group, at);
            at += aggregate.cells();
        }
        return true;
    }

    @Override
    public void close() {
        try (byValue) {
            byCount.close();
        }
    }

    private void combine(long[] group, long[] part) {
        group[fields] += part[fields];
        int at = 2 * fields + 1;
        for (Aggregate aggregate : grouping.aggregates()) {
            aggregate.combine(group, part, at);
            at += aggregate.cells();
        }
    }

    private void rank(long[] group) {
        long negatedCount = group[fields];
        System.arraycopy(group, 0, group, 1, fields);
        group[0] = negatedCount;
        byCount.add(group);
    }
}
