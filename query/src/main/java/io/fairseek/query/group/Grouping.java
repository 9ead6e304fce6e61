package io.fairseek.query.group;

import io.fairseek.index.table.TableField;
import java.util.List;

/**
 * The fields to group by, and the aggregates to work out. The state of a group is its count, followed by the cells of
 * each aggregate.
 */
public record Grouping(List<TableField> fields, List<Aggregate> aggregates) {
    /** Returns the numbers in the state of one group. */
    int cells() {
        int cells = 1;
        for (Aggregate aggregate : aggregates) {
            cells += aggregate.cells();
        }
        return cells;
    }
}
