package io.fairseek.query.derive;

import io.fairseek.query.join.Level;
import io.fairseek.query.join.Relation;
import io.fairseek.query.join.TrieLevel;
import io.fairseek.query.join.UnionLevel;
import io.fairseek.query.plan.Plan;
import java.util.List;

/** A relation of one column that is the union of some stored columns. */
record SetRelation(String name, List<Plan.Column> columns) implements Relation {
    @Override
    public boolean isWeighted() {
        return false;
    }

    @Override
    public long size() {
        return columns.stream().mapToLong(Plan.Column::estimate).sum();
    }

    @Override
    public long distinct(int column) {
        return size();
    }

    @Override
    public double orderingCost(List<Integer> order) {
        return 0;
    }

    @Override
    public List<Level> open(List<Integer> order) {
        return List.of(UnionLevel.of(columns.stream()
                .<Level>map(column -> TrieLevel.of(column.pages(), column.reference()))
                .toList()));
    }
}
