package io.fairseek.tools.spark.write;

import io.fairseek.index.KeyType;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.file.Shard;
import io.fairseek.store.file.ShardList;
import io.fairseek.tools.spark.lake.Commits;
import io.fairseek.tools.spark.lake.Lake;
import io.fairseek.tools.spark.row.Layout;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;

/**
 * Plans a {@code save}: checks its mode and options against the store, and has Spark partition the rows by ranges of
 * keys. Ranges keep dense keys dense, which hashing would not.
 */
public final class Save {
    /** Where Spark puts the columns of {@code partitionBy}. */
    private static final String PARTITION_COLUMNS = "__partition_columns";

    private Save() {}

    public static void run(Dataset<Row> rows, SaveMode mode, CaseInsensitiveStringMap options) {
        if (options.containsKey(PARTITION_COLUMNS)) {
            throw new InvalidInputException("a store is partitioned by its key. Leave out partitionBy");
        }
        Commits commits = new Commits(Lake.of(rows.sparkSession(), options));
        commits.refuseForeign();
        Optional<ShardList> stored = commits.newest();
        if (stored.isPresent() && mode == SaveMode.Ignore) {
            return;
        }
        if (stored.isPresent() && mode == SaveMode.ErrorIfExists) {
            throw new InvalidInputException(
                    "the store " + commits.lake() + " already exists. Save with the mode overwrite or append");
        }
        Optional<ShardList> kept = stored.filter(_ -> mode == SaveMode.Append);
        Layout layout = kept.map(list -> appending(Layout.decode(list.note()), rows, options))
                .orElseGet(() -> Layout.of(
                        options.getOrDefault("table", commits.lake().name()), options.get("key"), rows.schema()));
        Dataset<Row> ordered = rows.select(
                Arrays.stream(layout.schema().fieldNames()).map(Save::column).toArray(Column[]::new));
        Job job = new Job(
                commits.lake(),
                layout,
                ordered.schema(),
                Repeats.parse(options.getOrDefault("repeats", "fail")),
                stored.map(ShardList::generation).orElse(0L) + 1,
                Routes.of(kept.map(ShardList::shards).orElse(List.of()), layout.keyType()));
        List<Shard> previous = stored.map(ShardList::shards).orElse(List.of());
        ShardSink.write(partition(ordered, job, shards(options)), new ShardWrite(job, previous));
    }

    private static Layout appending(Layout layout, Dataset<Row> rows, CaseInsensitiveStringMap options) {
        layout.requireSame(rows.schema());
        requireUnchanged("key", layout.key(), options);
        requireUnchanged("table", layout.table(), options);
        return layout;
    }

    private static void requireUnchanged(String option, @Nullable String stored, CaseInsensitiveStringMap options) {
        if (options.containsKey(option) && !options.get(option).equalsIgnoreCase(stored)) {
            throw new InvalidInputException("cannot append with the " + option + " " + options.get(option)
                    + ": the store has " + (stored == null ? "none" : stored) + ". Leave the option out, or overwrite");
        }
    }

    private static OptionalInt shards(CaseInsensitiveStringMap options) {
        String count = options.get("shards");
        if (count != null && !count.matches("[1-9]\\d{0,5}")) {
            throw new InvalidInputException("the option shards is a number from 1 to 999999, not " + count);
        }
        return count == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(count));
    }

    private static Dataset<Row> partition(Dataset<Row> rows, Job job, OptionalInt count) {
        String name = job.layout().key();
        if (name == null) {
            return count.isPresent() ? rows.repartition(count.getAsInt()) : rows;
        }
        Column key = column(name);
        Column anchor = job.routes().shards().isEmpty()
                ? key
                : anchor(key, job.routes(), job.layout().keyType());
        return (count.isPresent() ? rows.repartitionByRange(count.getAsInt(), anchor) : rows.repartitionByRange(anchor))
                .sortWithinPartitions(key);
    }

    private static Column anchor(Column key, Routes routes, KeyType type) {
        UDF1<@Nullable Object, @Nullable Object> anchor = value -> switch (value) {
            case null -> null;
            case Number number ->
                routes.anchor(new Key.Whole(number.longValue())).value();
            default -> routes.anchor(new Key.Text(value.toString())).value();
        };
        return functions
                .udf(anchor, type == KeyType.TEXT ? DataTypes.StringType : DataTypes.LongType)
                .apply(key);
    }

    private static Column column(String name) {
        return functions.col("`" + name.replace("`", "``") + "`");
    }
}
