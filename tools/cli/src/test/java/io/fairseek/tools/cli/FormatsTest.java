package io.fairseek.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest extends CommandFixture {
    @BeforeEach
    void buildStore() throws IOException {
        write("t.jsonl", """
                {"text": "=1+2", "n": -3, "tags": ["x", "y"]}
                {"text": "a\\tb\\n\\\\ \\"c\\"", "n": 9223372036854775807}
                {"text": "", "n": null}
                {"text": "東京", "n": 7}
                {"text": "\\u001b[2J\\u009b\\u202e", "odd\\u001b[2J": 1}
                """);
        ok("build @s @t.jsonl");
    }

    @Test
    void tsvKeepsEachRowOnOneLine() {
        assertThat(ok("query @s 'key < 3' --select text,n,tags"))
                .isEqualTo("text\tn\ttags\n=1+2\t-3\tx,y\na\\tb\\n\\\\ \"c\"\t9223372036854775807\t\n\t\t\n");
    }

    @Test
    void csvGuardsFormulasButNotNumbers() {
        Outcome outcome = run("query @s 'key < 3' --select text,n --format csv");

        assertThat(outcome.out()).isEqualTo("text,n\n'=1+2,-3\n\"a\tb\n\\ \"\"c\"\"\",9223372036854775807\n\"\",\n");
        assertThat(outcome.err()).contains("--raw");
        assertThat(ok("query @s 'key = 0' --select text --format csv --raw")).isEqualTo("text\n=1+2\n");
    }

    @Test
    void jsonLinesBuildTheSameTableAgain() {
        ok("query @s TRUE --select * --output @copy.jsonl");
        ok("build @again @copy.jsonl");

        assertThat(ok("query @again TRUE --select *")).isEqualTo(ok("query @s TRUE --select *"));
    }

    @Test
    void aTerminalGetsAnAlignedTableWithBarsAndColourUnlessRefused() {
        terminals = "12";
        assertThat(ok("query @s TRUE --group-by tags")).contains("\033[", "█");

        environment.put("NO_COLOR", "1");
        assertThat(ok("query @s 'key IN (0, 3)' --select text,n")).isEqualTo("""
                text   n
                ────  ──
                =1+2  -3
                東京   7
                """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "query @s TRUE --select *",
                "query @s TRUE --select * --format tsv",
                "query @s TRUE --select * --format csv --raw",
                "query @s TRUE --select * --format jsonl",
                "query @s TRUE --select unknowable",
                "rules @s 'q(v) :- t.text(_, v).'",
                "build @s @t.jsonl --replace",
                "info @s"
            })
    void storedTextNeverActsOnATerminal(String line) {
        terminals = "1";
        environment.put("NO_COLOR", "1");
        Outcome outcome = run(line);

        assertThat(outcome.out() + outcome.err())
                .contains("[2J")
                .doesNotContain("\033", "\u009b", Character.toString(0x202e));
    }

    @Test
    void infoDescribesEachFieldAsJson() {
        assertThat(ok("info @s --format jsonl").lines())
                .anySatisfy(line -> assertThat(line).contains("\"format_version\":1"))
                .anySatisfy(
                        line -> assertThat(line).contains("\"t.n\"", "\"type\":\"int\",\"distinct\":3,\"nulls\":2"));
    }
}
