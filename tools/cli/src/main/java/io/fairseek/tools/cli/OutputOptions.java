package io.fairseek.tools.cli;

import io.fairseek.store.InvalidInputException;
import io.fairseek.store.StorageException;
import io.fairseek.tools.console.Console;
import io.fairseek.tools.console.Output;
import io.fairseek.tools.output.Format;
import io.fairseek.tools.output.OutputFile;
import io.fairseek.tools.output.Printer;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a result goes, and in what format. */
final class OutputOptions {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "table, tsv, csv or jsonl; for keys also roaring or roaring64. By default a table on a"
                    + " terminal, and tsv elsewhere.")
    @Nullable
    Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to a file, whole or not at all. The ending .csv or .jsonl picks that format.")
    @Nullable
    Path file;

    @Option(names = "--raw", description = "In CSV, put no apostrophe before text that looks like a formula.")
    boolean raw;

    boolean isRoaring() {
        return format != null && format.isRoaring();
    }

    void requireRows() {
        new Usage().with("--format " + format, isRoaring()).none("holds only the keys of a query");
    }

    boolean isToFile() {
        return file != null && !List.of("-", "/dev/stdout").contains(file.toString());
    }

    /** Has {@code result}, which comes from {@code store}, print itself. */
    void print(Path store, Console console, Consumer<Printer> result) {
        if (file != null && isToFile()) {
            requireOutside(store, file);
            OutputFile.write(file, out -> result.accept(printer(out, console)));
            return;
        }
        if (isRoaring() && console.out().isTerminal()) {
            throw new InvalidInputException("a Roaring bitmap is not for a terminal. Add --output FILE, or a pipe");
        }
        try {
            result.accept(printer(console.out(), console));
        } finally {
            console.out().flush();
        }
    }

    /** Returns a printer that does all the work of formatting, and drops the bytes. */
    Printer discarding(Console console) {
        Output nowhere = new Output(OutputStream.nullOutputStream(), "nothing", false);
        return new Printer(nowhere, formatFor(nowhere), true, console);
    }

    private Printer printer(Output out, Console console) {
        return new Printer(out, formatFor(out), raw, console);
    }

    private Format formatFor(Output out) {
        if (format != null) {
            return format;
        }
        String name = String.valueOf(file).toLowerCase(Locale.ROOT);
        if (name.endsWith(".csv")) {
            return Format.CSV;
        }
        return name.endsWith(".jsonl") ? Format.JSONL : out.isTerminal() ? Format.TABLE : Format.TSV;
    }

    private static void requireOutside(Path store, Path file) {
        try {
            Path folder = (Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath()).getParent();
            if (folder != null && Files.exists(folder) && Files.isSameFile(folder, store)) {
                throw new InvalidInputException("--output " + file + " is inside the store. Name a file elsewhere");
            }
        } catch (IOException e) {
            throw new StorageException("write " + file, e);
        }
    }
}
