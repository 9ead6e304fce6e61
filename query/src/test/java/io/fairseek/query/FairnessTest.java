package io.fairseek.query;

import static io.fairseek.query.Cursors.except;
import static io.fairseek.query.Cursors.intersect;
import static io.fairseek.query.Cursors.union;
import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.store.Seek;
import io.fairseek.store.block.BlockSeek;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts the work of trees that are built by hand, so that nothing flattens or reorders them. */
class FairnessTest {
    private static final long END = 3_000_000;
    private static final int EVENS = 0;
    private static final int ODDS = 1;
    private static final int ENDS = 2;
    private static final int FEW = 3;
    private static final int LARGE_AND_ELSEWHERE = 4;

    private static final Trees SETS = new Trees(
            List.of(
                    LongStream.rangeClosed(0, END).filter(key -> key % 2 == 0).toArray(),
                    LongStream.rangeClosed(0, END).filter(key -> key % 2 == 1).toArray(),
                    new long[] {0, END},
                    new long[] {5, END},
                    LongStream.concat(LongStream.of(0), LongStream.range(END, 3 * END))
                            .toArray()),
            false);

    private final List<BlockSeek> leaves = new ArrayList<>();

    @AfterAll
    static void close() {
        SETS.close();
    }

    @ParameterizedTest
    @CsvSource({"0,1,2", "0,2,1", "1,0,2", "1,2,0", "2,0,1", "2,1,0", "0,1,4", "0,4,1", "4,0,1", "1,0,4", "4,1,0"})
    void everyOrderAndBracketingSkipsToWhereTheSelectiveInputIs(int a, int b, int c) {
        assertLittleWork(0, () -> intersect(intersect(set(a), set(b)), set(c)));
        assertLittleWork(0, () -> intersect(set(a), intersect(set(b), set(c))));
        assertLittleWork(0, () -> intersect(set(a), set(b), set(c)));
    }

    @ParameterizedTest
    @CsvSource({"2", "4"})
    void boundsPassThroughEveryCombinator(int selective) {
        assertLittleWork(1, () -> intersect(union(intersect(set(EVENS), set(ODDS)), set(FEW)), set(selective)));
        assertLittleWork(0, () -> intersect(except(set(EVENS), set(EVENS)), set(selective)));
        assertLittleWork(0, () -> intersect(Cursors.xor(set(ODDS), set(ODDS)), set(selective)));
        assertLittleWork(0, () -> intersect(Cursors.filter(set(EVENS), _ -> false), set(selective)));
        assertLittleWork(1, () -> intersect(Cursors.atLeast(2, set(EVENS), set(ODDS), set(FEW)), set(selective)));
    }

    @Test
    void theSelectiveInputInTheseTestsIsAlsoTheLargest() {
        assertThat(SETS.column(LARGE_AND_ELSEWHERE).size())
                .isGreaterThan(SETS.column(EVENS).size() + SETS.column(ENDS).size());
    }

    @Test
    void seeksAloneAreFairToo() {
        Seek cursor = intersect(union(intersect(set(EVENS), set(ODDS)), set(FEW)), set(ENDS));
        while (!cursor.isFound()) {
            cursor.seek(cursor.key());
        }
        assertThat(cursor.key()).isEqualTo(END);
        assertThat(leaves.stream().mapToLong(BlockSeek::seeks).sum()).isLessThanOrEqualTo(16);
    }

    @Test
    void aWideUnionTouchesOnlyTheInputsThatAreBehind() {
        IntStream.range(0, 20_000).forEach(i -> leaves.add(BlockSeek.of(Cursors.of(10L * i, 1_000_000L + i))));
        Seek union = union(leaves.toArray(Seek[]::new));
        union.seek(0);
        union.seek(25);
        assertThat(union.key()).isEqualTo(30);
        assertThat(leaves.stream().mapToLong(BlockSeek::seeks).sum()).isEqualTo(20_000 + 3);
    }

    @Test
    void aSearchThatNeverEndsDoesNotStarveItsNeighbour() {
        Supplier<Seek> evenPrimes =
                () -> Cursors.filter(Cursors.generate(key -> Math.max(2, key + (key & 1))), key -> key == 2);
        assertThat(Query.of(union(evenPrimes.get(), Cursors.of(3, 4))).first(3)).containsExactly(2, 3, 4);
        assertThat(Query.of(union(Cursors.of(3, 4), evenPrimes.get())).first(3)).containsExactly(2, 3, 4);
    }

    private Seek set(int index) {
        leaves.add(SETS.column(index));
        return leaves.getLast();
    }

    private void assertLittleWork(long expected, Supplier<Seek> tree) {
        leaves.clear();
        assertThat(Query.of(tree.get()).count()).isEqualTo(expected);
        assertThat(leaves.stream().mapToLong(BlockSeek::seeks).sum()).isLessThanOrEqualTo(64);
        assertThat(leaves).allSatisfy(leaf -> assertThat(leaf.blocks()).isLessThanOrEqualTo(4));
    }
}
