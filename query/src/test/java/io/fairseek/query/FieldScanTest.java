package io.fairseek.query;

import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.KeyType;
import io.fairseek.index.TableSchema;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.index.write.TableBuilder;
import io.fairseek.store.Seek;
import io.fairseek.testdata.KeySets;
import io.fairseek.testdata.LawChecker;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The one cursor that stands for a wide range or a long list: it keeps the laws, and never looks ahead. */
@Tag("kernels")
class FieldScanTest {
    private static final int ROWS = 200_000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void keepsTheLawsInEveryBlockOperation(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] keys = switch (seed % 3) {
            case 0 -> LongStream.range(-70_001, 70_003).toArray();
            case 1 -> KeySets.uniform(random, 150_000, 0.6);
            default ->
                KeySets.ascending(LongStream.concat(
                                LongStream.of(KeySets.mixed(random)).limit(80_000),
                                LongStream.rangeClosed(Long.MAX_VALUE - 5000, Long.MAX_VALUE))
                        .toArray());
        };
        int distinct = seed % 2 == 0 ? 5000 : 200;
        int[][] values = new int[keys.length][];
        Arrays.setAll(values, row -> {
            boolean clustered = row > keys.length / 2;
            int least = clustered ? (int) ((long) row * distinct / keys.length) : random.nextInt(distinct);
            int count = !clustered && random.nextInt(9) == 0 ? 0 : seed == 4 ? 2 : 1;
            return IntStream.range(least, least + count).toArray();
        });
        build(keys, row -> values[row]);
        try (Store store = Store.open(folder)) {
            for (int step : new int[] {1, 1, 3}) {
                int low = random.nextInt(distinct / 2);
                int high = low + distinct / 4 + random.nextInt(distinct / 4);
                List<Integer> wanted = IntStream.rangeClosed(low, high)
                        .filter(value -> value % step == 0)
                        .boxed()
                        .toList();
                long[] members = IntStream.range(0, keys.length)
                        .filter(row -> IntStream.of(values[row])
                                .anyMatch(value -> value >= low && value <= high && value % step == 0))
                        .mapToLong(row -> keys[row])
                        .toArray();
                Query query = store.query(Filter.field("x").in(wanted));
                assertThat(query.explain().toString()).contains("scan x IN");
                checkEveryOperation(() -> new LawChecker(query.cursor(), members), members, keys, random);
            }
        }
    }

    @Test
    void underASelectiveFilterARangeTestsOnlyTheCandidates() {
        build(LongStream.range(0, ROWS).toArray(), row -> new int[] {row * 7919 % 10_007});
        try (Store store = Store.open(folder)) {
            Filter few = Filter.keys(5, 70_000, 140_000, 199_999);
            for (Filter range : List.of(
                    Filter.field("x").between(100, 400), Filter.field("x").between(100, 9000))) {
                Explanation work = store.query(range.and(few)).explain();
                assertThat(work.toString()).contains("scan x BETWEEN");
                assertThat(work.leafSeeks()).isLessThanOrEqualTo(10);
                assertThat(work.blocks()).isLessThanOrEqualTo(2);
            }
        }
    }

    @Test
    void aSeekTestsOneKeyAndSkipsTheZonesThatCannotMatch() {
        build(LongStream.range(0, ROWS).toArray(), row -> new int[] {row});
        try (Store store = Store.open(folder)) {
            Seek late = store.query("x >= 199000").cursor();
            late.seek(0);
            assertThat(late.position()).isEqualTo(Seek.Position.BOUND);
            assertThat(late.key()).isBetween(100_000L, 150_000L);
            late.seek(198_000);
            assertThat(late.key()).isEqualTo(198_001);
        }
    }

    private static void checkEveryOperation(
            Supplier<Seek> cursors, long[] members, long[] keys, SplittableRandom random) {
        assertThat(Arrays.mismatch(Query.of(cursors.get()).toArray(), members)).isEqualTo(-1);
        int skipped = random.nextInt(members.length);
        assertThat(Query.of(cursors.get()).from(members[skipped]).count()).isEqualTo(members.length - skipped);
        for (int gap : new int[] {2, 500}) {
            long[] others = KeySets.ascending(LongStream.of(keys)
                    .filter(_ -> random.nextInt(gap) == 0)
                    .map(key -> key - random.nextInt(2))
                    .toArray());
            long shared = LongStream.of(others)
                    .filter(key -> Arrays.binarySearch(members, key) >= 0)
                    .count();
            assertThat(Stream.of(
                                    Cursors.intersect(Cursors.of(others), cursors.get()),
                                    Cursors.except(Cursors.of(others), cursors.get()),
                                    Cursors.union(Cursors.of(others), cursors.get()))
                            .map(pair -> Query.of(pair).count()))
                    .containsExactly(shared, others.length - shared, others.length + members.length - shared);
        }
        Seek cursor = cursors.get();
        for (int row = 0; row < keys.length; row += 1 + random.nextInt(100)) {
            cursor.seek(keys[row]);
            cursor.seek(cursor.key());
        }
    }

    private void build(long[] keys, IntFunction<int[]> values) {
        try (StoreWriter writer = StoreWriter.open(folder)) {
            TableBuilder table = writer.table(
                    "t", TableSchema.keyed(KeyType.INT64, new Field("x", FieldType.INT)), WriteMode.CREATE);
            for (int row = 0; row < keys.length; row++) {
                table.row(keys[row]);
                for (int value : values.apply(row)) {
                    table.putLong(0, value);
                }
            }
            table.finish();
            writer.commit();
        }
    }
}
