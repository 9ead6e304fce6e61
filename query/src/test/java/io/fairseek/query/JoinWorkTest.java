package io.fairseek.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fairseek.index.Duplicates;
import io.fairseek.index.RelationSchema;
import io.fairseek.index.WeightType;
import io.fairseek.store.LimitException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds joins to the work that they should take, and compares the fast paths with plain loops on larger graphs. */
class JoinWorkTest {
    private static final String TRIANGLES = "t(a, b, c) :- e(a, b), e(b, c), e(a, c).";
    private static final String ODD_CYCLE = "odd(a) :- e(a, b), e(b, c), e(c, d), e(d, f), e(f, g), e(g, h), e(h, a).";

    @TempDir
    Path folder;

    @Test
    void workOnAHubGrowsLinearlyWherePairwisePlansGrowQuadratically() {
        for (int spokes : new int[] {1000, 10_000, 100_000}) {
            Path own = folder.resolve("hub" + spokes);
            // The hub lies amid its spokes, so that no bound can skip them all.
            Relations.put(
                    own,
                    "e",
                    Relations.pairs().symmetric(),
                    LongStream.range(0, spokes).mapToObj(i -> new long[] {spokes + 1, 2 * i}));
            try (Store store = Store.open(own)) {
                assertThat(store.rules("p(a, b, c) :- e(a, b), e(b, c).").count())
                        .isEqualTo((long) spokes * spokes + spokes);
                for (String order : List.of("a b c", "b c a", "c a b")) {
                    RulesExplanation work = store.rules(TRIANGLES)
                            .variableOrder(order.split(" "))
                            .explain();
                    assertThat(work.leafSeeks() + work.blocks()).isLessThan(20L * spokes);
                }
            }
        }
    }

    @Test
    void cliquesAgreeWithPlainLoopsInEveryEncodingAndOnThreads() {
        List<LongUnaryOperator> spacings = List.of(
                v -> v, v -> v * 37 - 3000, v -> v * 1021, v -> Long.MAX_VALUE - v, v -> v * 0x9E3779B97F4A7C15L);
        Random random = new Random(1);
        int vertices = 300;
        BitSet[] higher = Stream.generate(BitSet::new).limit(vertices).toArray(BitSet[]::new);
        for (int a = 0; a < vertices; a++) {
            for (int b = a + 1; b < vertices; b++) {
                higher[a].set(b, a % 50 == 0 || random.nextDouble() < (a % 3 == 0 ? 0.5 : 0.03));
            }
        }
        List<Long> expected = List.of(cliques(higher, null, 3), cliques(higher, null, 4));
        for (int i = 0; i < spacings.size(); i++) {
            LongUnaryOperator key = spacings.get(i);
            Stream<long[]> edges = edges(vertices, a -> higher[a].stream(), key);
            Relations.put(folder.resolve("g" + i), "e", Relations.pairs().symmetric(), edges);
            try (Store store = Store.open(folder.resolve("g" + i));
                    ExecutorService threads = Executors.newCachedThreadPool()) {
                for (String less : List.of("<", ">")) {
                    Rules three =
                            store.rules("t(a, b, c) :- e(a, b), e(b, c), e(a, c), a < b, b < c.".replace("<", less));
                    Rules four = store.rules(
                            "k(a, b, c, d) :- e(a, b), e(a, c), e(a, d), e(b, c), e(b, d), e(c, d), a < b, b < c, c < d."
                                    .replace("<", less));
                    assertThat(List.of(three.count(), four.count())).isEqualTo(expected);
                    assertThat(List.of(
                                    three.limit(1 << 30).count(),
                                    four.parallel(threads, 3).count()))
                            .isEqualTo(expected);
                }
            }
        }
    }

    @Test
    void trianglesAgreeWithPlainLoopsWhereNeighboursComeInRuns() {
        int vertices = 500;
        BitSet[] higher = Stream.generate(BitSet::new).limit(vertices).toArray(BitSet[]::new);
        for (int a = 0; a < vertices; a++) {
            higher[a].set(a + 1, Math.min(vertices, a + 70 + a % 7));
            higher[a].set(Math.min(vertices, a + 130), Math.min(vertices, a + 330));
        }
        Relations.put(folder, "e", Relations.pairs(), edges(vertices, a -> higher[a].stream(), v -> v - 200));
        try (Store store = Store.open(folder)) {
            assertThat(store.rules(TRIANGLES).count()).isEqualTo(cliques(higher, null, 3));
        }
    }

    @Test
    void aProjectionOfVeryManyRunsInLittleMemoryGivesEachKeyOnce() {
        Stream<long[]> pairs = LongStream.range(0, 60_000).mapToObj(i -> new long[] {i, (i % 9001) << 32});
        Relations.put(folder, "e", Relations.pairs(), pairs);
        try (Store store = Store.open(folder)) {
            Rules targets =
                    store.rules("p(b) :- e(a, b).").variableOrder("a", "b").memory(4096);
            assertThat(targets.toList().stream()
                            .mapToLong(tuple -> tuple.getLong(0))
                            .sorted())
                    .containsExactlyElementsOf(
                            LongStream.range(0, 9001).map(i -> i << 32).boxed().toList());
        }
    }

    @Test
    void aNegativeCycleIsFoundLongBeforeTheEndOfWhatItReaches() {
        Stream<long[]> path = LongStream.range(1, 30_000).mapToObj(from -> new long[] {from, from + 1, 1});
        RelationSchema weighted = Relations.pairs().weighted(WeightType.INT, Duplicates.REFUSE);
        Relations.put(folder, "w", weighted, Stream.concat(path, Stream.of(new long[] {2, 1, -2})));
        try (Store store = Store.open(folder)) {
            AtomicLong seeks = new AtomicLong();
            Rules distances = store.rules("d(1). d(y) :- d(x), w(x, y).").semiring(Semirings.MIN_PLUS);
            assertThatThrownBy(distances.observe(work -> seeks.set(work.leafSeeks()))::count)
                    .hasMessageContaining("negative cycle");
            assertThat(seeks.get()).isBetween(1L, 100L);
        }
    }

    @Test
    void countingDoesNotListTheLastVariableAndSumsArePushedInside() {
        putBipartite(200);
        try (Store store = Store.open(folder)) {
            assertThat(store.rules("p(a, b) :- e(a, b).").explain().blocks()).isEqualTo(1);
            AtomicLong seeks = new AtomicLong();
            Rules walks = store.rules("walks() :- e(a, b), e(b, c), e(c, d), e(d, f), e(f, g), e(g, h).")
                    .semiring(Semirings.COUNT)
                    .observe(work -> seeks.set(work.leafSeeks()));
            assertThat(Relations.lines(walks)).containsExactly("200000000000000");
            assertThat(seeks.get()).isLessThan(6 * 2 * 20_000);
        }
    }

    @Test
    void aVariableThatOnlyHasToExistStopsAtItsFirstWitness() {
        putBipartite(200);
        try (Store store = Store.open(folder)) {
            assertThat(store.rules("p(a) :- e(a, b), e(b, c), c != a.")
                            .explain()
                            .leafSeeks())
                    .isLessThan(10 * 200);
        }
    }

    @Test
    void aJoinThatFindsNothingStopsWhenToldAndStarvesNoOther() {
        putBipartite(400);
        try (Store store = Store.open(folder);
                ExecutorService threads = Executors.newCachedThreadPool()) {
            Rules endless = store.rules(ODD_CYCLE);
            AtomicInteger polls = new AtomicInteger();
            assertThatThrownBy(endless.cancelWhen(() -> polls.incrementAndGet() > 200)::count)
                    .hasMessageContaining("cancelled");
            assertThatThrownBy(endless.parallel(threads, 2).timeout(Duration.ofMillis(30))::count)
                    .isInstanceOf(LimitException.class)
                    .hasMessageContaining("time limit");
            Thread.currentThread().interrupt();
            assertThatThrownBy(endless::toList).hasMessageContaining("interrupted");
            assertThat(Thread.interrupted()).isTrue();

            assertThat(Relations.lines(
                            store.rules(ODD_CYCLE + "odd(a) :- e(0, a), a < 2.").limit(1)))
                    .containsExactly("1");
            try (FairStream<Tuple> both = FairStream.union(List.of(
                    endless.fairStream(), store.rules("q(a) :- e(0, a), a < 4.").fairStream()))) {
                assertThat(both.map(tuple -> tuple.getLong(0)).advance(20)).containsExactly(1L, 3L);
            }
        }
    }

    @Test
    void aRoundCostsOnlyAsMuchAsItsNewFacts() {
        int length = 20_000;
        Relations.put(
                folder, "e", Relations.pairs(), LongStream.range(0, length).mapToObj(i -> new long[] {i, i + 1}));
        try (Store store = Store.open(folder)) {
            for (String rule :
                    List.of("r(0). r(y) :- e(x, y), r(x).", "r(20000). s(x) :- e(x, y), r(y). r(x) :- s(x).")) {
                assertThat(store.rules(rule).count()).isEqualTo(length + 1);
                assertThat(store.rules(rule).explain().leafSeeks()).isLessThan(20L * length);
            }
        }
    }

    @Test
    void aClosureOfManyChunksEqualsASearchFromEachVertexInAnyMemory() {
        int vertices = 500;
        Random random = new Random(2);
        int[][] targets = Stream.generate(
                        () -> random.ints(random.nextInt(4), 0, vertices).toArray())
                .limit(vertices)
                .toArray(int[][]::new);
        Relations.put(folder, "e", Relations.pairs(), edges(vertices, from -> IntStream.of(targets[from]), v -> v));
        BitSet expected = new BitSet();
        for (int from = 0; from < vertices; from++) {
            markReached(targets, from, from * vertices, expected);
        }
        assertThat(expected.cardinality()).isGreaterThan(1 << 16);
        try (Store store = Store.open(folder)) {
            for (long memory : new long[] {1 << 16, 3 << 19, 1 << 26}) {
                BitSet found = new BitSet();
                Rules closure = store.rules("t(x, y) :- e(x, y). t(x, z) :- t(x, y), e(y, z).")
                        .memory(memory);
                closure.forEach(tuple -> found.flip((int) (tuple.getLong(0) * vertices + tuple.getLong(1))));
                assertThat(found.equals(expected)).as("in %d bytes", memory).isTrue();
            }
        }
    }

    @Test
    void recursionAndProjectionGiveTheSameInLittleMemoryAndOnThreads() throws IOException {
        int vertices = 160;
        Stream<long[]> ring = LongStream.range(0, vertices).mapToObj(i ->
                new long[] {(i * 7919) << 20, ((i + 1) % vertices * 7919) << 20, 2});
        Relations.put(folder.resolve("store"), "e", Relations.pairs().weighted(WeightType.INT, Duplicates.SUM), ring);
        Path spills = Files.createDirectory(folder.resolve("spills"));
        try (Store store = Store.open(folder.resolve("store"));
                ExecutorService threads = Executors.newCachedThreadPool()) {
            for (String step : List.of(
                    "t(x, y), e(y, z)",
                    "e(x, y), t(y, z)",
                    "t(x, y), t(y, z), y < 40000000000. t(x, z) :- t(x, y), e(y, z)")) {
                Rules closure = store.rules("t(x, y) :- e(x, y). t(x, z) :- " + step + ".")
                        .spillTo(spills);
                for (Rules rules : List.of(closure, closure.memory(4096), closure.parallel(threads, 2))) {
                    assertThat(rules.count()).isEqualTo((long) vertices * vertices);
                    AtomicLong total = new AtomicLong();
                    rules.semiring(Semirings.MIN_PLUS).forEach(tuple -> total.addAndGet(tuple.longWeight()));
                    assertThat(total.get()).isEqualTo((long) vertices * vertices * (vertices + 1));
                }
            }
        }
        assertThat(spills).isEmptyDirectory();
    }

    private static Stream<long[]> edges(int vertices, IntFunction<IntStream> targets, LongUnaryOperator key) {
        return IntStream.range(0, vertices)
                .boxed()
                .flatMap(from ->
                        targets.apply(from).mapToObj(to -> new long[] {key.applyAsLong(from), key.applyAsLong(to)}));
    }

    private static void markReached(int[][] targets, int vertex, int row, BitSet reached) {
        for (int target : targets[vertex]) {
            if (!reached.get(row + target)) {
                reached.set(row + target);
                markReached(targets, target, row, reached);
            }
        }
    }

    private void putBipartite(int vertices) {
        Relations.put(
                folder,
                "e",
                Relations.pairs(),
                LongStream.range(0, (long) vertices * vertices)
                        .mapToObj(i -> new long[] {i / vertices, i % vertices})
                        .filter(edge -> (edge[0] + edge[1]) % 2 == 1));
    }

    private static long cliques(BitSet[] higher, @Nullable BitSet candidates, int size) {
        IntStream vertices = candidates == null ? IntStream.range(0, higher.length) : candidates.stream();
        return size == 1
                ? vertices.count()
                : vertices.mapToLong(vertex -> {
                            BitSet common = (BitSet) higher[vertex].clone();
                            common.and(candidates == null ? common : candidates);
                            return cliques(higher, common, size - 1);
                        })
                        .sum();
    }
}
