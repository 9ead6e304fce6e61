package io.fairseek.tools.bench.sets;

import io.fairseek.tools.bench.peer.LucenePeer;
import io.fairseek.tools.bench.peer.RoaringPeer;
import io.fairseek.tools.bench.peer.Tree;
import io.fairseek.tools.bench.row.Case;
import io.fairseek.tools.bench.row.Consume;
import io.fairseek.tools.bench.row.Row;
import io.fairseek.tools.bench.row.Setup;
import io.fairseek.tools.bench.row.Target;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Row S3: intersections of four and of eight sets, and a tree of five, from dense to sparse. */
public final class ManyWay implements Row {
    /** The densities, in percent. */
    static final List<String> DENSITIES = List.of("50", "10", "1", "0.1", "0.01");

    private static final int SETS = 8;

    @Override
    public String title() {
        return "4- and 8-way AND, and a tree";
    }

    @Override
    public List<Target> targets() {
        return List.of(
                Target.geometricMean(RoaringPeer.NAME, 2),
                Target.geometricMean(LucenePeer.NAME, 5),
                Target.each(RoaringPeer.NAME, 0.9),
                Target.each(LucenePeer.NAME, 0.9));
    }

    @Override
    public List<Case> cases(Setup setup) throws Exception {
        Corpus corpus = corpus(setup);
        Map<String, Tree> trees = new LinkedHashMap<>();
        for (String density : DENSITIES) {
            trees.put(
                    "4-way at " + density + "%",
                    Tree.of(Tree.Operator.AND, names(density).subList(0, 4)));
            trees.put("8-way at " + density + "%", Tree.of(Tree.Operator.AND, names(density)));
            trees.put("tree at " + density + "%", tree(names(density)));
        }
        List<String> mixed = IntStream.range(0, SETS)
                .mapToObj(i -> names(DENSITIES.get(i % DENSITIES.size())).get(i))
                .toList();
        trees.put("4-way mixed", Tree.of(Tree.Operator.AND, mixed.subList(0, 4)));
        trees.put("8-way mixed", Tree.of(Tree.Operator.AND, mixed));
        trees.put("tree mixed", tree(mixed));
        List<Case> cases = new ArrayList<>();
        trees.forEach((name, tree) -> {
            for (Consume consume : Consume.values()) {
                cases.add(corpus.withLucene(corpus.againstRoaring(name, List.of(tree), consume), tree, consume));
            }
        });
        return cases;
    }

    /** Returns {@code (a OR b) AND (c OR d) EXCEPT e} over the first five of {@code names}. */
    static Tree tree(List<String> names) {
        return Tree.of(Tree.Operator.OR, names.subList(0, 2))
                .and(Tree.of(Tree.Operator.OR, names.subList(2, 4)))
                .except(Tree.set(names.get(4)));
    }

    static List<String> names(String density) {
        return IntStream.range(0, SETS).mapToObj(i -> density + "% " + i).toList();
    }

    static Corpus corpus(Setup setup) throws Exception {
        Map<String, Generator> sets = new HashMap<>();
        for (String density : DENSITIES) {
            for (String name : names(density)) {
                sets.put(name, new Generator.Uniform(sets.size(), Generator.RANGE, Double.parseDouble(density) / 100));
            }
        }
        return Corpus.generated(setup, "many-way", sets);
    }
}
