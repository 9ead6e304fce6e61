package io.fairseek.tools;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.tools.cli.Main;
import io.fairseek.tools.console.Words;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the {@code console} blocks of the README and the docs, each page in order in a folder of its own.
 *
 * <p>{@code $ } starts a command, which a trailing backslash or a here-document continues. The lines under it are its
 * standard output, and then its standard error if it fails. Runs of blanks are alike, and a line of {@code ...} stands
 * for any lines.
 */
@DisabledOnOs(OS.WINDOWS)
class ConsoleExamplesTest {
    private record Example(String command, List<String> output) {}

    private static final Path ROOT = Path.of("..", "..");
    private static final Pattern BLOCK = Pattern.compile("^```console\n(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern HERE_DOCUMENT = Pattern.compile("<<\\s*'?(\\w+)'?");

    @TempDir
    Path folder;

    @TempDir
    Path streams;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyExamplePrintsWhatItsPageShows(Path page) throws Exception {
        installCommand();
        for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
            for (Example example :
                    examples(new ArrayList<>(block.group(1).lines().toList()))) {
                assertThat(run(example.command)
                                .lines()
                                .map(ConsoleExamplesTest::evened)
                                .collect(joining()))
                        .as("%s: %s", page.getFileName(), example.command)
                        .matches(example.output.stream()
                                .map(line -> line.equals("...") ? "(?s:.*)" : Pattern.quote(evened(line)))
                                .collect(joining()));
            }
        }
    }

    private static List<Example> examples(List<String> lines) {
        List<Example> examples = new ArrayList<>();
        while (!lines.isEmpty()) {
            String line = lines.removeFirst();
            if (line.startsWith("$ ")) {
                examples.add(new Example(wholeCommand(line.substring(2), lines), new ArrayList<>()));
            } else {
                examples.getLast().output.add(line);
            }
        }
        return examples;
    }

    private static String wholeCommand(String first, List<String> following) {
        List<String> command = new ArrayList<>(List.of(first));
        while (command.getLast().endsWith("\\")) {
            command.add(following.removeFirst());
        }
        Matcher document = HERE_DOCUMENT.matcher(command.getLast());
        if (document.find()) {
            while (!command.getLast().equals(document.group(1))) {
                command.add(following.removeFirst());
            }
        }
        return String.join("\n", command);
    }

    private static String evened(String line) {
        return line.isBlank() ? "" : line.strip().replaceAll("\\s+", " ") + "\n";
    }

    /** Stands in for the launcher, which would start a build inside this one. */
    private void installCommand() throws IOException {
        List<String> java = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(flag -> flag.startsWith("--") && !flag.startsWith("--add-modules"))
                .forEach(java::add);
        java.addAll(
                List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", System.getProperty("java.class.path")));
        Path script = Files.writeString(
                folder.resolve("fairseek"),
                "#!/bin/sh\nexec " + java.stream().map(Words::quote).collect(joining(" ")) + " " + Main.class.getName()
                        + " \"$@\"\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
    }

    private String run(String command) throws Exception {
        Path out = streams.resolve("out");
        Path err = streams.resolve("err");
        ProcessBuilder bash = new ProcessBuilder(
                        "bash",
                        Files.writeString(streams.resolve("script"), command).toString())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        bash.environment().merge("PATH", folder.toString(), (path, ours) -> ours + File.pathSeparator + path);
        bash.environment().put("LC_ALL", "C.UTF-8");
        Process process = bash.start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).as(command).isTrue();
            return Files.readString(out) + (process.exitValue() == 0 ? "" : Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }
}
