package io.fairseek.tools.cli;

import io.fairseek.index.WriteMode;
import io.fairseek.query.StoppedException;
import io.fairseek.query.Store;
import io.fairseek.store.LimitException;
import io.fairseek.tools.console.Console;
import io.fairseek.tools.console.Printable;
import io.fairseek.tools.console.Units;
import io.fairseek.tools.console.Words;
import io.fairseek.tools.input.Wording;
import io.fairseek.tools.output.Printer;
import java.time.Duration;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code query} and {@code rules} share: a question is limited, timed, and then printed, explained or saved. */
abstract class AskCommand extends TextCommand {
    /** What one run did. The text of {@code plan} draws it. */
    private record Work(long leafSeeks, long blocks, Object plan) {}

    /** One run starts a few threads at most, so a pool would save nothing. */
    static final Executor NEW_THREADS = task -> Thread.ofPlatform().daemon().start(task);

    @Option(names = "--count", description = "Print how many results there are.")
    boolean count;

    @Option(names = "--limit", paramLabel = "N", converter = Amounts.Count.class, description = "Stop after N results.")
    long limit = Long.MAX_VALUE;

    @Option(
            names = "--timeout",
            paramLabel = "TIME",
            converter = Amounts.Time.class,
            description = "Stop after a time such as 500ms or 2s, with what was found and status 4.")
    @Nullable
    Duration timeout;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Amounts.Threads.class,
            description = "Split counts, groups and joins over N threads.")
    int threads = 1;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Option(
            names = "--save",
            paramLabel = "NAME",
            description = "Store the result under a name instead of printing it.")
    @Nullable
    String save;

    @Mixin
    ModeOptions modes = new ModeOptions();

    @Mixin
    SpaceOptions space = new SpaceOptions();

    @Option(names = "--explain", description = "Run the query, and draw its plan and work in place of the result.")
    boolean explain;

    @Option(names = "--stats", description = "End standard error with a JSON line of seeks, blocks and time.")
    boolean stats;

    @Option(
            names = "--repeat",
            paramLabel = "N",
            converter = Amounts.Positive.class,
            description = "Run N times, print the result once, and report the median time.")
    int repeat = 1;

    @Option(names = "--time", description = "Report the size of the result and the time that it took.")
    boolean time;

    private final Stopwatch stopwatch = new Stopwatch();
    private long size;
    private Work work = new Work(0, 0, "");

    /** Refuses options that do not fit together. */
    abstract void checkUsage();

    /** Makes the question, which tells {@link #observe} of each run if {@link #countsWork} says so. */
    abstract Question prepare(Store store, String query);

    final boolean countsWork() {
        return explain || stats;
    }

    final void observe(long leafSeeks, long blocks, Object plan) {
        work = new Work(leafSeeks, blocks, plan);
    }

    @Override
    final Exit run(Console console) {
        checkUsage();
        checkDestination();
        String query = readQuery(console);
        if (limit == Long.MAX_VALUE) {
            Jvm.loadVectorsFor(folder, repeat);
        }
        if (save != null) {
            return save(query, save, console);
        }
        try (Store store = Store.open(folder)) {
            Exit exit = answer(prepare(store, query), console);
            reportWork(console);
            return exit;
        }
    }

    private void checkDestination() {
        if (save == null) {
            modes.usage().none("needs --save NAME");
        } else {
            new Usage()
                    .with("--output", output.file != null)
                    .with("--format", output.format != null)
                    .with("--repeat", repeat > 1)
                    .with("--explain", explain)
                    .none("cannot be used with --save");
        }
    }

    private Exit save(String query, String name, Console console) {

        WriteMode mode = modes.mode();
        try {
            size = change(space.buildOptions(), (store, writer) -> {
                Question question = prepare(store, query);
                stopwatch.start();
                return question.save(writer, name, mode);
            });
            stopwatch.stop();
            if (count) {
                console.out().line(Long.toString(size));
            }
            console.report(
                    "saved " + Wording.count(size, "result") + " as " + name + " in " + Units.time(stopwatch.median()));
            reportWork(console);
            return Exit.DONE;
        } catch (LimitException stop) {
            throw new LimitException(stop.getMessage() + ". Nothing was saved");
        }
    }

    private Exit answer(Question question, Console console) {
        try {
            Printer nowhere = repeat > 1 || explain ? output.discarding(console) : null;
            output.print(folder, console, printer -> {
                if (nowhere == null) {
                    timed(question, printer);
                } else {
                    rehearse(question, printer, nowhere);
                }
            });
            if (time || explain) {
                String cut = size == limit ? ", stopped by --limit" : "";
                console.report(Wording.count(size, "result") + " in " + Units.time(stopwatch.median()) + cut);
            }
            return Exit.DONE;
        } catch (LimitException stop) {
            console.error(stop.getMessage() + advice(stop));
            return Exit.LIMIT_REACHED;
        }
    }

    /** Prints the first run, so that a deadline leaves what it found, or else draws the last. */
    private void rehearse(Question question, Printer printer, Printer nowhere) {
        try {
            for (int run = 0; run < repeat; run++) {
                timed(question, run == 0 && !explain ? printer : nowhere);
            }
        } finally {
            if (explain) {
                printer.out().text(Printable.lines(work.plan.toString()));
            }
        }
    }

    private void timed(Question question, Printer printer) {
        stopwatch.start();
        try {
            size = question.print(printer);
        } finally {
            stopwatch.stop();
        }
    }

    private String advice(LimitException stop) {
        if (output.isToFile()) {
            return ". " + output.file + " was not written";
        }
        if (!(stop instanceof StoppedException stopped) || output.isRoaring() || explain || stopwatch.runs() > 1) {
            return "";
        }
        String rest = limit == Long.MAX_VALUE ? "" : " --limit " + (limit - stopped.keysBefore());
        return ". The result covers the keys before it. Continue with --from " + Words.quote(stopped.resumeText())
                + rest;
    }

    private void reportWork(Console console) {
        if (stopwatch.runs() > 1) {
            console.report(
                    "median " + Units.time(stopwatch.median()) + " of " + Wording.count(stopwatch.runs(), "run"));
        }
        if (stats) {

            console.report("{\"leaf_seeks\":" + work.leafSeeks() + ",\"blocks\":" + work.blocks() + ",\"micros\":"
                    + stopwatch.median() / 1_000 + ",\"runs\":" + stopwatch.runs() + "}");
        }
    }
}
