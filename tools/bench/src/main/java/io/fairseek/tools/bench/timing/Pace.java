package io.fairseek.tools.bench.timing;

import java.time.Duration;

/**
 * How much time a row is given.
 *
 * @param warming the time for all of a row's warm-up
 * @param timing the time for all of a row's measurements
 * @param iterations how many measurements the best is taken from
 * @param finalists how many of a side's ways are measured, at most
 * @param once work that takes longer than this runs only once: the run that is checked is the run that is timed
 */
public record Pace(Duration warming, Duration timing, int iterations, int finalists, Duration once) {
    public static final Pace QUICK =
            new Pace(Duration.ofSeconds(8), Duration.ofSeconds(10), 4, 2, Duration.ofSeconds(3));
    public static final Pace FULL =
            new Pace(Duration.ofSeconds(30), Duration.ofSeconds(60), 7, 3, Duration.ofSeconds(20));
}
