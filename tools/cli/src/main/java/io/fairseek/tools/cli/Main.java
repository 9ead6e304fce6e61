package io.fairseek.tools.cli;

import io.fairseek.tools.console.Console;
import java.util.List;

/** Where the process starts. */
public final class Main {
    /** Deep enough for the 1,000 levels that a query may nest. Only the pages that are touched cost memory. */
    private static final long STACK_BYTES = 256 << 20;

    private Main() {}

    public static void main(String[] arguments) {
        // Picocli would otherwise load the JDK's SQL and time classes, for kinds of option that no command has.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        Runnable command = () -> System.exit(Fairseek.run(List.of(arguments), Console.ofProcess()));
        new Thread(null, command, "fairseek", STACK_BYTES).start();
    }
}
