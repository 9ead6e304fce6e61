package io.fairseek.tools.bench.timing;

import io.fairseek.tools.bench.row.Candidate;

/** One candidate on its way through a race, with the best time that it has shown so far. */
final class Entrant {
    final Candidate candidate;
    final long answer;
    private double nanos;

    /** Runs the candidate once, for its answer. */
    Entrant(Candidate candidate) throws Exception {
        this.candidate = candidate;
        long start = System.nanoTime();
        this.answer = candidate.work().run();
        this.nanos = (double) (System.nanoTime() - start);
    }

    double nanos() {
        return nanos;
    }

    /** Repeats the work for about {@code slice} nanoseconds, and returns its last answer. */
    long practise(long slice) throws Exception {
        long start = System.nanoTime();
        long runs = 0;
        long last = answer;
        long elapsed;
        do {
            // Reading the clock costs as much as the shortest work does.
            for (long burst = 1 + runs / 8; burst > 0; burst--, runs++) {
                last = candidate.work().run();
            }
            elapsed = System.nanoTime() - start;
        } while (elapsed < slice);
        nanos = Math.min(nanos, (double) elapsed / runs);
        return last;
    }
}
