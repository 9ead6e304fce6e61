package io.fairseek.query.bind;

import io.fairseek.index.commit.Snapshot;
import io.fairseek.query.plan.CountPlan;
import io.fairseek.query.plan.Plan;
import io.fairseek.query.syntax.Expression;
import io.fairseek.query.syntax.Name;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression as it applies to one commit: its plan, and how to read the keys that it gives. Safe to share. */
public final class Bound {
    private final Plan plan;
    private final KeyCodec codec;
    private final boolean counted;
    private final CountPlan countPlan;
    private final @Nullable Scope scope;

    /** Wraps a plan of {@code int64} keys that belongs to no store. */
    public Bound(Plan plan) {
        this(plan, null);
    }

    private Bound(Plan plan, @Nullable Scope scope) {
        this.plan = plan;
        this.countPlan = CountPlan.of(plan);
        this.scope = scope;
        this.codec = scope == null ? KeyCodec.INT64 : scope.codec();
        this.counted = scope != null && scope.isCounted(plan);
    }

    public static Bound of(Expression expression, Surroundings surroundings, Snapshot snapshot) {
        Scope scope = new Scope(snapshot, surroundings, expression);
        return new Bound(scope.confine(new Binder(scope).plan(expression, true)), scope);
    }

    public Plan plan() {
        return plan;
    }

    /** Returns the quickest way to count the plan. */
    public CountPlan countPlan() {
        return countPlan;
    }

    public KeyCodec codec() {
        return codec;
    }

    /** Returns whether the plan's estimate is its exact number of keys. */
    public boolean isCounted() {
        return counted;
    }

    /** Looks up fields, or the key, as the expression would have. A star stands for all the fields of the table. */
    public synchronized List<Column> columns(List<String> names) {
        if (scope == null) {
            throw new IllegalStateException("a query over a cursor has no store, and so no fields");
        }
        List<Column> columns = new ArrayList<>();
        for (String name : names) {
            columns.addAll(scope.columns(Name.of(name)));
        }
        return columns;
    }
}
