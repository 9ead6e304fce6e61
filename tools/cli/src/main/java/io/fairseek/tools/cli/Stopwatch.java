package io.fairseek.tools.cli;

import java.util.Arrays;

/** Times the runs of a query. */
final class Stopwatch {
    private long[] laps = new long[1];
    private int runs;
    private long began;

    void start() {
        began = System.nanoTime();
    }

    void stop() {
        long lap = System.nanoTime() - began;
        if (runs == laps.length) {
            laps = Arrays.copyOf(laps, 2 * runs);
        }
        laps[runs++] = lap;
    }

    int runs() {
        return runs;
    }

    /** Returns the median time in nanoseconds, or 0 before the first run. */
    long median() {
        Arrays.sort(laps, 0, runs);
        return (laps[(runs - 1) / 2] + laps[runs / 2]) / 2;
    }
}
