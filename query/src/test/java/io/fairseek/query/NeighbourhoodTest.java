package io.fairseek.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the counts of patterns around one vertex, which go through bit matrices, with nested loops. */
class NeighbourhoodTest {
    private static final int VERTICES = 150;
    private static final List<String> NAMES = List.of("e", "f");

    /** An atom of one of the relations, or with none, the comparison {@code left < right}. */
    private record Goal(int relation, int left, int right) {
        @Override
        public String toString() {
            return relation < 0 ? "v" + left + " < v" + right : NAMES.get(relation) + "(v" + left + ", v" + right + ")";
        }
    }

    private final boolean[][][] edges = new boolean[NAMES.size()][VERTICES][VERTICES];

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(longs = {0, -9000, Long.MIN_VALUE, Long.MAX_VALUE - 70 * (VERTICES - 1)})
    void randomPatternsAgreeWithNestedLoops(long firstKey) {
        Random random = new Random(firstKey);
        store(random, vertex -> firstKey + (firstKey == 0 ? 1 : 70) * vertex);
        try (Store store = Store.open(folder);
                ExecutorService threads = Executors.newCachedThreadPool()) {
            for (int i = 0; i < 12; i++) {
                int variables = i % 4 == 0 ? 5 : 4;
                List<Goal> goals = pattern(random, variables);
                String[] names =
                        IntStream.range(0, variables).mapToObj(v -> "v" + v).toArray(String[]::new);
                String text = "q(" + String.join(", ", names) + ") :- "
                        + goals.stream().map(Goal::toString).collect(Collectors.joining(", "));
                Rules rules = store.rules(text).variableOrder(names);
                long expected = count(goals, new int[variables], 0);
                assertThat(rules.count()).as(text).isEqualTo(expected);
                assertThat(rules.parallel(threads, 3).count()).as(text).isEqualTo(expected);
                assertThat(store.rules(text).count()).as(text).isEqualTo(expected);
            }
        }
    }

    @Test
    void aCliqueReadsEachNodeOnceForEachVertexAndStillYields() {
        long vertices = 70;
        Relations.put(
                folder,
                "e",
                Relations.pairs(),
                LongStream.range(0, vertices * vertices).mapToObj(i -> new long[] {i / vertices, i % vertices}));
        try (Store store = Store.open(folder)) {
            Rules cliques = store.rules("k() :- e(a, b), e(a, c), e(a, d), e(b, c), e(b, d), e(c, d).")
                    .semiring(Semirings.COUNT);
            assertThat(cliques.toList().getFirst().longWeight()).isEqualTo(Math.powExact(vertices, 4));
            assertThat(cliques.observe(work -> assertThat(work.leafSeeks()).isLessThan(5 * vertices * vertices))
                            .toList())
                    .hasSize(1);
            try (FairStream<Tuple> steps = cliques.fairStream()) {
                assertThat(steps.advance(2 * vertices)).isEmpty();
            }
        }
    }

    /** Gives a few vertices more neighbours than one word has bits, and more than a short column holds. */
    private void store(Random random, LongUnaryOperator key) {
        for (int relation = 0; relation < edges.length; relation++) {
            List<long[]> pairs = new ArrayList<>();
            for (int from = 0; from < VERTICES; from++) {
                for (int to = 0; to < VERTICES; to++) {
                    edges[relation][from][to] = random.nextDouble() < (from % 74 <= 1 ? 0.7 : 0.08);
                    if (edges[relation][from][to]) {
                        pairs.add(new long[] {key.applyAsLong(from), key.applyAsLong(to)});
                    }
                }
            }
            Relations.put(folder, NAMES.get(relation), Relations.pairs(), pairs.stream());
        }
    }

    private static List<Goal> pattern(Random random, int variables) {
        List<Goal> goals = new ArrayList<>();
        for (int later = 1; later < variables; later++) {
            goals.add(new Goal(0, 0, later));
            for (int earlier = 0; earlier < later; earlier++) {
                for (int atoms = earlier == 0
                                ? 0
                                : random.nextInt(later == earlier + 1 ? 1 : 0, random.nextInt(5) == 0 ? 3 : 2);
                        atoms > 0;
                        atoms--) {
                    goals.add(eitherWay(random, random.nextInt(NAMES.size()), earlier, later));
                }
                if (random.nextInt(3) == 0) {
                    goals.add(eitherWay(random, -1, earlier, later));
                }
            }
        }
        return goals;
    }

    private static Goal eitherWay(Random random, int relation, int one, int other) {
        return random.nextBoolean() ? new Goal(relation, one, other) : new Goal(relation, other, one);
    }

    private long count(List<Goal> goals, int[] binding, int variable) {
        if (variable == binding.length) {
            return 1;
        }
        long count = 0;
        for (binding[variable] = 0; binding[variable] < VERTICES; binding[variable]++) {
            count += holds(goals, binding, variable) ? count(goals, binding, variable + 1) : 0;
        }
        return count;
    }

    private boolean holds(List<Goal> goals, int[] binding, int variable) {
        for (Goal goal : goals) {
            int left = binding[goal.left];
            int right = binding[goal.right];
            if (Math.max(goal.left, goal.right) == variable
                    && !(goal.relation < 0 ? left < right : edges[goal.relation][left][right])) {
                return false;
            }
        }
        return true;
    }
}
