package io.fairseek.index.write;

import static io.fairseek.index.KeyType.INT64;
import static io.fairseek.index.KeyType.TEXT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fairseek.index.BuildOptions;
import io.fairseek.index.Duplicates;
import io.fairseek.index.KeyType;
import io.fairseek.index.RelationSchema;
import io.fairseek.index.WeightType;
import io.fairseek.index.WriteMode;
import io.fairseek.index.catalog.Stored;
import io.fairseek.index.commit.Snapshot;
import io.fairseek.index.relation.RelationLayer;
import io.fairseek.index.relation.Trie;
import io.fairseek.store.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random relations and appends to them, against a map from tuple to weight. */
class RelationModelTest {
    private static final RelationSchema PAIRS = RelationSchema.of(INT64, INT64);

    @TempDir
    Path folder;

    @Test
    void everyStoredOrderHoldsTheTuplesOfAllAppends() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            Path store = folder.resolve("store" + seed);
            BuildOptions options = BuildOptions.defaults();
            List<KeyType> columns = columns(random, seed == 0 ? 32 : 1 + random.nextInt(4));
            WeightType weights = List.of(WeightType.values()).get(random.nextInt(3));
            Map<List<Object>, Long> model = new HashMap<>();
            Set<List<Integer>> orders = new HashSet<>();
            for (int round = 0; round < 5; round++) {
                RelationSchema schema = schema(random, columns, weights);
                orders.addAll(schema.extraOrders());
                try (StoreWriter writer =
                        Stores.open(store, seed % 5 == 1 ? options.memory(1).spillTo(folder) : options)) {
                    RelationBuilder builder = writer.relation("r", schema, WriteMode.APPEND);
                    for (int i = round == 0 ? 1500 : random.nextInt(60); i > 0; i--) {
                        add(builder, schema, model, random);
                    }
                    builder.finish();
                    if (round == 3) {
                        writer.compact();
                    }
                    writer.commit();
                }
                Set<List<Integer>> stored = Stores.read(store, snapshot -> check(snapshot, model, weights));
                assertThat(stored.containsAll(orders)).isTrue();
            }
        }
    }

    @Test
    void aSymmetricRelationSharesOneTrieThatKnowsItsLevels() {
        try (StoreWriter writer = Stores.open(folder)) {
            writer.relation("e", PAIRS.symmetric(), WriteMode.CREATE)
                    .add(0, 1)
                    .add(0, 2)
                    .add(0, 0)
                    .finish();
            writer.commit();
        }
        List<Long> levels = Stores.read(folder, snapshot -> {
            RelationLayer layer = RelationLayer.of(snapshot.find("e").layers().getFirst());
            Trie trie = layer.primary();
            assertThat(layer.trie(List.of(1, 0))).isSameAs(trie);
            return List.of(trie.keyCount(0), trie.keyCount(1), trie.widestNode(1));
        });
        assertThat(levels).containsExactly(3L, 5L, 3L);
    }

    @Test
    void twoWeightsWithoutARuleAreRefusedByName() {
        RelationSchema schema = RelationSchema.of(TEXT, INT64).weighted(WeightType.INT, Duplicates.REFUSE);
        try (StoreWriter writer = Stores.open(folder)) {
            RelationBuilder builder = writer.relation("w", schema, WriteMode.CREATE);
            builder.key("x").key(1).weight(5).key("x").key(1).weight(6);
            assertThatThrownBy(builder::finish).hasMessageContainingAll("w('x', 1)", "5 and 6", "--duplicates");

            builder = writer.relation("w", schema, WriteMode.CREATE);
            assertThat(builder.key("x")
                            .key(1)
                            .weight(5)
                            .key("x")
                            .key(1)
                            .weight(5)
                            .finish())
                    .isEqualTo(1);

            builder = writer.relation("w", schema, WriteMode.APPEND)
                    .key("x")
                    .key(1)
                    .weight(7);
            assertThatThrownBy(builder::finish).hasMessageContaining("5 and 7");
        }
    }

    @Test
    void onlyASumWhoseResultOverflowsIsRefused() {
        RelationSchema schema = RelationSchema.of(INT64).weighted(WeightType.INT, Duplicates.SUM);
        try (StoreWriter writer = Stores.open(folder)) {
            RelationBuilder builder = writer.relation("w", schema, WriteMode.CREATE);
            builder.add(1).weight(Long.MAX_VALUE).add(1).weight(1);
            assertThatThrownBy(builder::finish).hasMessageContaining("overflow");

            builder = writer.relation("w", schema, WriteMode.CREATE);
            builder.add(1)
                    .weight(Long.MIN_VALUE)
                    .add(1)
                    .weight(-5)
                    .add(1)
                    .weight(Long.MAX_VALUE)
                    .finish();
            writer.commit();
        }
        assertThat(Stores.verifiedContents(folder).get("w")).containsExactly(List.of(1L, -6L));
    }

    @Test
    void tuplesAndSchemasOfTheWrongShapeAreRefused() {
        assertThatThrownBy(() -> RelationSchema.of(Collections.nCopies(33, INT64)))
                .hasMessageContaining("32");
        assertThatThrownBy(() -> RelationSchema.of(INT64, TEXT).symmetric()).hasMessageContaining("one type");
        assertThatThrownBy(() -> PAIRS.alsoOrderedBy(1, 1)).isInstanceOf(InvalidInputException.class);
        try (StoreWriter writer = Stores.open(folder)) {
            assertThatThrownBy(() ->
                            writer.relation("e", PAIRS, WriteMode.CREATE).key(1).finish())
                    .hasMessageContaining("column 2");
            assertThatThrownBy(
                            () -> writer.relation("e", PAIRS, WriteMode.CREATE).key("x"))
                    .hasMessageContaining("int64");
            writer.relation("e", PAIRS, WriteMode.CREATE).finish();
            assertThatThrownBy(() -> writer.relation("e", RelationSchema.of(INT64), WriteMode.APPEND))
                    .hasMessageContaining("[int64, int64]");
            writer.commit();
        }
        assertThat(Stores.verifiedContents(folder)).isEqualTo(Map.of("e", Set.of()));
    }

    private static List<KeyType> columns(Random random, int arity) {
        boolean alike = random.nextBoolean();
        int first = random.nextInt(3);
        return IntStream.range(0, arity)
                .mapToObj(_ -> List.of(KeyType.values()).get(alike ? first : random.nextInt(3)))
                .toList();
    }

    private static RelationSchema schema(Random random, List<KeyType> columns, WeightType weights) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, columns.size()).boxed().toList());
        Collections.shuffle(order, random);
        boolean symmetric = columns.size() == 2 && columns.getFirst() == columns.getLast() && random.nextInt(4) > 0;
        Duplicates rule =
                List.of(Duplicates.SUM, Duplicates.MIN, Duplicates.MAX).get(random.nextInt(3));
        return new RelationSchema(
                columns, weights, rule, symmetric, random.nextInt(4) == 0 ? List.of(order) : List.of());
    }

    private static void add(
            RelationBuilder builder, RelationSchema schema, Map<List<Object>, Long> model, Random random) {
        List<Object> tuple = new ArrayList<>();
        for (KeyType type : schema.columns()) {
            long key = (random.nextInt(1 + 80 / schema.columns().size()) - 4L) << (random.nextInt(9) == 0 ? 56 : 0);
            tuple.add(type == KeyType.TEXT ? "t" + key : (Object) key);
            if (tuple.getLast() instanceof String text) {
                builder.key(text);
            } else {
                builder.key(key);
            }
        }
        long weight = random.nextInt(-9, 10);
        if (schema.weights() != WeightType.NONE) {
            builder.weight(weight);
        }
        for (List<Object> each : new HashSet<>(List.of(tuple, schema.isSymmetric() ? tuple.reversed() : tuple))) {
            model.merge(
                    each,
                    weight,
                    switch (schema.duplicates()) {
                        case MIN -> Long::min;
                        case MAX -> Long::max;
                        default -> Long::sum;
                    });
        }
    }

    /** Checks every stored order, and returns them. */
    private static Set<List<Integer>> check(Snapshot snapshot, Map<List<Object>, Long> model, WeightType weights) {
        snapshot.verify();
        Set<List<Object>> expected = new HashSet<>();
        model.forEach((keys, weight) -> {
            List<Object> tuple = new ArrayList<>(keys);
            if (weights != WeightType.NONE) {
                tuple.add(weights == WeightType.INT ? weight : Double.doubleToLongBits(weight.doubleValue()));
            }
            expected.add(tuple);
        });
        Stored stored = snapshot.find("r");
        assertThat(snapshot.count(stored)).isEqualTo(model.size());
        List<RelationLayer> layers = RelationLayer.of(stored.layers());
        for (List<Integer> order : layers.getFirst().tries().keySet()) {
            List<List<Object>> tuples = Stores.tuples(snapshot, layers, order);
            assertThat(tuples).hasSameSizeAs(expected);
            assertThat(new HashSet<>(tuples)).isEqualTo(expected);
        }
        return layers.getFirst().tries().keySet();
    }
}
