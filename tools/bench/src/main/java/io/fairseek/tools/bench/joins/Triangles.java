package io.fairseek.tools.bench.joins;

import io.fairseek.query.Rules;
import io.fairseek.tools.bench.peer.DuckDbPeer;
import io.fairseek.tools.bench.row.Candidate;
import io.fairseek.tools.bench.row.Case;
import io.fairseek.tools.bench.row.Row;
import io.fairseek.tools.bench.row.Setup;
import io.fairseek.tools.bench.row.Target;
import java.util.ArrayList;
import java.util.List;

/**
 * Row J1: counting triangles. Fairseek reads the symmetric relation that a user would store. The peers are given each
 * edge once, from its lower end, which spares them the comparisons and half of the data.
 */
public final class Triangles implements Row {
    private static final String RULE = "t(a, b, c) :- e(a, b), e(b, c), e(a, c), a < b, b < c.";
    private static final String SQL =
            "SELECT count(*) FROM e ab, e bc, e ac WHERE ab.b = bc.a AND ab.a = ac.a AND bc.b = ac.b";

    @Override
    public String title() {
        return "Triangles";
    }

    @Override
    public List<Target> targets() {
        return List.of(Target.geometricMean(DuckDbPeer.NAME, 5), Target.geometricMean(Adjacency.NAME, 1));
    }

    @Override
    public List<Case> cases(Setup setup) throws Exception {
        List<Graph> graphs = new ArrayList<>(Graph.published(setup));
        graphs.add(Graph.skewed());
        List<Case> cases = new ArrayList<>();
        for (Graph graph : graphs) {
            cases.add(Case.of(graph.name(), graph.store(setup, true).rules(RULE)::count)
                    .againstBestOf(DuckDbPeer.NAME, () -> Graph.prepared(Graph.load(setup, graph.ascending()), SQL))
                    .againstBestOf(
                            Adjacency.NAME,
                            () -> List.of(new Candidate("", new Adjacency(graph.ascending())::triangles))));
        }
        return cases;
    }

    /** Returns the triangles of the generated graph. */
    public static Rules ofSkewedGraph(Setup setup) throws Exception {
        return Graph.skewed().store(setup, true).rules(RULE);
    }
}
