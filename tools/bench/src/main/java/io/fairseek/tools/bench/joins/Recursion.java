package io.fairseek.tools.bench.joins;

import io.fairseek.query.Store;
import io.fairseek.tools.bench.peer.DuckDbPeer;
import io.fairseek.tools.bench.row.Case;
import io.fairseek.tools.bench.row.Lazy;
import io.fairseek.tools.bench.row.Row;
import io.fairseek.tools.bench.row.Setup;
import io.fairseek.tools.bench.row.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Row J3: what one vertex reaches, and the whole transitive closure, along the edges as their files direct them. */
public final class Recursion implements Row {
    private static final String REACH = "r(?). r(y) :- r(x), e(x, y).";
    private static final String REACH_SQL = """
            WITH RECURSIVE r(x) AS (SELECT %d UNION SELECT e.b FROM r JOIN e ON r.x = e.a)
            SELECT count(*) FROM r""";

    private static final String CLOSURE = "t(x, y) :- e(x, y). t(x, z) :- t(x, y), e(y, z).";
    private static final String CLOSURE_SQL = """
            WITH RECURSIVE t(x, y) AS (SELECT a, b FROM e UNION SELECT t.x, e.b FROM t JOIN e ON t.y = e.a)
            SELECT count(*) FROM t""";

    /** The graphs whose closures are small enough for a run of a minute or so. */
    private static final Set<String> CLOSED = Set.of("ca-GrQc", "facebook_combined", "wiki-Vote");

    @Override
    public String title() {
        return "Reachability and transitive closure";
    }

    @Override
    public List<Target> targets() {
        return List.of(Target.each(DuckDbPeer.NAME, 3));
    }

    @Override
    public List<Case> cases(Setup setup) throws Exception {
        List<Case> cases = new ArrayList<>();
        for (Graph graph : Graph.published(setup)) {
            Store store = graph.store(setup, false);
            Lazy<DuckDbPeer> database = new Lazy<>(() -> Graph.load(setup, graph.directed()));
            int start = Graph.source(graph.edges().get()[0]);
            cases.add(Case.of("reach, " + graph.name(), store.rules(REACH, start)::count)
                    .againstBestOf(DuckDbPeer.NAME, () -> Graph.prepared(database.get(), REACH_SQL.formatted(start))));
            if (CLOSED.contains(graph.name())) {
                cases.add(Case.of("closure, " + graph.name(), store.rules(CLOSURE)::count)
                        .againstBestOf(DuckDbPeer.NAME, () -> Graph.prepared(database.get(), CLOSURE_SQL)));
            }
        }
        return cases;
    }
}
