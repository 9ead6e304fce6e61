package io.fairseek.query;

import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.index.BuildOptions;
import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.TableSchema;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.index.write.TableBuilder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables that are too wide, or have too many values or groups, for the paths that small ones take. */
class LargeTablesTest {
    @TempDir
    Path folder;

    @Test
    void tenThousandSparseFieldsTakeSpaceOnlyForTheirValues() {
        Field[] fields = new Field[TableSchema.MOST_FIELDS];
        Arrays.setAll(fields, i -> new Field("f" + i, FieldType.INT));
        try (StoreWriter writer = StoreWriter.open(folder)) {
            TableBuilder table = writer.table("t", TableSchema.numbered(fields), WriteMode.CREATE);
            for (int row = 0; row < 3 * fields.length; row++) {
                table.row().putLong(row % fields.length, row);
            }
            table.finish();
            writer.commit();
        }
        try (Store store = Store.open(folder)) {
            assertThat(store.query("f9999 > 9999").toArray()).containsExactly(19_999, 29_999);
            assertThat(store.fields("t")).allMatch(field -> field.nulls() == 29_997 && field.bytes() < 300);
        }
    }

    @Test
    void textsAndGroupsSpillAndLikeTriesOnlyWhatItIsAsked() {
        int rows = 240_000;
        BuildOptions small = BuildOptions.defaults().memory(4 << 20).spillTo(folder);
        try (StoreWriter writer = StoreWriter.open(folder.resolve("store"), small)) {
            TableSchema schema = TableSchema.numbered(new Field("name", FieldType.TEXT), new Field("n", FieldType.INT));
            TableBuilder table = writer.table("t", schema, WriteMode.CREATE);
            for (int row = 0; row < rows; row++) {
                table.row().putText(0, "user" + row % (rows - 2)).putLong(1, row);
            }
            table.finish();
            writer.commit();
        }
        try (Store store = Store.open(folder.resolve("store"));
                ExecutorService second = Executors.newSingleThreadExecutor()) {
            store.verify();
            assertThat(store.query("name LIKE '%99999'").toArray()).containsExactly(99_999, 199_999);
            assertThat(store.query("name NOT LIKE '%99999'").count()).isEqualTo(rows - 2);
            Groups groups = store.query("TRUE")
                    .limit(3)
                    .parallel(second, 2)
                    .groupBy("name")
                    .sum("n")
                    .using(small);
            assertThat(Results.lines(groups.rows())).containsExactly("user0 2 239998", "user1 2 240000", "user10 1 10");
        }
    }
}
