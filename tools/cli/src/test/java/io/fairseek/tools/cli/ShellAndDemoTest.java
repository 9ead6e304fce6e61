package io.fairseek.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ShellAndDemoTest extends CommandFixture {
    @Test
    void theShellAnswersBothLanguagesAndGoesOnAfterAMistake() throws IOException {
        write("a.txt", "1 2 3");
        write("e.txt", "1 2\n2 3\n7 8\n");
        ok("build @s --sets @a.txt");
        ok("build @s --relation e @e.txt");
        input = """
                -- a comment that isn't closed
                a AND
                  key > 1 --save big
                nothing
                big --count;
                r(1).
                r(y) :- r(x),
                  e(x, y). --count
                .quit
                a
                """;

        Outcome outcome = run("shell @s");

        assertThat(outcome.out()).isEqualTo("2\n3\n");
        assertThat(outcome.err()).contains("error: ", "nothing", "3 results in ");
        assertThat(outcome.status()).isEqualTo(2);
    }

    @Test
    void theDemoRunsToItsEnd() {
        assertThat(ok("demo --users 300")).contains("--explain", "sum(spent)", "$ fairseek rules", "users.country");
    }

    @Test
    void everyCommandHasHelpWithExamples() {
        for (String command : Fairseek.model().getSubcommands().keySet()) {
            assertThat(ok("--help")).contains("  " + command + " ");
            assertThat(ok("help " + command))
                    .containsSubsequence("Usage: fairseek " + command, "Examples:\n", "fairseek " + command);
        }
    }
}
