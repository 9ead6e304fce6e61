package io.fairseek.tools.bench.row;

import java.util.List;

/** One row of the benchmark table: what to measure, and what to aim for. Each is measured in a JVM of its own. */
public interface Row {
    /** Says what the work is, in a few words. */
    String title();

    /** Returns what the row's figures should reach. */
    List<Target> targets();

    /** Builds or finds the data, and returns the work for the harness to check and time. */
    default List<Case> cases(Setup setup) throws Exception {
        return List.of();
    }

    /** Returns what the row measures by itself, such as bytes and seeks. It is called after the cases are timed. */
    default List<Figure> figures(Setup setup) throws Exception {
        return List.of();
    }
}
