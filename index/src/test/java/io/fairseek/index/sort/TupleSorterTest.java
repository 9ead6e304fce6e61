package io.fairseek.index.sort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fairseek.index.scratch.Workspace;
import io.fairseek.store.LimitException;
import io.fairseek.store.StorageException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TupleSorterTest {
    private static final long[] EXTREMES = {Long.MIN_VALUE, Long.MIN_VALUE + 1, -1, 0, Long.MAX_VALUE};

    @TempDir
    Path folder;

    @Test
    void sortsAsAComparisonSortDoesInMemoryAndWhenSpilling() {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            int width = random.nextInt(8) == 0 ? 33 : 1 + random.nextInt(4);
            long memory = random.nextInt(3) == 0 ? 1 + random.nextInt(4000) : 1 << 24;
            check(random, width, random.nextInt(4000), new Workspace(memory, 1, folder, true));
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void twoThreadsGiveTheSameOrder() {
        for (int seed = 0; seed < 4; seed++) {
            check(new Random(seed), 1 + seed % 2, 70_000, new Workspace(1 << 24, 2, folder, false));
        }
    }

    @Test
    void passingTheBudgetWithoutSpillingSaysWhatToDo() {
        try (TupleSorter sorter = TupleSorter.distinct(1, new Workspace(4096, 1, folder, false))) {
            assertThatThrownBy(() -> LongStream.range(0, 1000).forEach(sorter::add))
                    .isInstanceOf(LimitException.class)
                    .hasMessageContaining("spillTo");
        }
    }

    @Test
    void repeatsDoNotCountAgainstTheBudget() {
        try (TupleSorter sorter = TupleSorter.distinct(1, new Workspace(4096, 1, folder, false))) {
            LongStream.range(0, 100_000).forEach(key -> sorter.add(key % 100));
            assertThat(read(sorter.sorted())).hasSize(100);
        }
    }

    @Test
    void aSpillFolderThatCannotBeWrittenIsAStorageError() {
        try (TupleSorter sorter = TupleSorter.distinct(1, new Workspace(1, 1, folder.resolve("absent"), true))) {
            assertThatThrownBy(() -> LongStream.range(0, 1000).forEach(sorter::add))
                    .isInstanceOf(StorageException.class)
                    .hasMessageContaining("absent");
        }
    }

    private static void check(Random random, int width, int count, Workspace workspace) {
        boolean distinct = random.nextBoolean();
        int[] shapes = random.ints(width, 0, 5).toArray();
        List<long[]> model = new ArrayList<>();
        try (TupleSorter sorter =
                distinct ? TupleSorter.distinct(width, workspace) : TupleSorter.keepingRepeats(width, workspace)) {
            for (int i = 0; i < count; i++) {
                int row = i;
                model.add(Arrays.stream(shapes)
                        .mapToLong(shape -> value(random, shape, row))
                        .toArray());
                sorter.add(model.getLast());
            }
            model.sort(Arrays::compare);
            List<String> all = model.stream().map(Arrays::toString).toList();
            List<String> expected = distinct ? all.stream().distinct().toList() : all;
            assertThat(read(sorter.sorted())).isEqualTo(expected);
            assertThat(read(sorter.sorted())).as("a second reading").isEqualTo(expected);
        }
    }

    private static long value(Random random, int shape, int row) {
        return switch (shape) {
            case 0 -> random.nextLong();
            case 1 -> random.nextInt(4);
            case 2 -> random.nextLong() >> random.nextInt(Long.SIZE);
            case 3 -> EXTREMES[random.nextInt(EXTREMES.length)];
            default -> row / 3;
        };
    }

    private static List<String> read(Tuples tuples) {
        List<String> all = new ArrayList<>();
        while (tuples.next()) {
            all.add(Arrays.toString(tuples.tuple));
        }
        return all;
    }
}
