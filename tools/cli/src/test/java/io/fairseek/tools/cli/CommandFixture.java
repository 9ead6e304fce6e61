package io.fairseek.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.tools.console.Console;
import io.fairseek.tools.console.Words;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;

/** Runs command lines in this process. An argument that starts with {@code @} is a path in the test's folder. */
abstract class CommandFixture {
    record Outcome(int status, String out, String err) {}

    @TempDir
    Path folder;

    String input = "";
    String terminals = "";
    final Map<String, String> environment = new HashMap<>();

    void write(String name, String content) throws IOException {
        Files.writeString(folder.resolve(name), content);
    }

    Outcome run(String line) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Outcome outcome = runInto(out, line);
        return new Outcome(outcome.status, out.toString(UTF_8), outcome.err);
    }

    Outcome runInto(OutputStream out, String line) {
        List<String> arguments = Words.split(line).stream()
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toList();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console =
                new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, terminals, environment);
        return new Outcome(Fairseek.run(arguments, console), "", err.toString(UTF_8));
    }

    /** Returns the output of a command that must succeed. */
    String ok(String line) {
        Outcome outcome = run(line);
        assertThat(outcome.status).as("%s: %s", line, outcome.err).isZero();
        return outcome.out;
    }

    /** Returns the message of a command that must end with {@code status}. */
    String fails(int status, String line) {
        Outcome outcome = run(line);
        assertThat(outcome.status).as("%s: %s", line, outcome.err).isEqualTo(status);
        assertThat(outcome.err).contains("error: ").doesNotContain("\tat ", "unexpectedly");
        return outcome.err;
    }
}
