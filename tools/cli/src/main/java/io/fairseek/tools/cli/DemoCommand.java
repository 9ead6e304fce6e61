package io.fairseek.tools.cli;

import io.fairseek.store.StorageException;
import io.fairseek.tools.console.Console;
import io.fairseek.tools.console.Words;
import io.fairseek.tools.demo.Story;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = "Generate a sample in a temporary folder, and walk through real queries on it.",
        footer = {"  fairseek demo", "  fairseek demo --users 5000000 --keep"})
final class DemoCommand extends Subcommand {
    @Option(
            names = "--users",
            paramLabel = "N",
            converter = Amounts.Positive.class,
            description = "The size of the sample. By default 100000.")
    int users = 100_000;

    @Option(names = "--keep", description = "Leave the sample and its store in place, to try queries of your own.")
    boolean keep;

    @Override
    Exit run(Console console) {
        try {
            Path folder = Files.createTempDirectory("fairseek-demo-");
            try {
                return Exit.of(new Story(console, line -> Fairseek.run(line, console)).tell(folder, users));
            } finally {
                if (keep) {
                    console.report("\nGo on with: fairseek shell " + Words.quote(folder + "/shop"));
                } else {
                    remove(folder);
                }
            }
        } catch (IOException e) {
            throw new StorageException("use a temporary folder", e);
        }
    }

    private static void remove(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
