package io.fairseek.tools.cli;

import io.fairseek.tools.console.Console;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a script that completes commands and options in bash and zsh.",
        footer = "  source <(fairseek completion)")
final class CompletionCommand extends Subcommand {
    @Override
    Exit run(Console console) {
        console.out().text(AutoComplete.bash("fairseek", Fairseek.model()));
        return Exit.DONE;
    }
}
