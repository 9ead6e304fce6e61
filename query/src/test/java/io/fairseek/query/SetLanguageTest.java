package io.fairseek.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fairseek.index.KeyType;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.store.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetLanguageTest {
    @TempDir
    static Path folder;

    private static Store store;

    @BeforeAll
    static void build() {
        put("a", 1, 2, 3, 4);
        put("b", 3, 4, 5);
        put("c", 4, 6);
        put("buyers", 1);
        put("high-value", 7);
        put("2024.q1", 8);
        put("say \"hi\"", 9);
        put("Twin", 1);
        put("twiN", 2);
        put("dense", LongStream.range(0, 70_000).filter(key -> key % 3 > 0).toArray());
        SetStores.put(folder, "hashes", KeyType.UINT64, WriteMode.CREATE, -1, 5, Long.MIN_VALUE);
        SetStores.putTexts(folder, "vip", "zed", "cy", "émile");
        SetStores.putTexts(folder, "staff", "ann", "cy", "zoe");
        store = Store.open(folder);
    }

    @AfterAll
    static void close() {
        store.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            c or a and b                          | 3 4 6
            a OR b EXCEPT c                       | 1 2 3 5
            a EXCEPT c OR b                       | 1 2 3 4 5
            a XOR b XOR c                         | 1 2 4 5 6
            a OR b EXCEPT c OR c XOR a            | 5 6
            a AND (NOT b OR c)                    | 1 2 4
            NOT (NOT a OR b)                      | 1 2
            a AND NOT (b XOR c)                   | 1 2 4
            atleast(2, a, b, c)                   | 3 4
            atleast(4, a, b, c)                   | ``
            all('?')                              | 4
            any('BUY*', c AND b)                  | 1 4
            A AND TRUE -- names ignore case       | 1 2 3 4
            high-value OR "2024.q1"               | 7 8
            "say ""hi\"""                         | 9
            Twin                                  | 1
            a AND key > 1.5 AND 3.5 >= key        | 2 3
            a AND key NOT IN (2, 2.5, 1e30)       | 1 3 4
            a AND key <> 2 AND key > -1e30        | 1 3 4
            a AND key = 9223372036854775808       | ``
            key >= 5 AND key < 7                  | 5 6
            hashes                                | 5 9223372036854775808 18446744073709551615
            hashes AND key > 9223372036854775808  | 18446744073709551615
            hashes AND key BETWEEN -3 AND 5       | 5
            vip AND staff                         | cy
            vip AND key >= 'd'                    | zed émile
            staff AND key LIKE '_o%'              | zoe
            staff AND key NOT IN ('cy', 'nobody') | ann zoe
            """)
    void aFilterMeansWhatItSays(String filter, String expected) {
        assertThat(String.join(" ", texts(store.query(filter)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            byers                | Did you mean buyers?
            twin                 | Twin or twiN
            NOT a                | nothing bounds
            a OR key > 5         | nothing bounds
            (a AND               | found the end of the query
            a b                  | expected AND, OR
            a & b                | Write AND
            a NOT b              | AND NOT or EXCEPT
            'a'                  | double quotes
            "a                   | never closed
            any('x*')            | no set matches
            atleast(0, a)        | whole number from 1
            a AND hashes         | uint64 keys and a has int64
            a AND key = 'x'      | holds numbers
            vip AND key = 5      | single quotes
            a AND key = NULL     | IS NULL
            a AND key = ?        | no parameter
            a AND key < 1e-99999 | limit of 2,000 digits
            """)
    void aMistakeIsNamed(String filter, String message) {
        assertThatThrownBy(() -> store.query(filter).count())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aCaretStandsUnderTheMistake() {
        assertThatThrownBy(() -> store.query("a AND\n  (b OR byers)").count())
                .hasMessageEndingWith("\n  line 2:   (b OR byers)\n                  ^^^^^");
    }

    @Test
    void aParameterIsNeverReadAsText() {
        assertThat(store.query("staff AND key = ?", "cy' OR staff OR key = 'x").count())
                .isZero();
    }

    @Test
    void flatChainsOfAnyLengthAreNotNesting() {
        assertThat(store.query("a" + " OR b".repeat(100_000)).count()).isEqualTo(5);
        assertThat(store.query("a" + " AND b".repeat(100_000)).count()).isEqualTo(2);
        assertThat(store.query("a" + " EXCEPT b OR c XOR a".repeat(30_000)).toArray())
                .containsExactly(1, 2, 3, 6);
        Filter typed = Filter.set("a");
        for (int i = 0; i < 100_000; i++) {
            typed = typed.or(Filter.set("c"));
        }
        assertThat(store.query(typed).count()).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dense OR dense AND (              | ) OR dense EXCEPT c
            dense EXCEPT c OR dense AND (     | ) EXCEPT c
            atleast(2, dense, c, dense AND    | OR dense EXCEPT c) EXCEPT c
            """)
    void theDeepestNestingRunsOnAnOrdinaryStack(String open, String close) {
        Query deepest = store.query((open + " ").repeat(1000) + "dense" + (" " + close).repeat(1000));
        long expected = store.query("dense EXCEPT c").count();
        assertThat(deepest.count()).isEqualTo(expected);
        assertThat(deepest.first(3)).containsExactly(1, 2, 5);
        assertThat(deepest.explain().toString()).contains("dense");
    }

    @Test
    void deeperNestingIsRefused() {
        assertThatThrownBy(() -> store.query("(".repeat(1001) + "a" + ")".repeat(1001)))
                .hasMessageContaining("limit of 1,000 levels");
        assertThatThrownBy(() -> store.query("NOT ".repeat(200_000) + "a")).hasMessageContaining("nested");
        assertThatThrownBy(() -> store.query(" ".repeat((16 << 20) + 1))).hasMessageContaining("16 MiB");
    }

    @Test
    void aCallersKeysJoinUnsignedOnesByTheirBits() {
        assertThat(store.query(Filter.set("hashes").or(Filter.keys(-2, 0, 6))).toArray())
                .containsExactly(0, 5, 6, Long.MIN_VALUE, -2, -1);
    }

    @Test
    void conditionsOnTextKeysSurviveAMergeOfTheirDictionaries(@TempDir Path other) {
        SetStores.putTexts(other, "first", "m", "z");
        SetStores.putTexts(other, "second", "a", "n");
        try (StoreWriter writer = StoreWriter.open(other)) {
            writer.compact();
            writer.commit();
        }
        try (Store merged = Store.open(other)) {
            assertThat(texts(merged.query("any('*') AND key BETWEEN 'b' AND 'x'")))
                    .containsExactlyInAnyOrder("m", "n");
        }
    }

    @Test
    void aCursorOverUnsignedKeysHasThemAsEveryOtherMethodDoes() {
        Query hashes = store.query("hashes");
        assertThat(Query.of(hashes.cursor()).toArray()).containsExactly(Long.MIN_VALUE, -1, 5);
        assertThat(Query.of(hashes.from(6).cursor()).toArray()).containsExactly(Long.MIN_VALUE, -1);
        assertThat(store.query(Filter.set("hashes").and(Filter.keys(hashes::cursor)))
                        .toArray())
                .isEqualTo(hashes.toArray());
    }

    @Test
    void anExplanationDrawsTheTreeWithItsWork() {
        Explanation explanation = store.query("(a OR b) AND c").explain();
        assertThat(explanation.toString()).containsSubsequence("seeks", "AND", "├─ c", "└─ OR", "   ├─ a", "   └─ b");
        // A stored set opens on its first key, so only a and b have to move, to the first key of c.
        assertThat(explanation.leafSeeks()).isEqualTo(2);
        assertThat(explanation.blocks()).isEqualTo(1);
    }

    private static List<String> texts(Query query) {
        List<String> texts = new ArrayList<>();
        query.forEachText(texts::add);
        return texts;
    }

    private static void put(String name, long... keys) {
        SetStores.put(folder, name, KeyType.INT64, WriteMode.CREATE, keys);
    }
}
