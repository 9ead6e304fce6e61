package io.fairseek.tools.cli;

import io.fairseek.store.InvalidInputException;
import io.fairseek.tools.console.Console;
import io.fairseek.tools.input.ReadOptions;
import io.fairseek.tools.input.source.Source;
import io.fairseek.tools.input.source.Sources;
import io.fairseek.tools.input.source.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A subcommand that takes the text of a query after the store, or from a file. */
abstract class TextCommand extends StoreCommand {
    private static final int MOST_CHARACTERS = 16 << 20;

    @Parameters(index = "1", arity = "0..1", paramLabel = "QUERY", description = "The query, quoted as one argument.")
    @Nullable
    String text;

    @Option(
            names = {"-f", "--file"},
            paramLabel = "FILE",
            description = "Read the query from a file, or - for standard input.")
    @Nullable
    String file;

    final String readQuery(Console console) {
        if (text != null && file == null) {
            if ((text.endsWith(".dl") || text.endsWith(".txt")) && Files.isRegularFile(Path.of(text))) {
                console.note(text + " was taken as the query itself; -f " + text + " reads the file");
            }
            return text;
        }
        if (text != null || file == null) {
            throw new InvalidInputException("give the query either after the store or with -f FILE");
        }
        if (Files.isDirectory(Path.of(file))) {
            throw new InvalidInputException("-f " + file + " is a folder. Name a file");
        }
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        try (Sources sources = Sources.open(List.of(file), console.in(), temporary, _ -> {})) {
            Source source = sources.list().getFirst();
            String query = new Text(source, new ReadOptions(console::note)).start(MOST_CHARACTERS + 1);
            if (query.length() > MOST_CHARACTERS) {
                throw source.error(0, "the query is longer than the limit of 16 MiB. Store long lists as sets");
            }
            return query;
        }
    }
}
