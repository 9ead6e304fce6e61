package io.fairseek.tools.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fairseek.store.InvalidInputException;
import io.fairseek.store.StorageException;
import io.fairseek.tools.console.Console;
import io.fairseek.tools.console.Words;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A conversation about one store. Each entry runs as a command line, and so sees the store's newest commit. */
public final class Shell {
    /** Gives one line after another, and null at the end. */
    interface Lines {
        @Nullable
        String next() throws IOException;
    }

    private static final String SCREENFUL = "40";

    /** With any of these, a limit that the user did not ask for would change the answer or have no purpose. */
    private static final Set<String> NOT_LISTING =
            Set.of("--limit", "--count", "--exists", "--save", "--output", "-o", "--explain", "--stats", "--repeat");

    private static final String HELP = """
            Type a filter or rules, then any options of `fairseek query` or `fairseek rules`:
              buyers AND age < 30 --group-by country
              pair(a, c) :- edge(a, b), edge(b, c). --count
            An entry goes on while it is plainly unfinished, or after a backslash. Facts on a line of their own
            wait for the next rule. A listing stops at 40 rows unless you give --limit.
              .info [NAME]   what the store holds      Tab      complete a name
              .table [NAME]  the table to query        Ctrl-R   search the history
              .help          this text                 Ctrl-C   stop a query
              .quit          leave                     Ctrl-D   leave""";

    private final Path store;
    private final Console console;
    private final ToIntFunction<List<String>> command;
    private @Nullable String table;
    private String facts = "";
    private int status;

    /** Makes a shell in which {@code command} runs a command line and gives its status. */
    public Shell(Path store, Console console, ToIntFunction<List<String>> command) {
        this.store = store.toAbsolutePath();
        this.console = console;
        this.command = command;
    }

    /** Converses until the input ends, offering {@code options} as completions, and returns the exit status. */
    public int run(List<String> options) {
        try {
            if (!console.isInteractive()) {
                converse(new BufferedReader(new InputStreamReader(console.in(), UTF_8))::readLine);
                return status;
            }
            try (Prompt prompt = new Prompt(console, new Completions(store, options))) {
                console.report("Type a filter or rules. Tab completes names, and .help says more.");
                converse(prompt);
                return 0;
            }
        } catch (IOException e) {
            throw new StorageException("read standard input", e);
        }
    }

    /** Tells whether the next line belongs with {@code typed}. */
    static boolean continues(String typed) {
        return typed.endsWith("\\") || new Entry(typed).isUnfinished();
    }

    private void converse(Lines lines) throws IOException {
        for (String typed = read(lines); typed != null && !isFarewell(typed); typed = read(lines)) {
            try {
                answer(typed.replace("\\\n", "\n").strip());
            } catch (InvalidInputException mistake) {
                console.error(String.valueOf(mistake.getMessage()));
                status = 2;
            }
            console.out().flush();
        }
        if (!facts.isEmpty()) {
            console.note("no rule came to use the last facts");
        }
    }

    private @Nullable String read(Lines lines) throws IOException {
        String typed = lines.next();
        while (typed != null && !console.isInteractive() && continues(typed)) {
            String more = lines.next();
            if (more == null) {
                break;
            }
            typed += "\n" + more;
        }
        return typed;
    }

    private static boolean isFarewell(String typed) {
        return typed.strip().matches("[.:\\\\]?(quit|exit);?|\\\\q");
    }

    private void answer(String typed) {
        Entry entry = new Entry(typed);
        if (typed.startsWith(".") || typed.equals("help") || typed.equals("?")) {
            obey(Words.split(typed));
        } else if (entry.isOnlyFacts() && entry.options().isEmpty()) {
            facts += entry.text() + "\n";
        } else if (entry.hasRule() || entry.isOnlyFacts()) {
            String program = facts + entry.text();
            facts = "";
            ask("rules", program, entry.options());
        } else if (!entry.isBlank()) {
            ask("query", entry.text(), entry.options());
        }
    }

    private void obey(List<String> words) {
        List<String> arguments = words.subList(1, words.size());
        switch (words.getFirst()) {
            case ".help", "help", "?" -> console.out().line(HELP);
            case ".table" -> table = arguments.isEmpty() ? null : String.join(" ", arguments);
            case ".info" -> {
                List<String> line = new ArrayList<>(List.of("info", store.toString()));
                line.addAll(arguments);
                execute(line);
            }
            default -> throw new InvalidInputException(words.getFirst() + " is unknown. Try .help");
        }
    }

    private void ask(String subcommand, String text, List<String> options) {
        List<String> given = options.stream().map(word -> word.split("=", 2)[0]).toList();
        List<String> line = new ArrayList<>(List.of(subcommand));
        line.addAll(options);
        if (!given.contains("--time")) {
            line.add("--time");
        }
        if (table != null && subcommand.equals("query") && !given.contains("--table")) {
            line.add("--table=" + table);
        }
        if (console.isInteractive() && given.stream().noneMatch(NOT_LISTING::contains)) {
            line.add("--limit=" + SCREENFUL);
        }
        line.addAll(List.of("--", store.toString(), text));
        execute(line);
    }

    private void execute(List<String> line) {
        int outcome = command.applyAsInt(line);
        status = outcome == 0 ? status : outcome;
    }
}
