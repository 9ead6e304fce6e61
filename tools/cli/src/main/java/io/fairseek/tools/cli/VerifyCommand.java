package io.fairseek.tools.cli;

import io.fairseek.query.Footprint;
import io.fairseek.query.Store;
import io.fairseek.tools.console.Console;
import io.fairseek.tools.console.Printable;
import io.fairseek.tools.console.Progress;
import io.fairseek.tools.console.Units;
import io.fairseek.tools.input.Wording;
import picocli.CommandLine.Command;

@Command(
        name = "verify",
        description = {"Check every checksum and the structure of a store.", "The status is 3 if anything is damaged."},
        footer = "  fairseek verify shop")
final class VerifyCommand extends StoreCommand {
    @Override
    Exit run(Console console) {
        try (Store store = Store.open(folder);
                Progress progress = Progress.start(console)) {
            progress.stage("verifying");
            store.verify();
            Footprint size = store.footprint();
            console.out()
                    .line(Printable.line(folder + " is sound: " + Units.bytes(size.bytes()) + " in "
                            + Wording.count(size.segments(), size.sharded() ? "shard" : "segment")));
        }
        return Exit.DONE;
    }
}
