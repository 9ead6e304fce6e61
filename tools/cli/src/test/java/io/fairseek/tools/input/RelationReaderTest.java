package io.fairseek.tools.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.index.KeyType;
import io.fairseek.tools.input.relation.RelationOptions;
import io.fairseek.tools.input.relation.RelationReader;
import io.fairseek.tools.input.relation.TupleSink;
import io.fairseek.tools.input.source.Sources;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RelationReaderTest extends ReaderFixture {
    private String weight;
    private List<KeyType> keyTypes = List.of();
    private boolean symmetric;

    /** Returns the types, then the tuples, as in "[int64, text] none 1|a|;2|b|;". */
    private String relation(String name, String content) {
        try (Sources sources = open(file(name, content))) {
            RelationReader reader = RelationReader.survey(
                    sources.list(), options, new RelationOptions(columns, weight, keyTypes, null, symmetric));
            StringBuilder text = new StringBuilder(
                    reader.keyTypes() + " " + reader.weightType().name().toLowerCase(Locale.ROOT) + " ");
            reader.read(new TupleSink() {
                @Override
                public void key(int column, long key) {
                    text.append(key).append('|');
                }

                @Override
                public void key(int column, String key) {
                    text.append(key).append('|');
                }

                @Override
                public void weight(long weight) {
                    text.append(weight);
                }

                @Override
                public void weight(double weight) {
                    text.append(weight);
                }

                @Override
                public void endTuple() {
                    text.append(';');
                }
            });
            return text.toString();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "e.txt=# From\tTo \"\r\n1\t20\r\n\r\n3\t4\t\r\n", "e.txt=# From\tTo\n  1   20 \n# more\n3 4",
                        "e.txt=1,20\n3,4\n", "e.txt=# edges\n1;20\n3;4\n",
                "e.csv=src,dst\n1,20\n3,4\n", "e.csv=1,20\n3,4\n", "e.tsv=src\tdst\n1\t20\n3\t4\n",
                        "e.jsonl={\"a\":1,\"b\":20}\n{\"b\":4,\"a\":3}"
            })
    void edgeListsOfEveryCustomReadAlike(String file) {
        String[] parts = file.split("=", 2);
        assertThat(relation(parts[0], parts[1])).isEqualTo("[int64, int64] none 1|20|;3|4|;");
    }

    @Test
    void factsLoseTheirQuotesAndKeepTheirBlanksAndFirstLine() {
        assertThat(relation("f.facts", "\"Mid(bb0[0])\"\tNew York, NY\n\"\\'_#1r\"\tb\n"))
                .isEqualTo("[text, text] none Mid(bb0[0])|New York, NY|;\\'_#1r|b|;");
    }

    @Test
    void eachColumnHasItsOwnTypeUnlessTheyAreSwapped() {
        assertThat(relation("e.txt", "1 007 18446744073709551615")).startsWith("[int64, text, uint64]");
        symmetric = true;
        assertThat(relation("e.txt", "1 a")).startsWith("[text, text]");
    }

    @Test
    void columnsAndWeightsArePickedByPositionOrName() {
        weight = "3";
        assertThat(relation("e.txt", "1 2 -3\n")).isEqualTo("[int64, int64] int 1|2|-3;");
        assertThat(relation("e.txt", "1 2 3\n1 3 0.5")).isEqualTo("[int64, int64] float 1|2|3.0;1|3|0.5;");
        assertRefused(() -> relation("e.txt", "1 2 3\n1 3 x"), "line 2", "--weight");
        assertRefused(() -> relation("e.txt", "1 2\n"), "--weight");
        weight = "cost";
        columns = List.of("to", "from");
        assertThat(relation("e.txt", "from\tnote\tto\tcost\na\t\tb\t2\n")).isEqualTo("[text, text] int b|a|2;");
    }

    @Test
    void aRaggedLineIsReported() {
        assertRefused(() -> relation("e.txt", "1 2\n3\n"), "e.txt, line 2");
        assertRefused(() -> relation("e.txt", "1 2\n3 4 5\n"), "e.txt, line 2");
        assertRefused(() -> relation("e.txt", "1 2\n".repeat(100_000) + "3\t4 5\n"), "line 100001", "tab");
    }

    @Test
    void declaredTypesFixTheArityAndAllowAnEmptyFile() {
        assertRefused(() -> relation("e.txt", "# nothing\n"), "--columns");
        keyTypes = List.of(KeyType.TEXT, KeyType.INT64);
        assertThat(relation("e.txt", "")).isEqualTo("[text, int64] none ");
        assertThat(relation("e.txt", "01 2")).isEqualTo("[text, int64] none 01|2|;");
        assertRefused(() -> relation("e.txt", "1 2 3"), "3 columns");
        assertRefused(() -> relation("e.txt", "1 b"), "--key-type");
    }

    @Test
    void moreColumnsThanTheLimitAreRefused() {
        assertThat(relation("e.txt", "1 ".repeat(32))).endsWith("1|".repeat(32) + ";");
        assertRefused(() -> relation("e.txt", "1 ".repeat(33)), "limit of 32");
    }
}
