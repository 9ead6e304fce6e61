package io.fairseek.tools.bench.sets;

import io.fairseek.tools.bench.peer.RoaringPeer;
import io.fairseek.tools.bench.peer.Tree;
import io.fairseek.tools.bench.row.Case;
import io.fairseek.tools.bench.row.Consume;
import io.fairseek.tools.bench.row.Row;
import io.fairseek.tools.bench.row.Setup;
import io.fairseek.tools.bench.row.Target;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Row S5: ten million keys spread over 200 sets and over 10,000, united, alone and under a small filter. */
public final class WideUnion implements Row {
    private static final double KEYS = 10_000_000;
    private static final String ALONE = "alone";
    private static final String FILTERED = "under the filter";

    @Override
    public String title() {
        return "Unions of 200 and 10,000 sets";
    }

    @Override
    public List<Target> targets() {
        return List.of(
                Target.each(RoaringPeer.NAME, 1).on(ALONE),
                Target.each(RoaringPeer.NAME, 10).on(FILTERED));
    }

    @Override
    public List<Case> cases(Setup setup) throws Exception {
        List<Case> cases = new ArrayList<>();
        for (int width : List.of(200, 10_000)) {
            List<String> names =
                    IntStream.range(0, width).mapToObj(i -> "part " + i).toList();
            Map<String, Generator> sets = new HashMap<>(Map.of("filter", new Generator.Sample(-1, 100)));
            for (String name : names) {
                sets.put(name, new Generator.Uniform(sets.size(), Generator.RANGE, KEYS / width / Generator.RANGE));
            }
            Corpus corpus = Corpus.generated(setup, "union-" + width, sets);
            Tree union = Tree.of(Tree.Operator.OR, names);
            for (Consume consume : Consume.values()) {
                cases.add(corpus.againstRoaring(width + " sets " + ALONE, List.of(union), consume));
                cases.add(corpus.againstRoaring(
                        width + " sets " + FILTERED, List.of(union.and(Tree.set("filter"))), consume));
            }
        }
        return cases;
    }
}
