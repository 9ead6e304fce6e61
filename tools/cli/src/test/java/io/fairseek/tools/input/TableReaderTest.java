package io.fairseek.tools.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.KeyType;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest extends ReaderFixture {
    @ParameterizedTest
    @CsvSource({
        "-5,INT64,-5",
        "18446744073709551615,UINT64,-1",
        "007,TEXT,007",
        "ann,TEXT,ann",
        "1.23E+15,TEXT,1.23E+15"
    })
    void theKeyTypeIsInferred(String cell, KeyType type, String delivered) {
        key = "ID";
        Table table = csv("id,x\n1,a\n" + cell + ",b\n");
        assertThat(table.keyType()).isEqualTo(type);
        assertThat(table.rows()).containsExactly("1: 1|a", delivered + ": " + cell + "|b");
    }

    @Test
    void aRowNeedsExactlyOneKeyOfItsType() {
        key = "id";
        assertRefused(() -> csv("id,x\n1,a\n,b\n"), "line 3", "no value");
        assertRefused(() -> csv("id,x\n1,a\nNA,b\n"), "line 3", "no value");
        assertRefused(() -> table(file("t.jsonl", "{\"id\":[1,2]}")), "several values");
        assertRefused(() -> csv("user,x\n1,a\n"), "--key", "'user', 'x'");
        keyType = KeyType.INT64;
        assertRefused(() -> csv("id,x\nann,a\n"), "ann", "--key-type");
        assertRefused(() -> csv("id,x\n1.23E+15,a\n"), "lost");
        assertThat(csv("id,x\n4.0,a\n").rows()).containsExactly("4: 4|a");
    }

    @Test
    void filesOfAnyFormatAreMatchedByName() {
        Table table = table(
                file("a.csv", "id,Price\n1,2\n"),
                file("b.tsv", "PRICE\tid\n2.5\t2\n"),
                file("c.jsonl", "{\"note\":\"x\",\"id\":3}"));
        assertThat(table.fields()).isEqualTo("id:int Price:decimal note:text");
        assertThat(table.rows()).containsExactly("0: 1|2.0|", "1: 2|2.5|", "2: 3||x");
        assertThat(notes()).contains("a.csv lacks", "'note'");
    }

    @Test
    void namesThatDifferOnlyInCaseWithinAFileStayApart() {
        assertThat(table(file("a.csv", "x,X\n1,2\n"), file("b.csv", "X,x\n4,3\n"))
                        .rows())
                .containsExactly("0: 1|2", "1: 3|4");
    }

    @Test
    void columnsArePickedSplitAndNulled() {
        key = "id";
        columns = List.of("tags", "3");
        splits.put("tags", "//");
        options.nulls(List.of("-", "-999"));
        Table table = csv("id,tags,n,day\n7,1// 2////-,-999,03/04/2024\n8,,5,03/04/2024\n");
        assertThat(table.fields()).isEqualTo("tags:int n:int");
        assertThat(table.rows()).containsExactly("7: 1+2|", "8: |5");
    }

    @Test
    void anExistingTableKeepsItsFieldsAndTypes() {
        existing = List.of(
                new Field("zip", FieldType.TEXT, 0),
                new Field("price", FieldType.DECIMAL, 2),
                new Field("n", FieldType.INT, 0));
        Table table = csv("new,PRICE,zip\ntrue,1.5,1200\n");
        assertThat(table.fields()).isEqualTo("zip:text price:decimal n:int new:bool");
        assertThat(table.rows()).containsExactly("0: 1200|1.50||true");
        assertThat(csv("price\n1.5\n1.255\n").rows()).containsExactly("0: |1.500|", "1: |1.255|");
        assertRefused(() -> csv("n\n1\n1.255\n"), "line 3", "1.255", "--replace");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s\n\n%s\n%s", "[\n%s,%s,\n%s]"})
    void jsonNestsIntoDottedNamesAndListsIntoValues(String shape) {
        Table table = table(file(
                "t",
                shape.formatted(
                        "{\"id\":\"1\",\"at\":{\"day\":\"2024-01-31\",\"xy\":[[1.5],[2]]},\"items\":[{\"n\":1},{\"n\":2}]}",
                        "{\"id\":\"\",\"at\":null,\"items\":[]}",
                        "{}")));
        assertThat(table.fields()).isEqualTo("id:text at.day:date at.xy:decimal items.n:int");
        assertThat(table.rows()).containsExactly("0: 1|2024-01-31|1.5+2.0|1+2", "1: ''|||", "2: |||");
    }

    @Test
    void jsonStringsBecomeNumbersOnlyWhenDeclared() {
        String file = file("t.jsonl", "{\"n\":\"5\"}\n{\"n\":1.50}");
        assertThat(table(file)).isEqualTo(new Table(KeyType.INT64, "n:text", List.of("0: 5", "1: 1.50")));
        types.put("n", FieldType.FLOAT);
        assertThat(table(file).rows()).containsExactly("0: 5.0", "1: 1.5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"a\":1,}|not valid JSON",
                "{\"a\":[1|ends",
                "5|object",
                "{\"a\":1,\"a\":2}|twice",
                "{\"a\":\"\\ud800\"}|surrogate"
            })
    void badJsonIsReportedWithItsLine(String line, String cause) {
        assertRefused(() -> table(file("t.jsonl", "{\"a\":0}\n" + line)), "t.jsonl, line 2", cause);
    }

    @Test
    void jsonMayNestToTheLimitAndNoFurther() {
        int depth = Limits.NESTING - 1;
        assertThat(table(file("t.json", "{\"a\":" + "[".repeat(depth) + 7 + "]".repeat(depth) + "}"))
                        .rows())
                .containsExactly("0: 7");
        assertRefused(() -> table(file("t.json", "{\"a\":".repeat(200_000))), "1,000 levels");
    }

    @Test
    void rowsInsideOneObjectAreNoted() {
        assertThat(table(file("t.json", "{\"data\":[{\"a\":1},{\"a\":2}]}")).rows())
                .containsExactly("0: 1+2");
        assertThat(notes()).contains("one row");
    }
}
