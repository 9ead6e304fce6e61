package io.fairseek.tools.bench.sets;

import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.query.Query;
import io.fairseek.tools.bench.peer.Strategy;
import io.fairseek.tools.bench.peer.Tree;
import io.fairseek.tools.bench.row.Candidate;
import io.fairseek.tools.bench.row.Consume;
import io.fairseek.tools.bench.row.Setup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PeersTest {
    private static final long RANGE = 200_000;

    @Test
    void everyWayOfEveryPeerAgreesWithFairseekOnRandomTrees(@TempDir Path folder) throws Exception {
        Map<String, Generator> sets = new HashMap<>();
        for (double density : List.of(0.5, 0.2, 0.03, 0.01, 0.0001)) {
            sets.put("at " + density, new Generator.Uniform(sets.size(), RANGE, density));
        }
        try (Setup setup = new Setup(folder, folder, folder, true)) {
            Corpus corpus = Corpus.generated(setup, "sets", sets);
            RandomGenerator random = new SplittableRandom(1);
            for (int i = 0; i < 40; i++) {
                assertAgreement(
                        corpus, RealSets.randomTree(random, corpus.sets().names(), random.nextInt(2, 7)));
            }
        }
    }

    private static void assertAgreement(Corpus corpus, Tree tree) throws Exception {
        Query query = corpus.query(tree);
        long sum = Arrays.stream(query.toArray()).sum();
        for (Consume consume : Consume.values()) {
            List<Candidate> ways = new ArrayList<>(consume.ours(List.of(query)));
            ways.addAll(corpus.roaring().ways(List.of(tree), consume, EnumSet.allOf(Strategy.class)));
            ways.addAll(corpus.lucene().ways(corpus.lucene().translate(tree), consume));
            assertAll(ways, tree, consume == Consume.COUNT ? query.count() : sum);
        }
        assertAll(
                corpus.roaring().first(tree, 10, RANGE),
                tree,
                Arrays.stream(query.first(10)).sum());
    }

    private static void assertAll(List<Candidate> ways, Tree tree, long expected) throws Exception {
        for (Candidate way : ways) {
            assertThat(way.work().run()).as("%s on %s", way.name(), tree).isEqualTo(expected);
        }
    }
}
