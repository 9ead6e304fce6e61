package io.fairseek.query.bind;

import io.fairseek.index.KeyType;
import io.fairseek.index.commit.Snapshot;
import io.fairseek.query.plan.Extent;
import io.fairseek.query.plan.Plan;
import io.fairseek.query.syntax.Expression;
import io.fairseek.store.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** An expression as it applies to one commit: its plan, and how to read the keys that the plan gives. */
public record Bound(Plan plan, KeyCodec codec) {
    /** Binds {@code expression} to {@code snapshot}, with {@code table} as its table if one is named. */
    public static Bound of(Expression expression, @Nullable String table, Snapshot snapshot) {
        Scope scope = new Scope(snapshot, table, expression);
        Plan plan = scope.confine(new Binder(scope).plan(expression, true));
        Extent loosest = scope.codec().type() == KeyType.TEXT ? Extent.DATA : Extent.LISTED;
        if (Extent.of(plan).compareTo(loosest) > 0) {
            throw new InvalidInputException("nothing bounds this query: without a table, NOT, TRUE and open ranges of"
                    + " keys reach every possible key. Combine them with a set, as in: a AND NOT b");
        }
        return new Bound(plan, scope.codec());
    }
}
