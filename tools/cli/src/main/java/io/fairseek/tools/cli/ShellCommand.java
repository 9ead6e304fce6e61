package io.fairseek.tools.cli;

import io.fairseek.query.Store;
import io.fairseek.tools.console.Console;
import io.fairseek.tools.shell.Shell;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "shell",
        description = {
            "Ask filters and rules at a prompt.",
            "The prompt has history, completion of names and timings; .help there says more. From a pipe it answers each"
                    + " entry in turn, and ends with the status of the last that failed."
        },
        footer = {"  fairseek shell shop", "  echo 'buyers EXCEPT churned --count' | fairseek shell shop"})
final class ShellCommand extends StoreCommand {
    @Override
    Exit run(Console console) {
        Jvm.loadVectorsFor(folder, 1);
        Store.open(folder).close();
        List<String> options = Stream.of(new QueryCommand(), new RulesCommand())
                .flatMap(command -> new CommandLine(command).getCommandSpec().optionsMap().keySet().stream())
                .distinct()
                .toList();
        return Exit.of(new Shell(folder, console, line -> Fairseek.run(line, console)).run(options));
    }
}
