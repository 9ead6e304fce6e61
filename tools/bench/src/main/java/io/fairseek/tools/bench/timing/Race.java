package io.fairseek.tools.bench.timing;

import io.fairseek.tools.bench.row.Case;
import io.fairseek.tools.bench.row.Figure;
import io.fairseek.tools.bench.row.Unit;
import io.fairseek.tools.bench.row.Work;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Measures the cases of one row: compares every answer, warms the JVM on all of them, and then times each side's best. */
public final class Race {
    private record Heat(String name, Side ours, List<Side> peers) {}

    /** Each round visits every case, so that no call site is compiled having seen only one shape of query. */
    private static final int ROUNDS = 4;

    /** Warming goes on, up to this many rounds, until the compiler works for less than one part in {@link #QUIET} of one. */
    private static final int MOST_ROUNDS = 12;

    private static final int QUIET = 5;
    private static final CompilationMXBean COMPILER = ManagementFactory.getCompilationMXBean();

    private static final long LONGEST_SLICE = Duration.ofMillis(250).toNanos();
    private static final long SHORTEST_ITERATION = Duration.ofMillis(20).toNanos();

    /** An iteration takes no more of the row's time than this share, so that a row with few cases ends early. */
    private static final int FEWEST_ITERATIONS = 100;

    private final Pace pace;
    private final List<Heat> heats = new ArrayList<>();

    /**
     * Runs every candidate of every case once.
     *
     * @throws WrongAnswerException if two of them disagree
     */
    public Race(List<Case> cases, Pace pace) throws Exception {
        this.pace = pace;
        for (Case entered : cases) {
            heats.add(check(entered));
        }
    }

    /** Returns a figure for each case and peer. */
    public List<Figure> run() throws Exception {
        for (int round = 1; round <= MOST_ROUNDS; round++) {
            long start = System.nanoTime();
            long compiled = COMPILER.getTotalCompilationTime();
            warm();
            Duration compiling = Duration.ofMillis(COMPILER.getTotalCompilationTime() - compiled);
            if (round >= ROUNDS && compiling.toNanos() < (System.nanoTime() - start) / QUIET) {
                break;
            }
        }
        sides().forEach(Side::keepFinalists);
        long iterations = Math.max(FEWEST_ITERATIONS, candidates(sides()) * (long) pace.iterations());
        long iterationNanos = Math.max(SHORTEST_ITERATION, pace.timing().toNanos() / iterations);
        // A shared machine is slow for seconds at a time. Taking turns, with the best of each, spares both sides that.
        for (int round = 0; round < pace.iterations(); round++) {
            for (Side side : sides().toList()) {
                side.time(iterationNanos);
            }
        }
        return heats.stream().flatMap(heat -> figures(heat).stream()).toList();
    }

    /** Returns our fastest way to do each case. */
    public List<Work> ours() {
        return heats.stream().map(heat -> heat.ours.fastest()).toList();
    }

    private Heat check(Case entered) throws Exception {
        Side ours = new Side(entered.name(), "Fairseek", entered.ours(), pace);
        ours.require(ours.answer());
        List<Side> peers = new ArrayList<>();
        for (Case.Peer peer : entered.peers()) {
            Side side = new Side(entered.name(), peer.name(), peer.candidates().call(), pace);
            side.require(peer.sameAnswer() ? ours.answer() : side.answer());
            peers.add(side);
        }
        return new Heat(entered.name(), ours, peers);
    }

    /** Every side has the same time, which its candidates share. */
    private void warm() throws Exception {
        List<Side> sides = sides().toList();
        for (Side side : sides) {
            long share = pace.warming().toNanos() / ROUNDS / sides.size();
            side.warm(Math.min(LONGEST_SLICE, share) / side.size());
        }
    }

    private static List<Figure> figures(Heat heat) {
        Side.Best ours = heat.ours.best();
        if (heat.peers.isEmpty()) {
            return List.of(Figure.of(heat.name, Unit.NANOSECONDS, ours.nanos()));
        }
        List<Figure> figures = new ArrayList<>();
        for (Side peer : heat.peers) {
            Side.Best theirs = peer.best();
            figures.add(new Figure(heat.name, Unit.NANOSECONDS, ours.nanos(), peer.name, theirs.nanos(), theirs.way()));
        }
        return figures;
    }

    private Stream<Side> sides() {
        return heats.stream().flatMap(heat -> Stream.concat(Stream.of(heat.ours), heat.peers.stream()));
    }

    private static int candidates(Stream<Side> sides) {
        return sides.mapToInt(Side::size).sum();
    }
}
