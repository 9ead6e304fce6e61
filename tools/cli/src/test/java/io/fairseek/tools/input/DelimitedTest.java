package io.fairseek.tools.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.index.KeyType;
import io.fairseek.tools.input.ReadOptions.Header;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DelimitedTest extends ReaderFixture {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,city,sum\n1,\"Köln, Süd\",1234.50\n2,Bonn,7.25\n",
                "id,city,sum\r1,\"Köln, Süd\",1234.50\r\r  \r2,Bonn,7.25",
                "id\tcity\tsum\n1\tKöln, Süd\t1234.50\n2\tBonn\t7.25\n",
                "id|city|sum\n1|Köln, Süd|1234.50|\n2|Bonn|7.25|\n",
                "id,city,sum,\n1,\"Köln, Süd\",\"1,234.50\",\n2,Bonn,7.25,\n,,,\n",
                "id , city, sum\n1, \"Köln, Süd\" , 1234.50\n2, Bonn , 7.25\n",
                "\"id\",\"city\",\"sum\"\n\"1\",\"Köln, Süd\",\"1234.50\"\n\"2\",\"Bonn\",\"7.25\"\n",
                "sep=;\r\nid;city;sum\r\n1;Köln, Süd;1\u00a0234,50\r\n2;Bonn;7,25\r\n",
                "Umsatz 2024\r\n\r\nid;city;sum\r\n1;Köln, Süd;1.234,50\r\n2;Bonn;7,25\r\n;;\r\n",
                "Exported,2024-01-31,\nBy,ann,\n,,\nid,city,sum\n1,\"Köln, Süd\",1234.50\n2,Bonn,7.25\n",
                "Customer,,Sales\nid,city,sum\n1,\"Köln, Süd\",1234.50\n2,Bonn,7.25\n"
            })
    void aFileAsPeopleSaveItEqualsTheCleanOne(String content) {
        assertThat(csv(content))
                .isEqualTo(new Table(
                        KeyType.INT64,
                        "id:int city:text sum:decimal",
                        List.of("0: 1|Köln, Süd|1234.50", "1: 2|Bonn|7.25")));
    }

    @Test
    void onlyAnUnquotedEmptyCellIsNullText() {
        assertThat(csv("n,s\n1,\"\"\n\"\",\n3,\" a\r\n\"\"b\"\n").rows())
                .containsExactly("0: 1|''", "1: |", "2: 3| a\r\n\"b");
    }

    @Test
    void faultsAreReportedWithTheirLine() {
        assertRefused(() -> csv("a,b\n1,\"x\ny\"\n5,6,7\n"), "t.csv, line 4", "3 cells");
        assertRefused(() -> csv("a,b\n1,2\n3,4,\n"), "line 3", "3 cells");
        assertRefused(() -> csv("Title here\r\n\r\na,b\r\n1,2\r\n3,4\r\n5,6,7"), "line 6");
        assertRefused(() -> csv("a,b\n1,2\n3,\"open\n4,5\n"), "line 3", "quote");
        assertRefused(() -> csv("a,b\n1, \"x\"\n3, \"open"), "line 3");
        assertRefused(() -> csv("a,b\n1,\"x\"y\n"), "line 2", "--no-quotes");
        assertRefused(() -> csv("a, a\n1,2\n"), "line 1", "'a' twice");
        assertRefused(() -> csv("\n \n"), "empty");
    }

    @Test
    void aShortHeaderIsNotMistakenForATitle() {
        assertRefused(() -> csv("a,b\n1,2,3\n4,5,6\n"), "line 2");
        assertRefused(() -> csv("name\nSmith,John\nDoe,Jane\n"), "line 2");
    }

    @Test
    void aShortRowIsFilledWithNullsAndNoted() {
        assertThat(csv("a,b,c\n1,2,3\n4\n").rows()).containsExactly("0: 1|2|3", "1: 4||");
        assertThat(notes()).contains("t.csv, line 3", "fewer cells");
    }

    @Test
    void aFirstRowOfValuesIsNeverSwallowedAsAHeader() {
        assertRefused(() -> csv("1,ann\n2,bo\n"), "--no-header");
        assertThat(csv("land,2023,2024\nDE,5,6\n").fields()).isEqualTo("land:text 2023:int 2024:int");
        options.header(Header.ABSENT);
        assertThat(csv("1,ann\n2,bo\n").rows()).containsExactly("0: 1|ann", "1: 2|bo");
    }

    @Test
    void aRowOfTotalsIsKeptAndNoted() {
        assertThat(csv("shop,n\na,1\nb,2\nTotal,3\n").rows()).hasSize(3);
        assertThat(notes()).contains("line 4", "total");
    }

    @Test
    void optionsOverrideDetection() {
        options.delimiter(":").skipLines(2).quotes(false).trim(false);
        assertThat(csv("x:y\r\n\"\r\na:b\n\"1: z \n").rows()).containsExactly("0: \"1| z ");
    }

    @Test
    void anUnnamedColumnWithValuesGetsAName() {
        assertThat(csv(",a,b,\n0,x,5,\n1,y,6,\n").fields()).isEqualTo("column1:int a:text b:int");
    }

    @Test
    void limitsAreExactAndNamed() {
        String cell = "x".repeat(Limits.CELL_BYTES);
        assertThat(csv("a,b\n1," + cell + "\n").rows().getFirst().length()).isEqualTo(cell.length() + 5);
        assertRefused(() -> csv("a,b\n1," + "é".repeat(Limits.CELL_BYTES / 2 + 1) + "\n"), "line 2", "16 MiB");
        assertRefused(() -> csv("a,b\n1,\"" + cell + cell), "line 2", "16 MiB");
        String header =
                IntStream.range(0, Limits.TABLE_COLUMNS).mapToObj(i -> "c" + i).collect(joining(","));
        assertThat(csv(header).fields()).endsWith("c9999:text");
        assertRefused(() -> csv(header + ",more"), "10,000");
    }
}
