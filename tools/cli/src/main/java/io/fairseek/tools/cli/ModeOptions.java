package io.fairseek.tools.cli;

import io.fairseek.index.WriteMode;
import picocli.CommandLine.Option;

/** What to do about a name that exists. */
final class ModeOptions {
    @Option(names = "--replace", description = "Take the place of what has the name.")
    boolean replace;

    @Option(names = "--append", description = "Add to what has the name.")
    boolean append;

    @Option(names = "--upsert", description = "Add to it, after removing what the given keys had.")
    boolean upsert;

    Usage usage() {
        return new Usage().with("--replace", replace).with("--append", append).with("--upsert", upsert);
    }

    WriteMode mode() {
        usage().atMostOne();
        if (replace) {
            return WriteMode.REPLACE;
        }
        return append ? WriteMode.APPEND : upsert ? WriteMode.UPSERT : WriteMode.CREATE;
    }
}
