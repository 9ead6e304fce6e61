package io.fairseek.tools.shell;

import io.fairseek.tools.console.Console;
import io.fairseek.tools.console.Style;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.logging.LogManager;
import org.jline.reader.Completer;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** Reads whole entries at a terminal, with editing and history. Between them, Ctrl-C interrupts the calling thread. */
final class Prompt implements Shell.Lines, AutoCloseable {
    private final Terminal terminal;
    private final LineReader reader;
    private final String prompt;

    Prompt(Console console, Completer completer) throws IOException {
        // JLine logs a stack trace for what the shell can do without, such as a history file that it cannot write.
        LogManager.getLogManager().reset();
        this.terminal = TerminalBuilder.builder()
                .system(true)
                .encoding(StandardCharsets.UTF_8)
                .build();
        this.reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(new EntryParser())
                .completer(completer)
                .variable(LineReader.HISTORY_FILE, historyFile(console))
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "     ...> ")
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.CASE_INSENSITIVE, true)
                .build();
        this.prompt = Style.ACCENT.paint("fairseek> ", console.hasColour());
        Thread asker = Thread.currentThread();
        terminal.handle(Terminal.Signal.INT, _ -> asker.interrupt());
    }

    @Override
    public @Nullable String next() {
        // An interrupt was meant for the last query.
        boolean _ = Thread.interrupted();
        try {
            return reader.readLine(prompt);
        } catch (UserInterruptException _) {
            return "";
        } catch (EndOfFileException _) {
            return null;
        }
    }

    @Override
    public void close() throws IOException {
        terminal.close();
    }

    private static Path historyFile(Console console) {
        String state = console.variable("XDG_STATE_HOME");
        Path folder = state.isEmpty() ? Path.of(System.getProperty("user.home"), ".local", "state") : Path.of(state);
        return folder.resolve("fairseek", "history");
    }

    /** Finds the word to complete, and keeps an unfinished entry open for more lines. */
    private static final class EntryParser extends DefaultParser {
        EntryParser() {
            setQuoteChars(new char[0]);
            setEscapeChars(null);
        }

        @Override
        public ParsedLine parse(String line, int cursor, ParseContext context) {
            if (context == ParseContext.ACCEPT_LINE && Shell.continues(line) && !line.endsWith("\n")) {
                throw new EOFError(-1, -1, "unfinished");
            }
            return super.parse(line, cursor, context);
        }

        @Override
        public boolean isDelimiterChar(CharSequence buffer, int position) {
            return super.isDelimiterChar(buffer, position) || "(),=<>!;".indexOf(buffer.charAt(position)) >= 0;
        }
    }
}
