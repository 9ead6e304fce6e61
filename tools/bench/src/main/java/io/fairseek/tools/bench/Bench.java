package io.fairseek.tools.bench;

import io.fairseek.tools.bench.report.Records;
import io.fairseek.tools.bench.report.Report;
import io.fairseek.tools.bench.report.Result;
import io.fairseek.tools.bench.row.Folders;
import io.fairseek.tools.bench.row.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The benchmark command. It runs each row in a JVM of its own, and prints the figures beside the targets. */
@Command(name = "tools/bench/run", description = "Measures Fairseek against its peers.", sortOptions = false)
public final class Bench implements Callable<Integer> {
    /** The heap is touched in advance, so that a peer that allocates does not pay for fresh pages. */
    private static final List<String> ROW_FLAGS = List.of(
            "-Xms2g",
            "-Xmx8g",
            "-XX:+AlwaysPreTouch",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:+DebugNonSafepoints",
            "--enable-native-access=ALL-UNNAMED",
            "-Djmh.ignoreLock=true",
            "-Djmh.blackhole.autoDetect=false");

    @Mixin
    private final Options options = new Options();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private final List<String> arguments;
    private final List<String> failed = new ArrayList<>();

    private Bench(List<String> arguments) {
        this.arguments = arguments;
    }

    public static void main(String[] arguments) {
        CommandLine command = new CommandLine(new Bench(List.of(arguments)));
        command.setExecutionExceptionHandler((failure, _, _) -> {
            System.err.println(
                    "error: " + (failure instanceof IllegalArgumentException ? failure.getMessage() : failure));
            return CommandLine.ExitCode.USAGE;
        });
        System.exit(command.execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Selection> selections = selections();
        if (options.fresh) {
            Folders.delete(options.cache());
        }
        List<Report> reports = new ArrayList<>();
        for (Selection selection : selections) {
            Report report = new Report(selection.id(), selection.row(), run(selection), Result.NONE);
            reports.add(report);
            if (!report.result().figures().isEmpty()) {
                System.out.println(report.details());
                keep(report);
            }
        }
        if (!options.prepare && !options.ours) {
            System.out.print(Report.summary(reports));
        }
        return conclude(reports);
    }

    private List<Selection> selections() {
        List<String> names = options.rows.isEmpty() ? List.copyOf(Rows.all().keySet()) : options.rows;
        List<Selection> selections = names.stream().map(Selection::parse).toList();
        if ((options.record || options.check) && (options.ours || options.prepare)) {
            throw new IllegalArgumentException("--record and --check need both sides timed. Drop --ours and --prepare");
        }
        if (options.record && !selections.stream().allMatch(Selection::isWhole)) {
            throw new IllegalArgumentException("--record keeps whole rows. Drop the pattern");
        }
        return selections;
    }

    private Result run(Selection selection) throws IOException, InterruptedException {
        Files.deleteIfExists(options.resultFile(selection.id()));
        List<String> flags = new ArrayList<>(ROW_FLAGS);
        if (!options.plain) {
            flags.add("--add-modules=jdk.incubator.vector");
        }
        List<String> passed = Stream.concat(Stream.of(selection.toString()), arguments.stream())
                .toList();
        Process process =
                Processes.java(flags, RowRunner.class, passed).inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        if (process.waitFor() != 0) {
            failed.add(selection.id());
        }
        return Result.read(options.resultFile(selection.id()));
    }

    private void keep(Report report) throws IOException {
        if (options.record) {
            Records records = new Records(options.checkout().resolve("docs"));
            records.save(report.id(), options.plain, report.result());
            records.publish(Rows.all());
        }
    }

    /** A row that could not finish has missed its targets. */
    private int conclude(List<Report> reports) {
        if (!failed.isEmpty()) {
            System.out.println("Failed: " + String.join(" ", failed));
        }
        if (!options.check) {
            return failed.isEmpty() ? 0 : 1;
        }
        List<String> missed = reports.stream()
                .filter(report -> report.missed() || failed.contains(report.id()))
                .map(Report::id)
                .toList();
        System.out.println("Missed: " + (missed.isEmpty() ? "none" : String.join(" ", missed)));
        return missed.isEmpty() ? 0 : 1;
    }
}
