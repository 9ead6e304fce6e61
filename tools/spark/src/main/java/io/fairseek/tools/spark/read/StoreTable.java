package io.fairseek.tools.spark.read;

import io.fairseek.query.Filter;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.file.Shard;
import io.fairseek.store.file.ShardList;
import io.fairseek.tools.spark.lake.Commits;
import io.fairseek.tools.spark.lake.Lake;
import io.fairseek.tools.spark.row.Layout;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.catalog.Column;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;

/** A sharded store as a table. It keeps to the commit that was the newest when Spark first asked for its columns. */
public final class StoreTable implements SupportsRead {
    /** One commit, with the expression in Fairseek's own language that its rows must satisfy. */
    record Loaded(
            Lake lake,
            Layout layout,
            List<Shard> shards,
            @Nullable String expression) {}

    private final CaseInsensitiveStringMap options;
    private @Nullable Loaded loaded;

    public StoreTable(CaseInsensitiveStringMap options) {
        this.options = options;
    }

    @Override
    public String name() {
        return "fairseek " + options.get("path");
    }

    @Override
    public Set<TableCapability> capabilities() {
        return Set.of(TableCapability.BATCH_READ);
    }

    @Override
    public Column[] columns() {
        return Arrays.stream(load().layout().schema().fields())
                .map(column -> Column.create(column.name(), column.dataType()))
                .toArray(Column[]::new);
    }

    @Override
    public ScanBuilder newScanBuilder(CaseInsensitiveStringMap sameOptions) {
        return new Pushdown(load());
    }

    private synchronized Loaded load() {
        if (loaded == null) {
            String expression = options.get("filter");
            if (expression != null) {
                // A mistake in the syntax shows here, and not as a failed task.
                Filter.parse(expression);
            }
            Commits commits = new Commits(Lake.of(SparkSession.active(), options));
            ShardList list = commits.newest().orElseThrow(() -> {
                commits.refuseForeign();
                return new InvalidInputException("no such store: " + commits.lake());
            });
            loaded = new Loaded(commits.lake(), Layout.decode(list.note()), list.shards(), expression);
        }
        return loaded;
    }
}
