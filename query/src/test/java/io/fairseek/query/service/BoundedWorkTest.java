package io.fairseek.query.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fairseek.query.Groups;
import io.fairseek.query.Query;
import io.fairseek.query.Rows;
import io.fairseek.query.Store;
import io.fairseek.store.LimitException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BoundedWorkTest {
    private static final Duration AGES = Duration.ofDays(1);

    private static Store small;
    private static Store tenfold;

    @BeforeAll
    static void build(@TempDir Path folder) {
        small = Store.open(Barren.build(folder.resolve("small"), 33_000, 12));
        tenfold = Store.open(Barren.build(folder.resolve("tenfold"), 330_000, 120));
    }

    @AfterAll
    static void close() {
        small.close();
        tenfold.close();
    }

    @ParameterizedTest
    @EnumSource
    void aSearchThatFindsNothingWorksOnlyAsFarAsItsBudget(Barren search) {
        assertThat(search.endsWithin(tenfold, 3)).isFalse();
        assertThat(search.endsWithin(small, Long.MAX_VALUE)).isTrue();
        assertThat(search.run(small, AGES, () -> false)).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void aSearchThatFindsNothingHeedsCancellationAndDeadline(Barren search) {
        AtomicInteger polls = new AtomicInteger();
        assertThatThrownBy(() -> search.run(tenfold, AGES, () -> polls.incrementAndGet() > 3))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("cancelled");
        assertThatThrownBy(() -> search.run(tenfold, Duration.ZERO, () -> false))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("time limit");
    }

    @Test
    void groupsAndRowsAdvancedStepByStepAreTheSame() {
        Query query = small.query("low < 40");
        Groups groups = query.groupBy("low").max("high");
        assertThat(stepThrough(groups.start())).hasSize(40).isEqualTo(stepThrough(groups.rows()));
        assertThat(stepThrough(query.select("key"))).hasSize((int) query.count());
        assertThat(stepThrough(small.query("evens").groupBy().start())).containsExactly(List.of(33_000L));
        assertThatThrownBy(() ->
                        stepThrough(query.cancelWhen(() -> true).groupBy("low").start()))
                .hasMessageContaining("before the groups were complete");
    }

    @ParameterizedTest
    @EnumSource(names = {"SET", "TABLE", "GROUP"})
    void tenTimesTheDataTakesTenTimesTheStepsAndNoMoreMemory(Barren search) {
        assertThat(polls(search, tenfold)).isLessThanOrEqualTo(11 * polls(search, small));
        long usual = heapAtTheLastStep(search, small);
        assertThat(heapAtTheLastStep(search, tenfold)).isLessThan(usual + (256 << 10));
    }

    private static int polls(Barren search, Store store) {
        AtomicInteger polls = new AtomicInteger();
        search.run(store, AGES, () -> polls.incrementAndGet() < 0);
        return polls.get();
    }

    private static long heapAtTheLastStep(Barren search, Store store) {
        AtomicInteger left = new AtomicInteger(polls(search, store));
        long[] heap = {0};
        search.run(store, AGES, () -> {
            heap[0] = left.decrementAndGet() == 0 ? Usage.liveHeap() : heap[0];
            return false;
        });
        return heap[0];
    }

    private static List<List<Object>> stepThrough(Rows rows) {
        List<List<Object>> values = new ArrayList<>();
        try (rows) {
            for (boolean more = true; more; ) {
                if (rows.advance(1)) {
                    more = rows.next() && values.add(rows.values());
                }
            }
        }
        return values;
    }
}
