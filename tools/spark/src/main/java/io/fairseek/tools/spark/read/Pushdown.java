package io.fairseek.tools.spark.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.connector.expressions.aggregate.Aggregation;
import org.apache.spark.sql.connector.expressions.filter.Predicate;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.SupportsPushDownAggregates;
import org.apache.spark.sql.connector.read.SupportsPushDownLimit;
import org.apache.spark.sql.connector.read.SupportsPushDownRequiredColumns;
import org.apache.spark.sql.connector.read.SupportsPushDownV2Filters;
import org.apache.spark.sql.types.StructType;

/** Takes what Spark offers of a query. Limits and aggregates apply to each shard, and Spark combines the results. */
final class Pushdown
        implements SupportsPushDownV2Filters,
                SupportsPushDownRequiredColumns,
                SupportsPushDownLimit,
                SupportsPushDownAggregates {
    private final StoreTable.Loaded store;
    private final Predicates predicates;
    private final List<Predicate> pushed = new ArrayList<>();
    private Output output;
    private long limit = Long.MAX_VALUE;

    Pushdown(StoreTable.Loaded store) {
        this.store = store;
        this.predicates = new Predicates(store.layout());
        this.output = new Selection(store.layout().schema());
    }

    @Override
    public Predicate[] pushPredicates(Predicate[] offered) {
        List<Predicate> left = new ArrayList<>();
        for (Predicate predicate : offered) {
            (predicates.filter(predicate).isPresent() ? pushed : left).add(predicate);
        }
        return left.toArray(Predicate[]::new);
    }

    @Override
    public Predicate[] pushedPredicates() {
        return pushed.toArray(Predicate[]::new);
    }

    @Override
    public void pruneColumns(StructType required) {
        if (output instanceof Selection) {
            output = new Selection(required);
        }
    }

    @Override
    public boolean pushLimit(int count) {
        limit = count;
        return true;
    }

    @Override
    public boolean pushAggregation(Aggregation aggregation) {
        Optional<Totals> totals = Totals.of(aggregation, predicates);
        totals.ifPresent(taken -> output = taken);
        return totals.isPresent();
    }

    @Override
    public Scan build() {
        return new ShardScan(
                store.shards(),
                new Request(store.lake(), store.layout(), store.expression(), List.copyOf(pushed), output, limit));
    }
}
