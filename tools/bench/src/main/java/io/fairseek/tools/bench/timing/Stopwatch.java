package io.fairseek.tools.bench.timing;

import io.fairseek.tools.bench.row.Work;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times any work with JMH, in this JVM, so that it runs in the code that the whole row has warmed. */
public class Stopwatch {
    private static Work current = () -> 0;

    /** The one benchmark. Every side pays the same virtual call. */
    @Benchmark
    public long work() throws Exception {
        return current.run();
    }

    /** Returns the time of one iteration of {@code work}, which is expected to take about {@code estimate}, in nanoseconds. */
    static double time(Work work, double estimate, long iterationNanos) throws RunnerException {
        current = work;
        boolean singleShot = estimate > iterationNanos;
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Stopwatch.class.getName())
                .forks(0)
                .mode(singleShot ? Mode.SingleShotTime : Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .warmupIterations(0)
                .measurementIterations(1)
                .measurementTime(TimeValue.nanoseconds(iterationNanos))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        return new Runner(options.build()).runSingle().getPrimaryResult().getScore();
    }
}
