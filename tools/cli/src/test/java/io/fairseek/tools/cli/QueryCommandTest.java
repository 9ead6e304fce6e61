package io.fairseek.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueryCommandTest extends CommandFixture {
    @BeforeEach
    void buildStore() throws IOException {
        write("a.txt", "-5 1 2 3 4");
        write("b.txt", "3 4 5000000000");
        write("t.csv", "id,city,n\n1,Oslo,10\n2,Oslo,30\n3,Rome,\n");
        ok("build @s --sets @a.txt @b.txt");
        ok("build @s @t.csv --key id");
    }

    @ParameterizedTest
    @ValueSource(strings = {"@s a", "@s a --count", "--exists @s b", "@s a --count --exists", "@s nothing", "@none a"})
    void thePlainestArgumentsMeanTheSameWithoutPicocli(String arguments) {
        assertThat(run("query " + arguments)).isEqualTo(run("query " + arguments + " --threads 1"));
    }

    @Test
    void aggregatesComeInTheOrderGiven() {
        assertThat(ok("query @s TRUE --group-by city --max n --sum n --max id"))
                .isEqualTo("city\tcount\tmax(n)\tsum(n)\tmax(id)\nOslo\t2\t30\t40\t2\nRome\t1\t\t\t3\n");
    }

    @Test
    void aDeadlinePrintsWhatWasFoundAndHowToGoOn() {
        input = LongStream.range(0, 300_000).mapToObj(key -> key * 3 + "\n").collect(Collectors.joining());
        ok("build @s --sets - --name many");

        Outcome first = run("query @s many --timeout 1us --stats");
        Matcher from = Pattern.compile("--from (\\S+)").matcher(first.err());

        assertThat(first.status()).isEqualTo(4);
        assertThat(from.find()).isTrue();
        assertThat(first.out() + ok("query @s many --from " + from.group(1))).isEqualTo(input);
        assertThat(first.err().lines().toList().getLast()).startsWith("{\"leaf_seeks\":");
    }

    @Test
    void repeatingPrintsTheResultOnceAndEndsWithTheStatistics() {
        Outcome outcome = run("query @s 'a AND b' --repeat 5 --stats");

        assertThat(outcome.out()).isEqualTo("3\n4\n");
        assertThat(outcome.err())
                .matches("median .* of 5 runs\n\\{\"leaf_seeks\":\\d+,\"blocks\":\\d+,\"micros\":\\d+.*}\n");
    }

    @Test
    void explainingDrawsTheTreeInPlaceOfTheResult() {
        assertThat(ok("query @s 'a EXCEPT b' --explain"))
                .contains("estimate", "─ a", "─ b")
                .doesNotContain("-5");
    }

    @Test
    void aFailedQueryLeavesItsOutputFileAlone() throws IOException {
        write("out.bin", "before");

        assertThat(fails(2, "query @s b --format roaring --output @out.bin")).contains("roaring64");
        assertThat(folder.resolve("out.bin")).hasContent("before");
        assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
    }

    @Test
    void aRoaringFileComesBackAsTheSameSet() {
        ok("query @s b --format roaring64 --output @copy.bin");
        ok("build @s --sets @copy.bin");

        assertThat(ok("query @s copy")).isEqualTo(ok("query @s b"));
    }

    @Test
    void aSavedResultIsASetLikeAnyOther() {
        assertThat(ok("query @s 'a AND b' --save both")).isEmpty();
        assertThat(fails(2, "query @s a --save both")).contains("--replace");
        ok("query @s 'both OR key = 1' --save both --replace");

        assertThat(ok("query @s both")).isEqualTo("1\n3\n4\n");
    }

    @Test
    void aQueryFileMayBeInAnyEncodingUpToTheLimit() throws IOException {
        Files.writeString(folder.resolve("q.txt"), "a\r\nAND b", UTF_16);
        write("long.txt", "a" + " ".repeat(16 << 20));

        assertThat(ok("query @s -f @q.txt --count")).isEqualTo("2\n");
        assertThat(fails(2, "query @s -f @long.txt")).contains("16 MiB");
    }

    @ParameterizedTest
    @CsvSource({
        "Broken pipe, 0, ''",
        "No space left on device, 1, 'error: cannot write standard output: No space left on device'"
    })
    void onlyAClosedPipeEndsTheCommandQuietly(String cause, int status, String message) {
        OutputStream refusing = new OutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
                throw new IOException(cause);
            }
        };

        Outcome outcome = runInto(refusing, "query @s a");

        assertThat(outcome.status()).isEqualTo(status);
        assertThat(outcome.err().strip()).isEqualTo(message);
    }

    @Test
    void runningOutOfMemoryIsALimit() {
        OutputStream exhausting = new OutputStream() {
            @Override
            public void write(int oneByte) {
                throw new OutOfMemoryError();
            }
        };

        Outcome outcome = runInto(exhausting, "query @s a");

        assertThat(outcome.status()).isEqualTo(4);
        assertThat(outcome.err()).contains("FAIRSEEK_JAVA_OPTS").doesNotContain("\tat ");
    }

    @Test
    void anEmptyResultHasAHeaderAndAFailedOneHasNone() {
        input = "1 2 1\n2 1 -3\n";
        ok("build @s --relation w --weight 3 -");

        assertThat(ok("query @s FALSE --select city")).isEqualTo("city\n");
        assertThat(run("rules @s 'd(1). d(y) :- d(x), w(x,y).' --semiring min-plus")
                        .out())
                .isEmpty();
    }

    @Test
    void aStackTraceIsShownOnRequest() {
        assertThat(run("--debug query @s nothing").err()).contains("\tat io.fairseek");
    }

    @Test
    void rulesPrintAWeightLastAndAnEmptyHeadAsATruth() {
        assertThat(ok("rules @s \"q(c) :- t.city(k, c), k < 3.\" --semiring count"))
                .isEqualTo("c\tweight\nOslo\t2\n");
        assertThat(ok("rules @s 'q() :- a(k), b(k).'")).isEqualTo("true\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "query @s                                | -f FILE",
                "query @s a AND b                        | quote",
                "query @s a --count --select n           | --count",
                "query @s a --select n --sum n           | --select",
                "query @s a --limit -1                   | --limit",
                "query @s a --timeout soon               | 2s",
                "query @s a --replace                    | --save",
                "query @s a --format roaring64           | -5",
                "query @s a --output @s/manifest         | inside the store",
                "query @s a --coun                       | --count",
                "rules @s 'q(k) :- a(k).' --semiring max | max-min",
                "info @s --format roaring                | keys"
            },
            quoteCharacter = '`')
    void aMistakeIsNamed(String line, String hint) {
        assertThat(fails(2, line)).contains(hint);
    }
}
