package io.fairseek.query;

import static io.fairseek.index.FieldType.BOOL;
import static io.fairseek.index.FieldType.DATE;
import static io.fairseek.index.FieldType.FLOAT;
import static io.fairseek.index.FieldType.INT;
import static io.fairseek.index.FieldType.TEXT;
import static io.fairseek.index.FieldType.TIMESTAMP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.KeyType;
import io.fairseek.index.TableSchema;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.index.write.TableBuilder;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.LimitException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What names and literals mean where there are tables, and what is said when they mean nothing. */
class TableLanguageTest {
    @TempDir
    Path folder;

    private StoreWriter writer;
    private Store store;

    @BeforeEach
    void buildUsers() {
        writer = StoreWriter.open(folder);
        TableSchema schema = TableSchema.keyed(
                KeyType.INT64,
                new Field("Plan", TEXT),
                new Field("home.city", TEXT),
                new Field("score", FLOAT),
                new Field("active", BOOL),
                new Field("joined", DATE),
                new Field("seen", TIMESTAMP),
                new Field("never", INT));
        TableBuilder users = writer.table("users", schema, WriteMode.CREATE);
        users.row(1).put("Plan", "free").put("score", -0.0).put("active", true).put("home.city", "Köln");
        users.row(2)
                .put("Plan", "pro")
                .put("score", Double.NaN)
                .put("active", false)
                .put("joined", LocalDate.of(2024, 3, 1));
        users.row(3).put("score", 0.1).put("seen", Instant.parse("2024-03-01T12:00:00Z"));
        users.finish();
        writer.set("vip", KeyType.INT64, WriteMode.CREATE).add(2).add(9).finish();
        writer.set("tags", KeyType.TEXT, WriteMode.CREATE).add("a").add("b").finish();
        writer.commit();
        store = Store.open(folder);
    }

    @AfterEach
    void close() {
        store.close();
        writer.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            plan = 'pro'                        | 2
            USERS.plan <> 'pro'                 | 1
            users.home.city LIKE 'K_ln'         | 1
            active                              | 1
            NOT active                          | 2
            TRUE EXCEPT active                  | 2 3
            NOT vip                             | 1 3
            vip OR active                       | 1 2 9
            key >= 2                            | 2 3
            key IN (3, 9)                       | 3
            vip AND key > 2                     | 9
            vip AND users.key > 0               | 2
            score = 0                           | 1
            score = 0.1                         | 3
            score > Infinity AND score = NaN    | 2
            joined < '2024-03-01 00:00:01'      | 2
            seen = '2024-03-01T13:00+01:00'     | 3
            seen > '2024-03-01'                 | 3
            never IS NULL EXCEPT never <> 1     | 1 2 3
            NOT atleast(2, active, vip, score = 0) | 2 3
            """)
    void aFilterMatches(String filter, String keys) {
        assertThat(Results.lines(store.query(filter).select("key"))).containsExactly(keys.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            scor > 1               | Did you mean score?
            users.scor > 1         | Did you mean score?
            activ                  | Did you mean active?
            score                  | not a set
            score = 'x'            | without quotes
            never = 'x'            | without quotes
            plan = 5               | '5'
            active = 1             | TRUE or FALSE
            joined > '01/03/2024'  | '2024-03-01'
            joined > '2024-02-30'  | '2024-03-01'
            score LIKE '1%'        | LIKE compares text
            tags AND active        | cannot be combined
            NOT tags               | nothing bounds
            """)
    void aMistakeIsExplained(String filter, String advice) {
        assertThatThrownBy(store.query(filter)::count)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void aKeyFromOutsideTheTableHasNoValues() {
        assertThat(Results.lines(store.query("vip").select("key", "plan"))).containsExactly("2 pro", "9 null");
        assertThat(Results.lines(
                        store.query("vip").groupBy("plan").max("joined").rows()))
                .containsExactly("pro 1 2024-03-01", "null 1 null");
    }

    @Test
    void withSeveralTablesAFieldNeedsItsTableAndAFieldNamedKeyWins() {
        writer.table("orders", TableSchema.numbered(new Field("key", INT)), WriteMode.CREATE)
                .row()
                .put("key", 7)
                .row()
                .put("key", 0)
                .finish();
        commit();
        assertThatThrownBy(store.query("plan = 'pro'")::count).hasMessageContaining("orders, users with --table");
        assertThatThrownBy(store.query("TRUE")::count).hasMessageContaining("--table");
        assertThat(store.query("users.active OR NOT vip").toArray()).containsExactly(1, 3);
        assertThat(store.query("key = 0").table("orders").toArray()).containsExactly(1);
        assertThat(store.query("_key = 0").table("orders").toArray()).containsExactly(0);
        assertThat(Results.lines(store.query("users.active AND orders.key = 0").select("users.plan", "orders.key")))
                .containsExactly("free 0");
    }

    @Test
    void deletingTakesWhatTheSameQueryFindsAndTheTargetHas() {
        assertThat(store.query("TRUE EXCEPT plan = 'pro'").deleteFrom(writer, "vip"))
                .isZero();
        assertThat(store.query("vip EXCEPT plan = 'pro'").deleteFrom(writer, "vip"))
                .isEqualTo(1);
        assertThat(store.query("vip").deleteFrom(writer, "users")).isEqualTo(1);
        commit();
        assertThat(store.query("vip").toArray()).containsExactly(2);
        assertThat(store.query("TRUE").toArray()).containsExactly(1, 3);
    }

    @Test
    void rowNumbersGoOnPastDeletedRowsAndACompaction() {
        TableSchema schema = TableSchema.numbered(new Field("n", INT));
        writer.table("log", schema, WriteMode.CREATE).row().row().row().finish();
        assertThat(writer.deleteFromTable("log").add(2).add(50).add(2).finish()).isEqualTo(1);
        writer.compact();
        writer.table("log", schema, WriteMode.APPEND).row().put("n", 4).finish();
        commit();
        assertThat(Results.lines(store.query("TRUE").table("log").select("key", "n")))
                .containsExactly("0 null", "1 null", "3 4");
    }

    @Test
    void aBuildThatWouldLoseSomethingIsRefusedAndTheWriterGoesOn() {
        TableSchema score = TableSchema.keyed(KeyType.INT64, new Field("score", FieldType.DECIMAL, 1));
        assertThatThrownBy(() -> writer.table("users", score, WriteMode.APPEND))
                .hasMessageContaining("is float, and the new rows have decimal");
        assertThatThrownBy(() -> writer.table("users", TableSchema.numbered(), WriteMode.APPEND))
                .hasMessageContaining("cannot be numbered");
        assertThatThrownBy(() ->
                        writer.table("users", score, WriteMode.REPLACE).row(1).put("score", 0.25))
                .hasMessageContaining("cannot hold the Double 0.25");
        assertThatThrownBy(() -> writer.table("users", score, WriteMode.REPLACE).row("one"))
                .hasMessageContaining("int64 keys");
        commit();
        assertThat(store.query("TRUE").count()).isEqualTo(3);
    }

    @Test
    void aSumIsRefusedWhileAValueHasCollapsed() {
        writer.table("users", TableSchema.keyed(KeyType.INT64, new Field("score", FLOAT)), WriteMode.APPEND)
                .row(3)
                .put("score", 0.1)
                .finish();
        commit();
        Groups total = store.query("score < 1").groupBy().sum("score");
        assertThatThrownBy(total::rows).hasMessageContaining("several values");
        writer.deleteFromTable("users").add(3).finish();
        commit();
        assertThat(Results.lines(total.rows())).containsExactly("1 0.0");
    }

    @Test
    void aStoppedGroupingGivesNoPartialAnswer() {
        assertThatThrownBy(store.query("TRUE").cancelWhen(() -> true).groupBy("plan")::rows)
                .isExactlyInstanceOf(LimitException.class);
    }

    @Test
    void anExplanationStartsWithWhatMadeTheRows() {
        List<Explanation> seen = new ArrayList<>();
        store.query("active").observe(seen::add).groupBy("plan").rows().close();
        assertThat(seen)
                .singleElement()
                .asString()
                .startsWith("group into 1 row of Plan, count")
                .contains("active = true");
    }

    private void commit() {
        writer.commit();
        store.refresh();
    }
}
