package io.fairseek.query;

import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.store.Seek;
import io.fairseek.store.column.ColumnSeek;
import io.fairseek.testdata.KeySets;
import io.fairseek.testdata.LawChecker;
import io.fairseek.testdata.Model;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.roaringbitmap.longlong.Roaring64Bitmap;

/** Random trees against the naive model. The build runs these with the vector kernels and again without. */
@Tag("kernels")
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class CursorTreeTest {
    @Property(seed = "11", tries = 1000)
    void treesOverATinyDomainKeepTheLawsInBothGears(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<long[]> sets = Stream.generate(() -> KeySets.tiny(random)).limit(5).toList();
        Model model = Model.random(random, sets, 4);
        try (Trees trees = new Trees(sets, false)) {
            Supplier<Seek> checked = () -> Trees.checked(model, i -> anyLeaf(random, trees, sets, i));
            assertThat(seekOneByOne(checked.get())).as("%s", model).isEqualTo(model.members());
            assertConsumersAgree(random, model, checked);
            assertConsumersAgree(random, model, () -> trees.plain(model));
        }
    }

    @Property(seed = "12", tries = 16)
    void treesOverEveryEncodingKeepTheLawsInBothGears(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<long[]> sets =
                Stream.generate(() -> KeySets.mixed(random)).limit(4).toList();
        try (Trees trees = new Trees(sets, random.nextBoolean())) {
            for (int depth = 1; depth <= 3; depth++) {
                Model model = Model.random(random, sets, depth);
                assertConsumersAgree(random, model, () -> Trees.checked(model, trees::column));
                assertConsumersAgree(random, model, () -> trees.plain(model));
                assertThat(Query.of(Trees.checked(model, i -> anyLeaf(random, trees, sets, i)))
                                .count())
                        .isEqualTo(model.members().length);
                jumpAbout(random, model, Trees.checked(model, trees::column));
            }
        }
    }

    @Property(seed = "13", tries = 60)
    void pairsOfColumnsAreCountedFromAnyKey(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<long[]> sets = List.of(KeySets.mixed(random), KeySets.mixed(random));
        long first = random.nextBoolean() ? Long.MIN_VALUE : near(random, sets.getFirst());
        long left = LongStream.of(sets.get(0)).filter(key -> key >= first).count();
        long right = LongStream.of(sets.get(1)).filter(key -> key >= first).count();
        long shared = LongStream.of(sets.get(0))
                .filter(key -> key >= first && Arrays.binarySearch(sets.get(1), key) >= 0)
                .count();
        try (Trees trees = new Trees(sets, random.nextBoolean())) {
            assertThat(Stream.of(
                                    Cursors.intersect(trees.column(0), trees.column(1)),
                                    Cursors.union(trees.column(0), trees.column(1)),
                                    Cursors.xor(trees.column(0), trees.column(1)),
                                    Cursors.except(trees.column(0), trees.column(1)))
                            .map(pair -> Query.of(pair).from(first).count()))
                    .containsExactly(shared, left + right - shared, left + right - 2 * shared, left - shared);
        }
    }

    @Property(seed = "16", tries = 24)
    void longStretchesOfOneDensityAgreeWithTheModel(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long start = List.of(Long.MIN_VALUE, -3L << 16, Long.MAX_VALUE - (20L << 16) + 1)
                .get(random.nextInt(3));
        List<long[]> sets = Stream.of(0.08, 0.08, 0.004, 0.004, 3e-4, 3e-4, 2e-5)
                .map(density -> {
                    long gap = random.nextInt(40);
                    return LongStream.of(KeySets.uniform(random, 20 << 16, density))
                            .filter(key -> key >>> 16 != gap)
                            .map(key -> start + key)
                            .toArray();
                })
                .toList();
        try (Trees trees = new Trees(sets, false)) {
            long first = near(random, sets.getFirst());
            for (int i = 1; i < sets.size(); i++) {
                for (int other : new int[] {0, i - 1}) {
                    long[] large = sets.get(other);
                    assertThat(Query.of(Cursors.intersect(trees.column(i), trees.column(other)))
                                    .from(first)
                                    .count())
                            .isEqualTo(LongStream.of(sets.get(i))
                                    .filter(key -> key >= first && Arrays.binarySearch(large, key) >= 0)
                                    .count());
                }
            }
            Model model = Model.random(random, sets, 2);
            assertConsumersAgree(random, model, () -> trees.plain(model));
        }
    }

    @Property(seed = "15", tries = 6)
    void aUnionOfOverAThousandKeepsTheLawsWhilePaintingAhead(@ForAll long seed, @ForAll boolean atTheEnd) {
        SplittableRandom random = new SplittableRandom(seed);
        long range = 11 << 16;
        long start = atTheEnd ? Long.MAX_VALUE - range + 1 : -range / 2;
        List<long[]> sets = DoubleStream.concat(DoubleStream.of(0.2, 0.07), DoubleStream.generate(() -> 2e-5))
                .limit(1100)
                .mapToObj(density -> LongStream.of(KeySets.uniform(random, range, density))
                        .filter(key -> density < 0.1 || key / 50_000 % 7 != 6)
                        .map(key -> start + key)
                        .toArray())
                .toList();
        long[] all = KeySets.ascending(
                sets.stream().skip(1).flatMapToLong(LongStream::of).toArray());
        long shared = LongStream.of(all)
                .filter(key -> Arrays.binarySearch(sets.getFirst(), key) >= 0)
                .count();
        try (Trees trees = new Trees(sets, false)) {
            Supplier<Seek> union = () -> new LawChecker(
                    Cursors.union(IntStream.range(1, sets.size())
                            .mapToObj(trees::column)
                            .toArray(Seek[]::new)),
                    all);
            assertThat(Arrays.mismatch(Query.of(union.get()).toArray(), all)).isEqualTo(-1);
            assertThat(Query.of(Cursors.intersect(trees.column(0), union.get())).count())
                    .isEqualTo(shared);
            assertThat(Query.of(Cursors.except(trees.column(0), union.get())).count())
                    .isEqualTo(sets.getFirst().length - shared);

            long[] few =
                    LongStream.range(0, 300).map(i -> start + i * (range / 300)).toArray();
            assertThat(Query.of(Cursors.intersect(Cursors.of(few), union.get())).toArray())
                    .isEqualTo(LongStream.of(few)
                            .filter(key -> Arrays.binarySearch(all, key) >= 0)
                            .toArray());
            assertThat(Query.of(union.get()).first(50)).isEqualTo(Arrays.copyOf(all, 50));
        }
    }

    @Property(seed = "14", tries = 100)
    void aColumnKnowsTheRankOfEveryKey(@ForAll long seed, @ForAll boolean ranked) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] keys = random.nextBoolean()
                ? KeySets.mixed(random)
                : KeySets.uniform(random, 1L << random.nextInt(4, 19), Math.scalb(1.0, -random.nextInt(9)) * 0.99);
        try (Trees trees = new Trees(List.of(keys), ranked)) {
            ColumnSeek column = trees.column(0);
            assertThat(column.size()).isEqualTo(keys.length);
            for (int rank = 0; rank < keys.length; rank += 1 + random.nextInt(1 << random.nextInt(10))) {
                column.seek(rank == 0 ? Long.MIN_VALUE : keys[rank - 1] + 1);
                assertThat(new long[] {column.key(), column.rank()}).containsExactly(keys[rank], rank);
            }
        }
    }

    private static void assertConsumersAgree(SplittableRandom random, Model model, Supplier<Seek> trees) {
        long first = near(random, model.members());
        long[] rest = model.from(first);
        int limit = random.nextInt(1 << random.nextInt(1, 14));
        long[] prefix = Arrays.copyOf(rest, Math.min(limit, rest.length));
        assertThat(Arrays.mismatch(Query.of(trees.get()).toArray(), model.members()))
                .as("first wrong index in %s", model)
                .isEqualTo(-1);
        assertThat(Query.of(trees.get()).count()).as("%s", model).isEqualTo(model.members().length);
        assertThat(Query.of(trees.get()).from(first).exists()).isEqualTo(rest.length > 0);
        assertThat(Query.of(trees.get()).from(first).limit(limit).count()).isEqualTo(prefix.length);
        assertThat(Arrays.mismatch(Query.of(trees.get()).from(first).first(limit), prefix))
                .isEqualTo(-1);
    }

    /** The paper's driver: no blocks, only seeks. */
    private static long[] seekOneByOne(Seek cursor) {
        LongStream.Builder keys = LongStream.builder();
        while (!cursor.isDone()) {
            if (cursor.isFound()) {
                keys.add(cursor.key());
                cursor.seekPast(cursor.key());
            } else {
                cursor.seek(cursor.key());
            }
        }
        return keys.build().toArray();
    }

    /** Seeks forwards, backwards and in place, leaving the judging to the law checker. */
    private static void jumpAbout(SplittableRandom random, Model model, Seek cursor) {
        long[] targets = LongStream.generate(() -> near(random, model.members()))
                .limit(300)
                .sorted()
                .toArray();
        for (int i = 0; i < targets.length; i++) {
            cursor.seek(targets[i]);
            cursor.seek(targets[random.nextInt(i + 1)]);
        }
        cursor.seekPast(Long.MAX_VALUE);
        assertThat(cursor.position()).isEqualTo(Seek.Position.DONE);
    }

    private static long near(SplittableRandom random, long[] keys) {
        return keys.length == 0 ? 0 : keys[random.nextInt(keys.length)] + random.nextInt(-1, 2);
    }

    private static Seek anyLeaf(SplittableRandom random, Trees trees, List<long[]> sets, int index) {
        long[] keys = sets.get(index);
        return switch (random.nextInt(5)) {
            case 0 -> Cursors.of(keys);
            case 1 -> Cursors.of(Roaring64Bitmap.bitmapOf(keys));
            case 2 -> new Hesitant(keys);
            default -> trees.column(index);
        };
    }

    /** A user's cursor that uses its right to answer with a bound whenever the target is not itself a member. */
    private static final class Hesitant extends Seek {
        private final long[] keys;

        Hesitant(long[] keys) {
            this.keys = keys;
        }

        @Override
        protected void advance(long target) {
            int index = Arrays.binarySearch(keys, target);
            if (index >= 0) {
                found(target);
            } else if (-index - 1 < keys.length) {
                bound(keys[-index - 1]);
            } else {
                done();
            }
        }
    }
}
