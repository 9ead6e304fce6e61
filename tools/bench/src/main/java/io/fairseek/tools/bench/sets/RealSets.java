package io.fairseek.tools.bench.sets;

import io.fairseek.tools.bench.peer.RoaringPeer;
import io.fairseek.tools.bench.peer.Tree;
import io.fairseek.tools.bench.peer.Tree.Operator;
import io.fairseek.tools.bench.row.Case;
import io.fairseek.tools.bench.row.Consume;
import io.fairseek.tools.bench.row.Row;
import io.fairseek.tools.bench.row.Setup;
import io.fairseek.tools.bench.row.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Row S4: the real sets that Roaring is usually measured on. A case is all of an archive's pairs, or all its trees. */
public final class RealSets implements Row {
    private static final int TREES = 200;
    private static final int LEAVES = 5;
    private static final List<Operator> OPERATORS = List.of(Operator.values());

    @Override
    public String title() {
        return "Real sets: pairs and five-leaf trees";
    }

    @Override
    public List<Target> targets() {
        return List.of(
                Target.geometricMean(RoaringPeer.NAME, 1).on("pairs"),
                Target.geometricMean(RoaringPeer.NAME, 1.5).on("trees"));
    }

    @Override
    public List<Case> cases(Setup setup) throws Exception {
        List<Case> cases = new ArrayList<>();
        Corpus.real(setup).forEach((archive, corpus) -> {
            List<String> names = corpus.sets().names();
            RandomGenerator random = new SplittableRandom(4);
            List<Tree> trees = Stream.generate(() -> randomTree(random, names, LEAVES))
                    .limit(TREES)
                    .toList();
            for (Consume consume : Consume.values()) {
                for (Operator operator : OPERATORS) {
                    cases.add(corpus.againstRoaring(archive + " pairs " + operator, pairs(operator, names), consume));
                }
                cases.add(corpus.againstRoaring(archive + " trees", trees, consume));
            }
        });
        return cases;
    }

    /** Returns a tree of any shape, with any operators. */
    static Tree randomTree(RandomGenerator random, List<String> names, int leaves) {
        if (leaves == 1) {
            return Tree.set(names.get(random.nextInt(names.size())));
        }
        int left = random.nextInt(1, leaves);
        Operator operator = OPERATORS.get(random.nextInt(OPERATORS.size()));
        return new Tree.Branch(
                operator, List.of(randomTree(random, names, left), randomTree(random, names, leaves - left)));
    }

    private static List<Tree> pairs(Operator operator, List<String> names) {
        return IntStream.range(1, names.size())
                .mapToObj(i -> Tree.of(operator, names.subList(i - 1, i + 1)))
                .toList();
    }
}
