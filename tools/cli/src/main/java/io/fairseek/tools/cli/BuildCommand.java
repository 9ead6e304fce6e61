package io.fairseek.tools.cli;

import io.fairseek.index.BuildOptions;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.query.Store;
import io.fairseek.store.InvalidInputException;
import io.fairseek.tools.console.Console;
import io.fairseek.tools.console.Progress;
import io.fairseek.tools.console.Units;
import io.fairseek.tools.input.ReadOptions;
import io.fairseek.tools.input.source.Sources;
import io.fairseek.tools.load.Job;
import io.fairseek.tools.load.Loader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "build",
        description = {
            "Index files as sets, a table or a relation.",
            "Tables come from CSV, TSV, JSON and Parquet, and sets from lists of keys or Roaring files. Types, encoding"
                    + " and spelling are detected. The store is created if it is absent. A build commits whole or changes"
                    + " nothing."
        },
        footer = {
            "  fairseek build shop users.csv --key id",
            "  fairseek build shop changes.jsonl --table users --key id --upsert",
            "  fairseek build shop --sets buyers.txt churned.txt.gz",
            "  seq 1000 | fairseek build shop --sets - --name early",
            "  fairseek build graph --relation edge --symmetric edges.tsv"
        })
final class BuildCommand extends StoreCommand {
    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "INPUT",
            description = "A file, a .gz, a folder, a .zip, or - for standard input.")
    List<String> inputs = new ArrayList<>();

    @Mixin
    ShapeOptions shape = new ShapeOptions();

    @Mixin
    ModeOptions modes = new ModeOptions();

    @Mixin
    SpellingOptions spelling = new SpellingOptions();

    @Mixin
    SpaceOptions space = new SpaceOptions();

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Amounts.Threads.class,
            description = "The threads that sort. By default one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Override
    Exit run(Console console) {
        long began = System.nanoTime();
        build(console).forEach(console::report);
        console.report("committed to " + folder + " in " + Units.time(System.nanoTime() - began));
        return Exit.DONE;
    }

    private List<String> build(Console console) {
        Loader loader = shape.loader();
        WriteMode mode = modes.mode();
        ReadOptions readOptions = spelling.readOptions(console);
        BuildOptions options = space.buildOptions().threads(threads);
        try (Progress progress = Progress.start(console);
                Sources sources = Sources.open(inputs, console.in(), space.temporaryFolder(), progress::advance);
                StoreWriter writer = StoreWriter.open(folder, options);
                Store before = openIfCommitted()) {
            List<String> summary = loader.load(new Job(sources, readOptions, before, writer, mode, progress));
            progress.stage("committing");
            writer.commit();
            return summary;
        }
    }

    /** The writer has accepted the folder, so the only way for it not to be a store is to be new. */
    private @Nullable Store openIfCommitted() {
        try {
            return Store.open(folder);
        } catch (InvalidInputException _) {
            return null;
        }
    }
}
