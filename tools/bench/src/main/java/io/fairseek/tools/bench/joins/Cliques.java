package io.fairseek.tools.bench.joins;

import io.fairseek.tools.bench.peer.DuckDbPeer;
import io.fairseek.tools.bench.row.Case;
import io.fairseek.tools.bench.row.Lazy;
import io.fairseek.tools.bench.row.Row;
import io.fairseek.tools.bench.row.Setup;
import io.fairseek.tools.bench.row.Target;
import java.util.ArrayList;
import java.util.List;

/** Row J2: counting 4-cliques. As for triangles, DuckDB is given each edge once, from its lower end. */
public final class Cliques implements Row {
    private static final String RULE =
            "k(a, b, c, d) :- e(a, b), e(a, c), e(a, d), e(b, c), e(b, d), e(c, d), a < b, b < c, c < d.";

    /** The pattern as one query. It is how most would write it, but not DuckDB's best, so no target is set against it. */
    private static final String AS_WRITTEN = "DuckDB as one six-way join";

    /** On a graph with more edges than this, that query takes from half a minute up. */
    private static final int FEW_EDGES = 50_000;

    private static final String SIX_WAY = """
            SELECT count(*) FROM e ab, e ac, e ad, e bc, e bd, e cd
            WHERE ab.a = ac.a AND ab.a = ad.a AND ab.b = bc.a AND ab.b = bd.a
              AND ac.b = bc.b AND ac.b = cd.a AND ad.b = bd.b AND ad.b = cd.b""";

    /** Two triangles on one edge, whose tips are neighbours. */
    private static final String FROM_TRIANGLES = """
            WITH t AS MATERIALIZED (
              SELECT ab.a, ab.b, bc.b AS c FROM e ab, e bc, e ac WHERE ab.b = bc.a AND ab.a = ac.a AND bc.b = ac.b)
            SELECT count(*) FROM (SELECT x.c, y.c AS d FROM t x JOIN t y ON x.a = y.a AND x.b = y.b AND x.c < y.c) tips
            SEMI JOIN e ON e.a = tips.c AND e.b = tips.d""";

    @Override
    public String title() {
        return "4-cliques";
    }

    @Override
    public List<Target> targets() {
        return List.of(Target.geometricMean(DuckDbPeer.NAME, 30));
    }

    @Override
    public List<Case> cases(Setup setup) throws Exception {
        List<Case> cases = new ArrayList<>();
        for (Graph graph : Graph.published(setup)) {
            Lazy<DuckDbPeer> database = new Lazy<>(() -> Graph.load(setup, graph.ascending()));
            Case counting = Case.of(graph.name(), graph.store(setup, true).rules(RULE)::count)
                    .againstBestOf(DuckDbPeer.NAME, () -> Graph.prepared(database.get(), FROM_TRIANGLES));
            boolean isTooSlow = setup.isQuick() && graph.edges().get().length > FEW_EDGES;
            cases.add(
                    isTooSlow
                            ? counting
                            : counting.againstBestOf(AS_WRITTEN, () -> Graph.prepared(database.get(), SIX_WAY)));
        }
        return cases;
    }
}
