package io.fairseek.tools.cli;

import io.fairseek.query.Footprint;
import io.fairseek.query.Store;
import io.fairseek.tools.console.Console;
import io.fairseek.tools.console.Progress;
import io.fairseek.tools.console.Units;
import io.fairseek.tools.input.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "compact",
        description = {
            "Merge a store's segments and free the space of what was removed.",
            "Readers are not disturbed. It needs room for a second copy while it runs."
        },
        footer = "  fairseek compact shop")
final class CompactCommand extends StoreCommand {
    @Mixin
    SpaceOptions space = new SpaceOptions();

    @Override
    Exit run(Console console) {
        Footprint before;
        try (Progress progress = Progress.start(console)) {
            progress.stage("compacting");
            before = change(space.buildOptions(), (store, writer) -> {
                writer.compact();
                return store.footprint();
            });
        }
        try (Store store = Store.open(folder)) {
            console.report("compacted " + Units.bytes(before.bytes()) + " in "
                    + Wording.count(before.segments(), "segment") + " to "
                    + Units.bytes(store.footprint().bytes()));
        }
        return Exit.DONE;
    }
}
