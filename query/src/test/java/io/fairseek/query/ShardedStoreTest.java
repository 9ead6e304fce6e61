package io.fairseek.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fairseek.index.BuildOptions;
import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.KeyType;
import io.fairseek.index.TableSchema;
import io.fairseek.index.WriteMode;
import io.fairseek.index.shard.ShardWriters;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.index.write.TableBuilder;
import io.fairseek.store.DamagedStoreException;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.file.Manifest;
import io.fairseek.store.file.SegmentFile;
import io.fairseek.store.file.Shard;
import io.fairseek.store.file.ShardList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShardedStoreTest {
    private static final int SHARD_KEYS = 700;
    private static final int SHARDS = 5;
    private static final List<String> FILTERS = List.of(
            "TRUE",
            "n < 40",
            "NOT (city = 'c3') AND tags = 2",
            "city IS NULL XOR n > 1500",
            "city LIKE '%1' EXCEPT tags = 1");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"INT64", "TEXT"})
    void answersAsOneStoreDoes(KeyType type) throws IOException {
        build(folder.resolve("one"), type, 0, 0, SHARDS * SHARD_KEYS);
        String absent = type == KeyType.TEXT ? "0004198x" : "4199";
        try (Store one = Store.open(folder.resolve("one"));
                Store sharded = Store.open(sharded(type, 1, SHARDS))) {
            sharded.verify();
            assertThat(sharded.count("t")).isEqualTo(one.count("t"));
            assertThat(census(sharded)).isEqualTo(census(one));
            List<String> filters = new ArrayList<>(FILTERS);
            filters.add("NOT key BETWEEN " + (type == KeyType.TEXT ? "'0001' AND '0005'" : "1000 AND 5000"));
            List<Function<Query, Object>> questions = List.of(
                    Query::count,
                    query -> query.parallel(ForkJoinPool.commonPool(), 2).count(),
                    query -> Results.lines(query.select("key", "*")),
                    query -> Results.lines(query.from(absent).limit(900).select("key")),
                    query -> Results.lines(query.groupBy("city", "tags")
                            .sum("n")
                            .avg("n")
                            .max("city")
                            .rows()));
            for (String filter : filters) {
                for (Function<Query, Object> question : questions) {
                    assertThat(question.apply(sharded.query(filter)))
                            .as(filter)
                            .isEqualTo(question.apply(one.query(filter)));
                }
            }
        }
    }

    @Test
    void aStoppedQueryOfTextKeysResumesAcrossTheGapsBetweenShards() throws IOException {
        try (Store store = Store.open(sharded(KeyType.TEXT, 1, SHARDS))) {
            Query query = store.query("n > 7");
            List<String> all = new ArrayList<>();
            query.forEachText(all::add);
            for (int polls = 0; polls < 12; polls++) {
                AtomicInteger left = new AtomicInteger(polls);
                List<String> pieced = new ArrayList<>();
                try {
                    query.cancelWhen(() -> left.decrementAndGet() < 0).forEachText(pieced::add);
                } catch (StoppedException stopped) {
                    query.from(stopped.resumeKey()).forEachText(pieced::add);
                }
                assertThat(pieced).isEqualTo(all);
            }
        }
    }

    @Test
    void refreshMovesToTheHighestGeneration() throws IOException {
        try (Store store = Store.open(sharded(KeyType.INT64, 9, 1))) {
            assertThat(store.refresh()).isFalse();
            sharded(KeyType.INT64, 10, 2);
            assertThat(store.refresh()).isTrue();
            assertThat(store.query("TRUE").count()).isEqualTo(2 * SHARD_KEYS);
        }
    }

    @Test
    void rulesAndWritesAreRefused() throws IOException {
        Path root = sharded(KeyType.INT64, 1, 2);
        assertThatThrownBy(() -> StoreWriter.open(root))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("is a sharded store");
        try (Store store = Store.open(root)) {
            assertThatThrownBy(() -> store.rules("a(k) :- t.n(k, 1).")).hasMessageContaining("cannot run rules");
        }
    }

    @Test
    void everyFlipAndCutOfTheListIsDamage() throws IOException {
        Path root = sharded(KeyType.INT64, 1, 2);
        Path list = root.resolve(ShardList.PREFIX + 1);
        byte[] sound = Files.readAllBytes(list);
        for (int i = 0; i < sound.length; i++) {
            byte[] flipped = sound.clone();
            flipped[i] ^= 1;
            for (byte[] damaged : List.of(flipped, Arrays.copyOf(sound, i))) {
                Files.write(list, damaged);
                assertThatThrownBy(() -> Store.open(root))
                        .isInstanceOf(DamagedStoreException.class)
                        .hasMessageContaining(list.toString());
            }
        }
    }

    private static List<String> census(Store store) {
        return store.fields("t").stream()
                .map(field -> field.field() + " " + field.distinct() + " " + field.nulls() + " " + field.several())
                .toList();
    }

    private Path sharded(KeyType type, long generation, int count) throws IOException {
        Path root = folder.resolve("sharded");
        Path draft = root.resolve("draft");
        List<Shard> shards = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            SegmentFile segment = build(draft, type, 2L * i, i * SHARD_KEYS, (i + 1) * SHARD_KEYS);
            shards.add(new Shard(2L * i, generation, segment, SHARD_KEYS, "", ""));
            Files.move(draft, root.resolve(shards.getLast().folder()));
        }
        Files.write(root.resolve(ShardList.PREFIX + generation), new ShardList(generation, "", shards).encode());
        return root;
    }

    /** Builds the rows from {@code from} up to {@code to}. The second shard has no city, and only the third has lists. */
    private static SegmentFile build(Path store, KeyType type, long number, int from, int to) {
        TableSchema schema = TableSchema.keyed(
                type,
                new Field("n", FieldType.INT),
                new Field("city", FieldType.TEXT),
                new Field("tags", FieldType.INT));
        try (StoreWriter writer = ShardWriters.open(store, BuildOptions.defaults(), number)) {
            TableBuilder table = writer.table("t", schema, WriteMode.CREATE);
            for (int i = from; i < to; i++) {
                Random random = new Random(i * 7919L);
                TableBuilder row = type == KeyType.TEXT ? table.row("%07d".formatted(2 * i)) : table.row(2L * i);
                row.put("n", random.nextInt(9) == 0 ? null : random.nextInt(2000));
                row.put("city", i / SHARD_KEYS == 1 ? null : "c" + random.nextInt(12));
                row.put("tags", i / SHARD_KEYS == 2 ? List.of(random.nextInt(3), 3) : List.of(random.nextInt(3)));
            }
            table.finish();
            writer.commit();
        }
        return Manifest.read(store).segments().getFirst();
    }
}
