package io.fairseek.tools.bench.sets;

import io.fairseek.tools.bench.peer.LucenePeer;
import io.fairseek.tools.bench.peer.RoaringPeer;
import io.fairseek.tools.bench.peer.Strategy;
import io.fairseek.tools.bench.peer.Tree;
import io.fairseek.tools.bench.row.Case;
import io.fairseek.tools.bench.row.Consume;
import io.fairseek.tools.bench.row.Row;
import io.fairseek.tools.bench.row.Setup;
import io.fairseek.tools.bench.row.Target;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Row S6: queries that need little of their input, because one set is small or few results are wanted. */
public final class Selective implements Row {
    private static final int FIRST = 10;

    @Override
    public String title() {
        return "1,000 keys against 10 million; first 10";
    }

    @Override
    public List<Target> targets() {
        return List.of(Target.each(RoaringPeer.NAME, 1), Target.each(LucenePeer.NAME, 1));
    }

    @Override
    public List<Case> cases(Setup setup) throws Exception {
        Corpus skewed = Corpus.generated(
                setup,
                "skewed",
                Map.of(
                        "small",
                        new Generator.Sample(1, 1000),
                        "large",
                        new Generator.Uniform(2, Generator.RANGE, 1 / 3.0)));
        Corpus manyWay = ManyWay.corpus(setup);
        return Stream.concat(
                        Stream.of(Consume.values()).map(consume -> smallAgainstLarge(skewed, consume)),
                        ManyWay.DENSITIES.stream().map(density -> firstResults(manyWay, density)))
                .toList();
    }

    private static Case smallAgainstLarge(Corpus corpus, Consume consume) {
        Tree both = Tree.set("small").and(Tree.set("large"));
        Case started = corpus.ours("1,000 against 10 million", List.of(both), consume)
                .againstBestOf(
                        RoaringPeer.NAME,
                        () -> Stream.concat(
                                        corpus.roaring().ways(List.of(both), consume, Strategy.AS_WRITTEN).stream(),
                                        corpus.roaring().lookingUp("small", "large", consume).stream())
                                .toList());
        return corpus.withLucene(started, both, consume);
    }

    private static Case firstResults(Corpus corpus, String density) {
        Tree tree = ManyWay.tree(ManyWay.names(density));
        return Case.of(
                        "first 10 of the tree at " + density + "%",
                        Consume.READ.ours(List.of(corpus.query(tree).limit(FIRST))))
                .againstBestOf(RoaringPeer.NAME, () -> corpus.roaring().first(tree, FIRST, Generator.RANGE))
                .againstBestOf(
                        LucenePeer.NAME,
                        () -> corpus.lucene().first(corpus.lucene().translate(tree), FIRST));
    }
}
