package io.fairseek.tools.spark;

import static io.fairseek.tools.spark.Sessions.lines;
import static io.fairseek.tools.spark.Sessions.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fairseek.query.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SaveTest {
    private static final SparkSession SPARK = Sessions.local();

    @TempDir
    Path store;

    @Test
    void eachSaveModeDoesWhatSparkMeansByIt() throws IOException {
        writer(values("(1, 'a')")).save(path());
        assertThatThrownBy(() -> writer(values("(2, 'b')")).save(path())).hasMessageContaining("already exists");
        writer(values("(2, 'b')")).mode("ignore").save(path());
        Dataset<Row> first = load(store);
        writer(first.selectExpr("k + 2 AS k", "1.5D AS x")).mode("overwrite").save(path());
        assertThat(lines(first)).containsExactly("1 a");
        assertThat(lines(load(store))).containsExactly("3 1.5");

        writer(values("(4, 'd')").limit(0)).mode("overwrite").save(path());
        assertThat(load(store).count()).isZero();
        assertThat(names()).hasSize(3).contains("fairseek.shards.3");

        writer(values("(5, 'e')")).mode("append").save(path());
        Dataset<Row> stale = load(store);
        assertThat(stale.columns()).containsExactly("k", "v");
        writer(values("(6, 'f')")).mode("overwrite").save(path());
        writer(values("(7, 'g')")).mode("overwrite").save(path());
        assertThatThrownBy(stale::count).hasMessageContaining("load it again");
    }

    @Test
    void anAppendRewritesOnlyTheShardsOfItsKeys() throws IOException {
        Dataset<Row> rows = SPARK.range(0, 400, 1, 2).selectExpr("format_string('k%03d', id) AS k", "id AS v");
        writer(rows.where("v % 2 = 1 AND v < 300")).option("shards", 3).save(path());
        List<String> before = names();
        writer(rows.where("v = 0 OR v = 4 OR v >= 300")).mode("append").save(path());

        assertThat(names()).filteredOn(name -> name.startsWith("shard-0-")).hasSize(2);
        assertThat(names()).filteredOn(name -> name.startsWith("shard-1-")).isSubsetOf(before);
        Dataset<Row> expected = rows.where("v % 2 = 1 OR v = 0 OR v = 4 OR v >= 300");
        assertThat(lines(load(store))).isEqualTo(lines(expected));
        try (Store served = Store.open(store)) {
            served.verify();
            List<String> keys = new ArrayList<>();
            served.query("key >= 'k004' AND v < 303").forEachText(keys::add);
            assertThat(keys)
                    .containsExactlyInAnyOrderElementsOf(
                            lines(expected.where("v BETWEEN 4 AND 302").select("k")));
        }
    }

    @Test
    void aStoredKeyIsAppendedToOnlyAsTheOptionSays() {
        writer(values("(1, 'a'), (2, 'b'), (9, 'z')")).save(path());
        assertThatThrownBy(() -> writer(values("(2, 'c')")).mode("append").save(path()))
                .hasMessageContaining("already has 1 of the appended keys");
        writer(values("(2, 'c')")).mode("append").option("repeats", "replace").save(path());
        assertThat(lines(load(store))).containsExactly("1 a", "2 c", "9 z");

        writer(values("(1, 'e'), (1, 'd'), (1, 'd')").select("v", "k"))
                .mode("append")
                .option("repeats", "merge")
                .save(path());
        assertThat(lines(load(store))).containsExactly("1 (a, d, e)", "2 (c)", "9 (z)");
    }

    @Test
    void withoutAKeyEveryRowIsKept() {
        Dataset<Row> rows = values("(1, 'a'), (1, 'a'), (NULL, NULL)");
        rows.write().format("fairseek").save(path());
        rows.write().format("fairseek").mode("append").save(path());
        assertThat(lines(load(store))).containsExactly("1 a", "1 a", "1 a", "1 a", "null null", "null null");
    }

    @Test
    void anArrayReadsBackAscendingAndAnEmptyOneAsNull() {
        writer(values("(1, array(3, 1)), (2, array()), (3, array(7))")).save(path());
        assertThat(lines(load(store))).containsExactly("1 (1, 3)", "2 null", "3 (7)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            (1, 'a'), (1, 'a') | the key 1 has several rows
            (1, 'a'), (NULL, 'b') | null in the key column k
            (1, array(2, 2)) | a null or a value twice
            (1, 12345678901234567890.5) | do not fit in 64 bits
            (1, string(X'FF')) | not UTF-8
            (1, map(1, 2)) | the column v is map<int,int>
            (1.5, 'a') | a key is an integer or a string
            """)
    void whatWouldNotComeBackIsRefusedAndLeavesNoStore(String rows, String message) {
        assertThatThrownBy(() -> writer(values(rows)).save(path())).hasMessageContaining(message);
        assertThatThrownBy(() -> load(store)).hasMessageContaining("no such store");
    }

    @Test
    void otherColumnsAndOtherFilesAreRefused() throws IOException {
        writer(values("(1, 'a')")).save(path());
        assertThatThrownBy(() -> writer(values("(2, 3)")).mode("append").save(path()))
                .hasMessageContaining("cannot append struct<k:int,v:int>");
        Files.writeString(store.resolve("notes.txt"), "mine");
        assertThatThrownBy(() -> writer(values("(2, 3)")).mode("overwrite").save(path()))
                .hasMessageContaining("such as notes.txt");
    }

    @Test
    void aStoreOnAnotherFileSystemIsWrittenAppendedToAndCopiedOnce() {
        String remote = "remote://" + store;
        writer(values("(1, 'a'), (3, 'c')")).option("shards", 1).save(remote);
        writer(values("(2, 'b')")).mode("append").save(remote);
        int fetches = RemoteFileSystem.FETCHES.get();
        assertThat(lines(load(remote))).containsExactly("1 a", "2 b", "3 c");
        assertThat(load(remote).where("v > 'a'").count()).isEqualTo(2);
        assertThat(RemoteFileSystem.FETCHES).hasValue(fetches + 1);
    }

    private static Dataset<Row> values(String rows) {
        return SPARK.sql("SELECT * FROM VALUES " + rows + " AS t(k, v)");
    }

    private static DataFrameWriter<Row> writer(Dataset<Row> rows) {
        return rows.write().format("fairseek").option("key", "k");
    }

    private String path() {
        return store.toString();
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(store)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }
}
