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
            "Names, kinds, types, counts and sizes, each table's fields, and the format version."
        },
        footer = {"  fairseek info shop", "  fairseek info shop users --format jsonl"})
final class InfoCommand extends StoreCommand {
    @Parameters(index = "1..*", paramLabel = "NAME", description = "Show only these names.")
    List<String> names = new ArrayList<>();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    Exit run(Console console) {
        new Usage().with("--format " + output.format, output.isRoaring()).none("is for the keys of a query");
        try (Store store = Store.open(folder)) {
            names.forEach(store::describe);
            output.print(folder, console, printer -> new InfoPrinter(store, printer).print(folder.toString(), names));
        }
        return Exit.DONE;
    }
}
