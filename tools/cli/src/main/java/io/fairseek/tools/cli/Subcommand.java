package io.fairseek.tools.cli;

import io.fairseek.tools.console.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One thing that the command does. Picocli fills in its options, and then it runs once. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        descriptionHeading = "%n",
        parameterListHeading = "%n",
        footerHeading = "%nExamples:%n")
abstract class Subcommand {
    private static final int LAST = 1_000;

    @Option(names = "--debug", order = LAST, description = "Show the stack trace of an error.")
    boolean debug;

    @Option(
            names = {"-h", "--help"},
            order = LAST + 1,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** Does the work and returns how it ended. Most failures are thrown instead, for {@link Exit#report}. */
    abstract Exit run(Console console);
}
