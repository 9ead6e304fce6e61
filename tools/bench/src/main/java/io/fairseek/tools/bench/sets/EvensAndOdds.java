package io.fairseek.tools.bench.sets;

import io.fairseek.tools.bench.peer.Leapfrog;
import io.fairseek.tools.bench.peer.LucenePeer;
import io.fairseek.tools.bench.peer.RoaringPeer;
import io.fairseek.tools.bench.peer.Strategy;
import io.fairseek.tools.bench.peer.Tree;
import io.fairseek.tools.bench.row.Candidate;
import io.fairseek.tools.bench.row.Case;
import io.fairseek.tools.bench.row.Consume;
import io.fairseek.tools.bench.row.Figure;
import io.fairseek.tools.bench.row.Row;
import io.fairseek.tools.bench.row.Setup;
import io.fairseek.tools.bench.row.Target;
import io.fairseek.tools.bench.row.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** Row S1: the paper's example, where two long sets never meet and a tiny one shows that there is no need to look. */
public final class EvensAndOdds implements Row {
    private static final String FLAT = "flat";
    private static final String UNDER_OR = "under OR";
    private static final String SEEKS = "leaf seeks";

    @Override
    public String title() {
        return "Evens, odds and ends";
    }

    @Override
    public List<Target> targets() {
        return List.of(
                Target.atMost(SEEKS, 64, Unit.NUMBER),
                Target.each(RoaringPeer.NAME, 1).on(FLAT),
                Target.each(LucenePeer.NAME, 1).on(FLAT),
                Target.each(RoaringPeer.NAME, 100).on(UNDER_OR),
                Target.each(LucenePeer.NAME, 10_000).on(UNDER_OR));
    }

    @Override
    public List<Case> cases(Setup setup) throws Exception {
        Corpus corpus = corpus(setup);
        Map<String, int[]> arrays = new HashMap<>();
        Function<String, int[]> array = set ->
                arrays.computeIfAbsent(set, _ -> corpus.sets().mapped(set).toArray());
        List<Case> cases = new ArrayList<>();
        trees().forEach((name, tree) -> {
            for (Consume consume : Consume.values()) {
                Case withPeers = corpus.withLucene(againstRoaring(corpus, name, tree, consume), tree, consume);
                cases.add(withPeers.againstBestOf("unfair leapfrog", () -> {
                    Supplier<Leapfrog> leapfrog = Leapfrog.overArrays(tree, array);
                    return List.of(new Candidate("", () -> leapfrog.get().consume(consume, Long.MAX_VALUE)));
                }));
            }
        });
        return cases;
    }

    @Override
    public List<Figure> figures(Setup setup) throws Exception {
        Corpus corpus = corpus(setup);
        List<Figure> figures = new ArrayList<>();
        trees().forEach((name, tree) -> figures.add(Figure.of(name + ", " + SEEKS, Unit.NUMBER, (double)
                corpus.query(tree).explain().leafSeeks())));
        return figures;
    }

    /** Moving the filter inside the union by hand is what this row asks of the engine, so it is shown as its own peer. */
    private static Case againstRoaring(Corpus corpus, String name, Tree tree, Consume consume) {
        List<Tree> trees = List.of(tree);
        Case asWritten = corpus.ours(name, trees, consume)
                .againstBestOf(RoaringPeer.NAME, () -> corpus.roaring().ways(trees, consume, Strategy.AS_WRITTEN));
        return name.startsWith(FLAT)
                ? asWritten
                : asWritten.againstBestOf(
                        "Roaring, query rewritten", () -> corpus.roaring().ways(trees, consume, Strategy.REWRITTEN));
    }

    private static Map<String, Tree> trees() {
        Tree evens = Tree.set("evens");
        Tree odds = Tree.set("odds");
        Tree ends = Tree.set("ends");
        Map<String, Tree> trees = new LinkedHashMap<>();
        trees.put(FLAT + ": (evens AND odds) AND ends", evens.and(odds).and(ends));
        trees.put(FLAT + ": evens AND (odds AND ends)", evens.and(odds.and(ends)));
        trees.put(FLAT + ": (evens AND ends) AND odds", evens.and(ends).and(odds));
        trees.put(
                UNDER_OR + ": ((evens AND odds) OR few) AND ends",
                evens.and(odds).or(Tree.set("few")).and(ends));
        return trees;
    }

    private static Corpus corpus(Setup setup) throws Exception {
        return Corpus.generated(
                setup,
                "evens-and-odds",
                Map.of(
                        "evens", new Generator.Stride(0, 2),
                        "odds", new Generator.Stride(1, 2),
                        "ends", new Generator.Stride(0, Generator.RANGE),
                        "few", new Generator.Stride(Generator.RANGE / 5, Generator.RANGE / 5)));
    }
}
