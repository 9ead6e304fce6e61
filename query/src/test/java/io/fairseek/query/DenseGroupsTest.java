package io.fairseek.query;

import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.KeyType;
import io.fairseek.index.TableSchema;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.index.write.TableBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Groups that are counted from windows equal those that are counted from lists of keys. */
class DenseGroupsTest {
    private static final TableSchema SCHEMA = TableSchema.keyed(
            KeyType.INT64,
            new Field("small", FieldType.TEXT),
            new Field("medium", FieldType.INT),
            new Field("extreme", FieldType.INT),
            new Field("tenths", FieldType.FLOAT));

    private static final long[] EXTREMES = {Long.MIN_VALUE, -3, 5, Long.MAX_VALUE};

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void agreeThroughGapsNullsAndLaterLayers(int widestStep) {
        Random random = new Random(widestStep);
        try (StoreWriter writer = StoreWriter.open(folder)) {
            write(writer.table("t", SCHEMA, WriteMode.CREATE), random, 150_001, widestStep);
            writer.commit();
            write(writer.table("t", SCHEMA, WriteMode.UPSERT), random, 150_500, 3000);
            writer.deleteFromTable("t").add(1).add(2).add(70_000).finish();
            writer.commit();
        }
        try (Store store = Store.open(folder);
                ExecutorService second = Executors.newSingleThreadExecutor()) {
            for (String text : List.of("TRUE", "medium > 100", "small = 's1' OR key > 100000")) {
                Query windows = store.query(text).from(77).parallel(second, widestStep);
                Query lists = store.query(Filter.parse(text).where(_ -> true)).from(77);
                for (Function<Query, Groups> groups : List.<Function<Query, Groups>>of(
                        query -> query.groupBy("small", "medium").sum("extreme"),
                        query -> query.groupBy("extreme")
                                .avg("tenths")
                                .sum("tenths")
                                .max("small"),
                        query -> query.groupBy().min("medium"))) {
                    assertThat(Results.of(groups.apply(windows).rows()))
                            .as(text)
                            .isEqualTo(Results.of(groups.apply(lists).rows()));
                }
            }
        }
    }

    private static void write(TableBuilder table, Random random, long end, int widestStep) {
        for (long key = -1001; key < end; key += 1 + random.nextInt(widestStep)) {
            table.row(key).putLong(2, EXTREMES[random.nextInt(4)]).putDouble(3, random.nextInt(9) / 10.0);
            if (random.nextInt(10) > 0) {
                table.putText(0, "s" + random.nextInt(3)).putLong(1, random.nextInt(400));
            }
        }
        table.finish();
    }
}
