package io.fairseek.tools.bench;

import io.fairseek.query.Query;
import io.fairseek.query.Rules;
import io.fairseek.tools.bench.joins.Triangles;
import io.fairseek.tools.bench.row.Case;
import io.fairseek.tools.bench.row.Row;
import io.fairseek.tools.bench.row.Setup;
import io.fairseek.tools.bench.row.Target;
import io.fairseek.tools.bench.row.Work;
import io.fairseek.tools.bench.sets.ScatteredKeys;
import io.fairseek.tools.bench.tables.FilteredGroups;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;

/** Row P1: what a second thread gains, within one query and as a second reader of one store. */
final class TwoThreads implements Row {
    private static final String ONE_THREAD = "one thread";

    /** Enough short queries to dwarf the handing of them to a thread. */
    private static final int SHORT_QUERIES = 2000;

    @Override
    public String title() {
        return "Two threads";
    }

    @Override
    public List<Target> targets() {
        return List.of(Target.each(ONE_THREAD, 1.6));
    }

    @Override
    public List<Case> cases(Setup setup) throws Exception {
        Executor second = setup.closeLater(Executors.newSingleThreadExecutor());
        Query scattered = ScatteredKeys.query(setup);
        Rules triangles = Triangles.ofSkewedGraph(setup);
        Work shortQuery = scattered.limit(1)::count;
        return List.of(
                split("S7", scattered.parallel(second, 2)::count, scattered::count),
                split(
                        "T3",
                        FilteredGroups.half(setup, query -> query.parallel(second, 2)),
                        FilteredGroups.half(setup, query -> query)),
                split("J1", triangles.parallel(second, 2)::count, triangles::count),
                twoReaders("long queries", scattered::count, second),
                twoReaders("short queries", Work.inTurn(Collections.nCopies(SHORT_QUERIES, shortQuery)), second));
    }

    private static Case split(String name, Work onTwo, Work onOne) {
        return Case.of(name, onTwo).against(ONE_THREAD, onOne);
    }

    private static Case twoReaders(String name, Work reader, Executor second) {
        Work together = () -> {
            FutureTask<Long> other = new FutureTask<>(reader::run);
            second.execute(other);
            return reader.run() + other.get();
        };
        return split("two readers, " + name, together, () -> reader.run() + reader.run());
    }
}
