package io.fairseek.tools.bench;

import com.sun.management.OperatingSystemMXBean;
import io.fairseek.tools.bench.report.Result;
import io.fairseek.tools.bench.row.Case;
import io.fairseek.tools.bench.row.Figure;
import io.fairseek.tools.bench.row.Setup;
import io.fairseek.tools.bench.row.SkippedException;
import io.fairseek.tools.bench.row.Unit;
import io.fairseek.tools.bench.timing.Pace;
import io.fairseek.tools.bench.timing.Profile;
import io.fairseek.tools.bench.timing.Race;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/** The JVM of one row. It measures the row named by its first argument, and leaves the figures in a file. */
public final class RowRunner {
    private final Options options;
    private final Selection selection;

    private RowRunner(Options options, Selection selection) {
        this.options = options;
        this.selection = selection;
    }

    public static void main(String[] arguments) throws Exception {
        Options options = CommandLine.populateCommand(new Options(), arguments);
        Selection selection = Selection.parse(options.rows.getFirst());
        try (Setup setup = new Setup(options.checkout(), options.data(), options.cache(), options.quick)) {
            new RowRunner(options, selection).run(setup);
        } catch (SkippedException skipped) {
            System.out.println(selection.id() + " is skipped: " + skipped.getMessage());
        }
    }

    private void run(Setup setup) throws Exception {
        List<Case> cases = selection.row().cases(setup).stream()
                .filter(offered -> selection.includes(offered.name()))
                .map(offered -> options.ours ? offered.withoutPeers() : offered)
                .toList();
        if (options.prepare) {
            preparePeers(cases);
            return;
        }
        List<Figure> figures = new ArrayList<>(time(cases));
        selection.row().figures(setup).stream()
                .filter(figure -> selection.includes(figure.name()))
                .forEach(figures::add);
        if (figures.isEmpty()) {
            throw new SkippedException("none of its cases matches '" + selection.cases() + "'");
        }
        new Result(conditions(), figures).write(options.resultFile(selection.id()));
    }

    private static void preparePeers(List<Case> cases) throws Exception {
        for (Case prepared : cases) {
            for (Case.Peer peer : prepared.peers()) {
                peer.candidates().call();
            }
        }
    }

    private List<Figure> time(List<Case> cases) throws Exception {
        Race race = new Race(cases, options.quick ? Pace.QUICK : Pace.FULL);
        List<Figure> figures = race.run();
        if (options.profile && !cases.isEmpty()) {
            System.out.println(Profile.of(race.ours(), options.cache().resolve(selection.id() + ".jfr")));
        }
        return figures;
    }

    private String conditions() throws IOException {
        long memory =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
        return String.join(
                ", ",
                processor(),
                Runtime.getRuntime().availableProcessors() + " cores",
                Unit.BYTES.format((double) memory),
                System.getProperty("os.name"),
                "Java " + System.getProperty("java.version"),
                options.quick ? "with `--quick`" : "at full length");
    }

    private static String processor() throws IOException {
        Path description = Path.of("/proc/cpuinfo");
        List<String> lines = Files.exists(description) ? Files.readAllLines(description) : List.of();
        return lines.stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    }
}
