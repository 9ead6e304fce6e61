package io.fairseek.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fairseek.store.Seek;
import io.fairseek.testdata.KeySets;
import io.fairseek.testdata.LawChecker;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cursors with values, and fair streams. */
class ValuesAndStreamsTest {
    private static final int FEW_STEPS = 12;

    @Test
    void theEvenPrimesStarveNothingAsStreams() {
        for (boolean primesFirst : List.of(true, false)) {
            List<FairStream<Long>> inputs = List.of(
                    FairStream.iterate(2L, n -> n + 2).filter(ValuesAndStreamsTest::isPrime),
                    FairStream.of(List.of(3L, 4L)));
            FairStream<Long> union = FairStream.union(primesFirst ? inputs : inputs.reversed());
            assertThat(union.advance(FEW_STEPS)).containsExactlyInAnyOrder(2L, 3L, 4L);
            assertThat(union.step()).isInstanceOf(FairStream.Later.class);
        }
    }

    @Test
    void theEvenPrimesStarveNothingAsSortedCursors() {
        for (boolean primesFirst : List.of(true, false)) {
            Seek primes =
                    Cursors.filter(Cursors.generate(n -> Math.max(2, n + (n & 1))), ValuesAndStreamsTest::isPrime);
            Seek union =
                    primesFirst ? Cursors.union(primes, Cursors.of(3, 4)) : Cursors.union(Cursors.of(3, 4), primes);
            assertThat(FairStream.of(union).advance(FEW_STEPS)).containsExactly(2L, 3L, 4L);
        }
    }

    @Test
    void aUnionOfStreamsEndsWhenAllItsInputsHave() {
        FairStream<Long> union =
                FairStream.union(List.of(FairStream.of(Cursors.of(1, Long.MAX_VALUE)), FairStream.of(List.<Long>of())));
        assertThat(union.advance(Long.MAX_VALUE)).containsExactly(1L, Long.MAX_VALUE);
        assertThat(union.step()).isInstanceOf(FairStream.End.class);
    }

    @Test
    void valuesMultiplyAndAddAsMapsDoAlsoWhereInputsAreUndecided() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            List<long[]> sets =
                    Stream.generate(() -> KeySets.tiny(random)).limit(4).toList();
            Map<Long, Long> expected = new TreeMap<>();
            LongStream.of(sets.get(0))
                    .filter(key -> Arrays.binarySearch(sets.get(1), key) >= 0)
                    .forEach(key -> expected.put(key, 6L));
            LongStream.of(sets.get(2)).filter(key -> key % 2 == 0).forEach(key -> expected.merge(key, 10L, Long::sum));
            LongStream.of(sets.get(3)).forEach(key -> expected.merge(key, 100L, Long::sum));
            List<ValueSeek<Long>> terms = new ArrayList<>(List.of(
                    constant(Cursors.of(sets.get(0)), 2)
                            .intersect(constant(Cursors.of(sets.get(1)), 3), (x, y) -> x * y),
                    constant(Cursors.filter(Cursors.of(sets.get(2)), key -> key % 2 == 0), 5)
                            .map(x -> 2 * x),
                    constant(Cursors.of(sets.get(3)), 100)));
            Collections.shuffle(terms, random);
            ValueSeek<Long> sum = ValueSeek.union(terms, Long::sum);
            long[] members =
                    expected.keySet().stream().mapToLong(Long::longValue).toArray();
            Map<Long, Long> found = new TreeMap<>();
            ValueSeek.of(new LawChecker(sum, members), _ -> sum.value()).forEach(found::put);
            assertThat(found).isEqualTo(expected);
        }
    }

    @Test
    void aLayeredRelationIsATrieOfCursorsWithTheNewestWeights(@TempDir Path folder) {
        Relations.put(folder, "m", "1 2 10, 1 3 20, 2 3 30, 4 4 1, 5 5 1, 6 6 1");
        Relations.put(folder, "m", "1 3 5");
        try (Store store = Store.open(folder);
                OpenRelation byColumn = store.relation("m", 1, 0)) {
            Map<Long, Long> sums = new TreeMap<>();
            byColumn.root()
                    .cursor()
                    .intersect(Cursors.range(2, 3))
                    .map(column ->
                            column.cursor().map(OpenRelation.Node::longWeight).reduce(0L, Long::sum))
                    .forEach(sums::put);
            assertThat(sums).isEqualTo(Map.of(2L, 10L, 3L, 55L));
            assertThatThrownBy(() -> store.relation("n")).hasMessageContaining("no relation named n");
        }
    }

    private static ValueSeek<Long> constant(Seek keys, long value) {
        return ValueSeek.of(keys, _ -> value);
    }

    private static boolean isPrime(long number) {
        return BigInteger.valueOf(number).isProbablePrime(20);
    }
}
