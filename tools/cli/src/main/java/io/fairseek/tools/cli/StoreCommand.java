package io.fairseek.tools.cli;

import io.fairseek.index.BuildOptions;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.query.Store;
import java.nio.file.Path;
import java.util.function.BiFunction;
import picocli.CommandLine.Parameters;

/** A subcommand whose first argument is a store. */
abstract class StoreCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "STORE", description = "The store's folder.")
    Path folder = Path.of("");

    /** Changes a store that exists. {@code change} reads the very commit that it builds on, and is then committed. */
    final <T> T change(BuildOptions options, BiFunction<Store, StoreWriter, T> change) {
        try (Store store = Store.open(folder);
                StoreWriter writer = StoreWriter.open(folder, options)) {
            store.refresh();
            T result = change.apply(store, writer);
            writer.commit();
            return result;
        }
    }
}
