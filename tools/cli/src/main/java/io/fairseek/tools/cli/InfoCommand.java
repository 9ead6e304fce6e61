package io.fairseek.tools.cli;

import io.fairseek.query.Store;
import io.fairseek.tools.console.Console;
import io.fairseek.tools.output.InfoPrinter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "info",
        description = {
            "Show what a store holds.",
            "The count is of keys for a set or a table, of distinct values for a field, and of tuples for a relation."
        },
        footer = {"  fairseek info shop", "  fairseek info shop users --format jsonl"})
final class InfoCommand extends StoreCommand {
    @Parameters(index = "1..*", paramLabel = "NAME", description = "Show only these names.")
    List<String> names = new ArrayList<>();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    Exit run(Console console) {
        output.requireRows();
        try (Store store = Store.open(folder)) {
            names.forEach(store::describe);
            output.print(folder, console, printer -> InfoPrinter.print(store, folder.toString(), names, printer));
        }
        return Exit.DONE;
    }
}
