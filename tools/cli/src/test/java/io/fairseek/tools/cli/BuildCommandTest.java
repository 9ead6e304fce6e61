package io.fairseek.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.index.write.StoreWriter;
import java.io.IOException;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildCommandTest extends CommandFixture {
    @BeforeEach
    void writeInputs() throws IOException {
        write("a.txt", "3\n1\n2\n");
        write("users.csv", "id,plan\n1,free\n2,free\n3,pro\n");
    }

    @Test
    void aBadInputLeavesTheStoreAsItWas() throws IOException {
        write("good.txt", "1\n");
        write("bad.txt", "1\n2x\n");
        ok("build @s --sets @a.txt");

        assertThat(fails(2, "build @s --sets @good.txt @bad.txt")).contains("bad.txt, line 2", "2x");
        assertThat(ok("info @s")).doesNotContain("good");
    }

    @Test
    void aFailedFirstBuildLeavesNoFolder() {
        fails(2, "build @s --sets @users.csv");

        assertThat(folder.resolve("s")).doesNotExist();
    }

    @Test
    void anAppendedSetKeepsItsKeyType() {
        ok("build @s --sets @a.txt --key-type text");
        input = "007\n";
        ok("build @s --sets - --name a --append");

        assertThat(ok("query @s a").lines()).containsExactlyInAnyOrder("1", "2", "3", "007");
    }

    @Test
    void twoFilesOfOneNameAreRefusedUnlessTheyAreMeantForOneSet() throws IOException {
        write("a.list", "9\n");

        assertThat(fails(2, "build @s --sets @a.txt @a.list")).contains("a.txt", "a.list", "--name");
        ok("build @s --sets @a.txt @a.list --name both");
        assertThat(ok("query @s both --count")).isEqualTo("4\n");
    }

    @Test
    void anUpsertUsesTheKeyColumnThatTheTableHas() throws IOException {
        write("changes.csv", "plan,id\npro,2\n");
        ok("build @s @users.csv --key id");
        ok("build @s @changes.csv --table users --upsert");

        assertThat(ok("query @s \"plan = 'pro'\"")).isEqualTo("2\n3\n");
    }

    @Test
    void appendedRowsAreNumberedOnFromTheLast() {
        ok("build @s @users.csv");
        ok("build @s @users.csv --append");

        assertThat(ok("query @s 'id = 1'")).isEqualTo("0\n3\n");
    }

    @Test
    void appendedTuplesAreReadAsTheTypesThatTheRelationHas() throws IOException {
        write("first.txt", "x y\n");
        write("second.txt", "1 2\n");
        ok("build @s --relation e @first.txt");
        ok("build @s --relation e @second.txt --append");

        assertThat(ok("rules @s \"q(b) :- e('1', b).\"")).isEqualTo("b\n2\n");
    }

    @Test
    void aBuildSpillsRatherThanOutgrowItsMemory() {
        input = new SplittableRandom(1).longs(200_000).mapToObj(Long::toString).collect(Collectors.joining("\n"));
        ok("build @s --sets - --name r --memory 256k --tmp @.");

        assertThat(ok("query @s r --count")).isEqualTo("200000\n");
    }

    @Test
    void aSecondWriterIsASystemFailure() {
        try (StoreWriter _ = StoreWriter.open(folder.resolve("s"))) {
            assertThat(fails(1, "build @s --sets @a.txt")).contains("locked");
        }
    }

    @Test
    void deletingDroppingAndCompactingChangeOnlyWhatTheyName() {
        ok("build @s @users.csv --key id");
        ok("build @s --sets @a.txt");

        assertThat(ok("delete @s \"plan = 'free'\" --set a")).isEqualTo("2\n");
        assertThat(ok("delete @s a --table users")).isEqualTo("1\n");
        assertThat(fails(2, "delete @s TRUE --table a")).contains("not a table");
        assertThat(fails(2, "drop @s a user")).contains("Did you mean users");
        assertThat(ok("query @s a")).isEqualTo("3\n");
        ok("drop @s a");
        ok("compact @s");
        assertThat(ok("verify @s")).contains("1 segment");
        assertThat(ok("query @s TRUE")).isEqualTo("1\n2\n");
        fails(2, "query @s a");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "build @s --sets @a.txt --replace --append | --replace and --append",
                "build @s --sets @a.txt --key id           | --key is for tables",
                "build @s --sets -                         | --name",
                "build @s @users.csv --symmetric           | needs --relation",
                "build @s @users.csv --type id=number      | decimal",
                "build @s @users.csv --split plan          | COL=SEP",
                "build @s @users.csv --upsert              | --key",
                "build @s @users.csv --memory lots         | 512m",
                "build @s @users.csv --tmp @absent         | --tmp",
                "build @s @absent.csv                      | absent.csv",
                "build @s                                  | INPUT",
                "biuld @s                                  | build",
                "compact @absent                           | absent"
            })
    void aMistakeIsNamed(String line, String hint) {
        assertThat(fails(2, line)).contains(hint);
    }
}
