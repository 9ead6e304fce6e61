package io.fairseek.query;

import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.index.WriteMode;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.testdata.KeySets;
import io.fairseek.testdata.Model;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random filters over a real store, through the planner and every consumer, against the naive model. */
@Tag("kernels")
class ConsumersTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void everyConsumerGivesTheKeysOfTheModel(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean tiny = seed % 2 == 0;
        List<long[]> sets = Stream.generate(() -> tiny ? KeySets.tiny(random) : KeySets.mixed(random))
                .limit(5)
                .toList();
        try (Store store = SetStores.of(folder, sets)) {
            for (int i = 0; i < (tiny ? 150 : 4); i++) {
                Model model = Model.random(random, sets, tiny ? 4 : 2);
                Query query = store.query(filter(random, model));
                long[] keys = model.members();
                assertSame(query.toArray(), model);
                assertSame(query.stream().toArray(), model);
                assertSame(Query.of(query.cursor()).toArray(), model);
                assertSame(KeySets.ascending(query.toRoaring64().toArray()), model);
                assertSame(pageByFilling(query, tiny ? 2 : 5000), model);
                assertSame(pageByResumeKeys(random, query), model);
                assertSame(listAcrossCancellations(query), model);
                assertThat(query.count()).isEqualTo(keys.length);
                assertThat(query.exists()).isEqualTo(keys.length > 0);
                assertThat(countAcrossCancellations(query)).isEqualTo(keys.length);
                assertThat(countAcrossCancellations(query.timeout(Duration.ZERO)))
                        .isEqualTo(keys.length);
                assertThat(countAcrossCancellations(query.parallel(ForkJoinPool.commonPool(), 3)))
                        .isEqualTo(keys.length);
            }
            Model model = Model.random(random, sets, 2);
            try (StoreWriter writer = StoreWriter.open(folder)) {
                assertThat(store.query(filter(random, model)).saveAs(writer, "saved", WriteMode.CREATE))
                        .isEqualTo(model.members().length);
                writer.commit();
            }
            assertThat(store.refresh()).isTrue();
            assertSame(store.query("saved").toArray(), model);
        }
    }

    private static void assertSame(long[] keys, Model model) {
        assertThat(Arrays.mismatch(keys, model.members()))
                .as("first wrong index in %s", model)
                .isEqualTo(-1);
    }

    /** Says the same thing in any of several ways, with and without negations. */
    private static Filter filter(SplittableRandom random, Model model) {
        if (model.inputs().size() > 1
                && model.inputs().stream().allMatch(input -> input.inputs().isEmpty())) {
            return Filter.parse(text(model));
        }
        List<Filter> inputs =
                model.inputs().stream().map(input -> filter(random, input)).toList();
        List<Filter> negated = inputs.stream().map(Filter::not).toList();
        boolean plainly = random.nextBoolean();
        return switch (model.operator()) {
            case SET -> random.nextInt(4) == 0 ? Filter.keys(model.members()) : Filter.set(model.toString());
            case AND -> plainly ? inputs.stream().reduce(Filter::and).orElseThrow() : Filter.not(Filter.any(negated));
            case OR -> plainly ? inputs.stream().reduce(Filter::or).orElseThrow() : Filter.not(Filter.all(negated));
            case EXCEPT ->
                plainly ? inputs.get(0).except(inputs.get(1)) : negated.get(1).and(inputs.get(0));
            case XOR -> inputs.get(0).xor(inputs.get(1));
            case AT_LEAST ->
                plainly
                        ? Filter.atLeast(model.parameter(), inputs)
                        : Filter.not(Filter.atLeast(inputs.size() - model.parameter() + 1, negated));
            case FILTER -> inputs.getFirst().where(key -> key % model.parameter() != 0);
            case RANGE ->
                inputs.getFirst()
                        .and(
                                plainly
                                        ? Filter.key().between(model.low(), model.high())
                                        : Filter.parse("NOT (key < ? OR ? < key)", model.low(), model.high()));
        };
    }

    private static String text(Model model) {
        Stream<String> names = model.inputs().stream().map(Model::toString);
        return model.operator() == Model.Operator.AT_LEAST
                ? names.collect(Collectors.joining(", ", "atleast(" + model.parameter() + ", ", ")"))
                : names.collect(Collectors.joining(" " + model.operator() + " "));
    }

    private static long[] pageByFilling(Query query, int pageSize) {
        LongStream.Builder keys = LongStream.builder();
        long[] page = new long[pageSize];
        for (Query rest = query; ; rest = query.from(page[pageSize - 1] + 1)) {
            int filled = rest.fill(page);
            Arrays.stream(page, 0, filled).forEach(keys);
            if (filled < pageSize || page[pageSize - 1] == Long.MAX_VALUE) {
                return keys.build().toArray();
            }
        }
    }

    /** Gives each run a few steps, takes some of what it found, and starts the next from nothing but its key. */
    private static long[] pageByResumeKeys(SplittableRandom random, Query query) {
        LongStream.Builder keys = LongStream.builder();
        for (OptionalLong next = OptionalLong.of(Long.MIN_VALUE); next.isPresent(); ) {
            try (Keys run = query.from(next.getAsLong()).iterator()) {
                long[] some = new long[1 << random.nextInt(12)];
                for (int turns = 1 + random.nextInt(12); turns > 0; turns--) {
                    Arrays.stream(some, 0, run.advance(1) ? run.read(some) : 0).forEach(keys);
                }
                next = run.resumeKey();
            }
        }
        return keys.build().toArray();
    }

    private static long[] listAcrossCancellations(Query query) {
        LongStream.Builder keys = LongStream.builder();
        for (Query rest = query; ; ) {
            try {
                rest.cancelWhen(afterPolls(3)).forEach(keys);
                return keys.build().toArray();
            } catch (StoppedException stopped) {
                rest = query.from(stopped.resumeText());
            }
        }
    }

    private static long countAcrossCancellations(Query query) {
        long count = 0;
        for (Query rest = query; ; ) {
            try {
                return count + rest.cancelWhen(afterPolls(2)).count();
            } catch (StoppedException stopped) {
                count += stopped.keysBefore();
                rest = query.from(stopped.resumeKey());
            }
        }
    }

    private static BooleanSupplier afterPolls(int polls) {
        AtomicInteger left = new AtomicInteger(polls);
        return () -> left.getAndDecrement() <= 0;
    }
}
