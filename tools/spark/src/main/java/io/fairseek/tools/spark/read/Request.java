package io.fairseek.tools.spark.read;

import io.fairseek.query.Filter;
import io.fairseek.query.Store;
import io.fairseek.tools.spark.lake.Lake;
import io.fairseek.tools.spark.lake.Machine;
import io.fairseek.tools.spark.row.Layout;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.expressions.filter.Predicate;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.jspecify.annotations.Nullable;

/**
 * What the driver asks of every shard.
 *
 * @param expression in Fairseek's own language
 * @param predicates each of which has an exact translation
 */
record Request(
        Lake lake, Layout layout, @Nullable String expression, List<Predicate> predicates, Output output, long limit)
        implements PartitionReaderFactory {
    @Override
    public PartitionReader<InternalRow> createReader(InputPartition partition) {
        return new ShardReader(this, Machine.cache().open(lake, ((ShardScan.Partition) partition).shard()));
    }

    /** Starts the query on {@code shard}. It stops when Spark kills the task, even if it is finding nothing. */
    Output.Cursor start(Store shard) {
        TaskContext task = TaskContext.get();
        return output.open(filter -> shard.query(filter).limit(limit).cancelWhen(task::isInterrupted), filter());
    }

    String description() {
        return "PushedFilters: " + predicates + ", "
                + (expression == null ? "" : "Expression: [" + expression + "], ")
                + (limit == Long.MAX_VALUE ? "" : "PushedLimit: " + limit + ", ")
                + output.description();
    }

    private Filter filter() {
        List<Filter> filters = new ArrayList<>();
        if (expression != null) {
            filters.add(Filter.parse(expression));
        }
        Predicates translator = new Predicates(layout);
        predicates.forEach(predicate -> filters.add(translator.filter(predicate).orElseThrow()));
        return filters.isEmpty() ? Filter.everything() : Filter.all(filters);
    }
}
