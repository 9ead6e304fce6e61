package io.fairseek.tools.bench.timing;

import io.fairseek.tools.bench.row.Candidate;
import io.fairseek.tools.bench.row.Work;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Fairseek or one peer in one case: its candidates, which are narrowed down to the fastest. */
final class Side {
    /** The time of a side, and the way that reached it. */
    record Best(double nanos, String way) {}

    /** Work this long is compiled within a run, so more warming will not close a wide gap. */
    private static final double LONG_NANOS = 5e6;

    private static final double HOPELESS = 4;

    /** Warm-up times are rough: a candidate this close to the best may still be the faster. */
    private static final double CLOSE = 1.3;

    final String name;
    private final String caseName;
    private final Pace pace;
    private final List<Entrant> entrants = new ArrayList<>();
    private Best best = new Best(Double.POSITIVE_INFINITY, "");

    /** Runs each candidate once. */
    Side(String caseName, String name, List<Candidate> candidates, Pace pace) throws Exception {
        this.caseName = caseName;
        this.name = name;
        this.pace = pace;
        for (Candidate candidate : candidates) {
            entrants.add(new Entrant(candidate));
        }
    }

    long answer() {
        return entrants.getFirst().answer;
    }

    int size() {
        return entrants.size();
    }

    Work fastest() {
        return leader().candidate.work();
    }

    void require(long expected) {
        entrants.forEach(entrant -> require(entrant, entrant.answer, expected));
    }

    /** Gives each candidate {@code slice} nanoseconds, and drops those that are both slow and far behind. */
    void warm(long slice) throws Exception {
        entrants.sort(Comparator.comparingDouble(Entrant::nanos));
        for (Entrant entrant : entrants) {
            if (!runsOnce(entrant)) {
                require(entrant, entrant.practise(slice), entrant.answer);
            }
        }
        double cut = Math.max(LONG_NANOS, HOPELESS * leader().nanos());
        entrants.removeIf(entrant -> entrant.nanos() > cut);
    }

    void keepFinalists() {
        double cut = CLOSE * leader().nanos();
        entrants.sort(Comparator.comparingDouble(Entrant::nanos));
        entrants.removeIf(entrant -> entrant.nanos() > cut);
        entrants.subList(Math.min(pace.finalists(), entrants.size()), entrants.size())
                .clear();
    }

    /** Times each finalist once more. */
    void time(long iterationNanos) throws RunnerException {
        for (Entrant entrant : entrants) {
            double nanos = runsOnce(entrant)
                    ? entrant.nanos()
                    : Stopwatch.time(entrant.candidate.work(), entrant.nanos(), iterationNanos);
            if (nanos < best.nanos()) {
                best = new Best(nanos, entrant.candidate.name());
            }
        }
    }

    Best best() {
        return best;
    }

    private Entrant leader() {
        return Collections.min(entrants, Comparator.comparingDouble(Entrant::nanos));
    }

    private boolean runsOnce(Entrant entrant) {
        return entrant.nanos() > pace.once().toNanos();
    }

    private void require(Entrant entrant, long answer, long expected) {
        if (answer != expected) {
            throw new WrongAnswerException(caseName, (name + " " + entrant.candidate.name()).strip(), answer, expected);
        }
    }
}
