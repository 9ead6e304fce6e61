package io.fairseek.tools.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Map;

/** The three standard streams. Results go to {@link #out}; everything else goes to standard error, made printable. */
public final class Console {
    private static final String ERASE_LINE = "\r\033[K";

    private final InputStream in;
    private final Output out;
    private final PrintStream err;
    private final String terminals;
    private final Map<String, String> environment;
    private boolean showsStatus;

    /** Makes a console on which the streams whose numbers are digits of {@code terminals} are terminals. */
    public Console(
            InputStream in, OutputStream out, OutputStream err, String terminals, Map<String, String> environment) {
        this.in = in;
        this.out = new Output(out, "standard output", terminals.contains("1"));
        this.err = new PrintStream(err, true, UTF_8);
        this.terminals = terminals;
        this.environment = environment;
    }

    /** Returns the process's own console. The launcher says which streams are terminals, as Java cannot tell apart. */
    @SuppressWarnings("SystemConsoleNull") // Since JDK 25 it is null again where a stream is redirected.
    public static Console ofProcess() {
        String terminals = System.getProperty("fairseek.terminals");
        if (terminals == null) {
            terminals = System.console() != null && System.console().isTerminal() ? "012" : "";
        }
        return new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                terminals,
                System.getenv());
    }

    public InputStream in() {
        return in;
    }

    public Output out() {
        return out;
    }

    /** Returns the value of an environment variable, or "". */
    public String variable(String name) {
        return environment.getOrDefault(name, "");
    }

    /** Tells whether a person is typing and watching. */
    public boolean isInteractive() {
        return terminals.contains("0") && out.isTerminal();
    }

    /** Tells whether results may be coloured. */
    public boolean hasColour() {
        return out.isTerminal() && allowsColour();
    }

    /** Tells whether standard error can redraw a line. */
    public boolean hasStatusLine() {
        return terminals.contains("2") && !variable("TERM").equals("dumb");
    }

    /** Writes a summary or a figure. */
    public void report(String message) {
        say("", message);
    }

    /** Writes something that the user should know, though the command goes on. */
    public void note(String message) {
        say(Style.CAUTION.paint("note: ", hasStatusLine() && allowsColour()), message);
    }

    public void error(String message) {
        say(Style.ALARM.paint("error: ", hasStatusLine() && allowsColour()), message);
    }

    /** Shows a line that the next message replaces. An empty one clears it. */
    public synchronized void status(String line) {
        if (showsStatus || !line.isEmpty()) {
            err.print(ERASE_LINE + Printable.line(line));
        }
        showsStatus = !line.isEmpty();
    }

    private synchronized void say(String label, String message) {
        status("");
        err.print(label + Printable.escape(message, "", "\n\t") + "\n");
    }

    private boolean allowsColour() {
        return variable("NO_COLOR").isEmpty() && !variable("TERM").equals("dumb");
    }
}
