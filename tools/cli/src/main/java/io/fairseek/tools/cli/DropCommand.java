package io.fairseek.tools.cli;

import io.fairseek.tools.console.Console;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "drop",
        description = {"Remove sets, tables or relations.", "A later merge, or compact, frees their space."},
        footer = "  fairseek drop shop churned")
final class DropCommand extends StoreCommand {
    @Parameters(index = "1..*", arity = "1..*", paramLabel = "NAME", description = "What to remove: all or none go.")
    List<String> names = new ArrayList<>();

    @Mixin
    SpaceOptions space = new SpaceOptions();

    @Override
    Exit run(Console console) {
        List<String> dropped = change(space.buildOptions(), (store, writer) -> {
            List<String> exact = names.stream()
                    .map(name -> store.describe(name).name())
                    .distinct()
                    .toList();
            exact.forEach(writer::drop);
            return exact;
        });
        console.report("dropped " + String.join(", ", dropped));
        return Exit.DONE;
    }
}
