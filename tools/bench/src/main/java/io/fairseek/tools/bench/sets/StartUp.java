package io.fairseek.tools.bench.sets;

import io.fairseek.tools.bench.row.Case;
import io.fairseek.tools.bench.row.Processes;
import io.fairseek.tools.bench.row.Row;
import io.fairseek.tools.bench.row.Setup;
import io.fairseek.tools.bench.row.Target;
import io.fairseek.tools.bench.row.Work;
import java.util.List;
import java.util.Map;
import org.roaringbitmap.RoaringBitmap;

/** Row S10: the whole process of a small query on the command line, launcher included. */
public final class StartUp implements Row {
    private static final String HELLO = "hello world";
    private static final String QUERY = "a AND b";

    /** The yardstick. */
    public static final class Hello {
        private Hello() {}

        public static void main(String[] arguments) {
            System.out.println("Hello, world");
        }
    }

    @Override
    public String title() {
        return "A query from the command line";
    }

    @Override
    public List<Target> targets() {
        return List.of(Target.costAtMost(HELLO, 4));
    }

    @Override
    public List<Case> cases(Setup setup) throws Exception {
        Corpus corpus = Corpus.generated(
                setup,
                "small",
                Map.of("a", new Generator.Uniform(1, 100_000, 0.1), "b", new Generator.Uniform(2, 100_000, 0.1)));
        ProcessBuilder query = new ProcessBuilder(
                setup.launcher().toString(), "query", corpus.storeFolder().toString(), QUERY, "--count");
        ProcessBuilder hello = new ProcessBuilder(
                Processes.JAVA, "-cp", Processes.classPathOf(Hello.class).toString(), Hello.class.getName());
        Work ours = () -> Long.parseLong(Processes.output(query));
        // This first run also lets the launcher build whatever it lacks.
        if (ours.run()
                != RoaringBitmap.andCardinality(
                        corpus.sets().heap("a"), corpus.sets().heap("b"))) {
            throw new IllegalStateException("the command and Roaring disagree on " + QUERY);
        }
        return List.of(Case.of("fairseek query --count", ours)
                .beside(HELLO, () -> Processes.output(hello).length()));
    }
}
