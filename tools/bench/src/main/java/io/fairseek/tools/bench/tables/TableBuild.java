package io.fairseek.tools.bench.tables;

import io.fairseek.query.Store;
import io.fairseek.tools.bench.peer.LucenePeer;
import io.fairseek.tools.bench.row.Case;
import io.fairseek.tools.bench.row.Figure;
import io.fairseek.tools.bench.row.Processes;
import io.fairseek.tools.bench.row.Row;
import io.fairseek.tools.bench.row.Setup;
import io.fairseek.tools.bench.row.Target;
import io.fairseek.tools.bench.row.Unit;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Row T4: the whole process of {@code fairseek build} on lineitem's CSV file, with a small heap and one thread. A quick
 * run starts from a tenth of the rows.
 */
public final class TableBuild implements Row {
    private static final String HEAP = "-Xmx256m";
    private static final String TENTH = "a tenth of the rows";

    private record Build(double nanos, long rows) {}

    @Override
    public String title() {
        return "Building lineitem from CSV";
    }

    @Override
    public List<Target> targets() {
        return List.of(Target.each(LucenePeer.NAME, 3), Target.costAtMost(TENTH, 12));
    }

    @Override
    public List<Case> cases(Setup setup) throws Exception {
        LineItems.file(setup, scale(setup));
        LineItems.file(setup, 10 * scale(setup));
        // This lets the launcher build whatever it lacks.
        Processes.output(new ProcessBuilder(setup.launcher().toString(), "--version"));
        return List.of();
    }

    @Override
    public List<Figure> figures(Setup setup) throws Exception {
        double scale = scale(setup);
        Build ours = ours(setup, scale);
        Build lucene = lucene(setup, scale);
        if (ours.rows != lucene.rows) {
            throw new IllegalStateException("Fairseek has " + ours.rows + " rows, and Lucene " + lucene.rows);
        }
        return List.of(
                figure(ours).against(LucenePeer.NAME, lucene.nanos),
                figure(ours(setup, 10 * scale)).against(TENTH, ours.nanos));
    }

    private static double scale(Setup setup) {
        return setup.isQuick() ? 0.1 : 1;
    }

    private static Figure figure(Build build) {
        return Figure.of(String.format(Locale.ROOT, "%,d rows", build.rows), Unit.NANOSECONDS, build.nanos);
    }

    private static Build ours(Setup setup, double scale) throws Exception {
        Path folder = setup.scratch("table-build");
        String file = LineItems.file(setup, scale).toString();
        ProcessBuilder command =
                new ProcessBuilder(setup.launcher().toString(), "build", folder.toString(), file, "--threads", "1");
        command.environment().put("FAIRSEEK_JAVA_OPTS", HEAP);
        long start = System.nanoTime();
        Processes.output(command);
        long nanos = System.nanoTime() - start;
        try (Store store = Store.open(folder)) {
            return new Build((double) nanos, store.query("TRUE").count());
        }
    }

    private static Build lucene(Setup setup, double scale) throws Exception {
        List<String> arguments = List.of(
                LineItems.file(setup, scale).toString(),
                setup.scratch("lucene-build").toString());
        long start = System.nanoTime();
        String rows = Processes.output(Processes.java(List.of(HEAP), LuceneBuild.class, arguments));
        return new Build((double) (System.nanoTime() - start), Long.parseLong(rows));
    }
}
