package io.fairseek.query.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fairseek.index.Field;
import io.fairseek.index.KeyType;
import io.fairseek.index.TableSchema;
import io.fairseek.index.WriteMode;
import io.fairseek.index.commit.Snapshot;
import io.fairseek.index.set.SetLayer;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.query.Filter;
import io.fairseek.query.OpenRelation;
import io.fairseek.query.Query;
import io.fairseek.query.Results;
import io.fairseek.query.Rules;
import io.fairseek.query.Semirings;
import io.fairseek.query.Store;
import io.fairseek.query.Tuple;
import io.fairseek.store.file.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the promise that what a release stored opens, whole, in every later one. */
class ReleasedStoresTest {
    private static final Path STORES = Path.of("..", "testdata", "stores");

    static IntStream versions() {
        return IntStream.rangeClosed(1, Manifest.FORMAT_VERSION);
    }

    @ParameterizedTest
    @MethodSource("versions")
    void aStoreOfEachVersionGivesItsAnswers(int version) {
        try (Store store = Store.open(stores(version).resolve("plain"))) {
            assertThat(store.footprint().formatVersion()).isEqualTo(version);
            assertThat(store.footprint().segments()).isEqualTo(2);
            checkEverything(store);
        }
    }

    @ParameterizedTest
    @MethodSource("versions")
    void aStoreOfEachVersionTakesChangesAndIsCompacted(int version, @TempDir Path copy) throws IOException {
        try (Stream<Path> files = Files.list(stores(version).resolve("plain"))) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(file.getFileName()));
            }
        }
        try (StoreWriter writer = StoreWriter.open(copy)) {
            writer.set("newcomers", KeyType.TEXT, WriteMode.CREATE)
                    .add("cy")
                    .add("dee")
                    .finish();
            writer.table("notes", TableSchema.numbered(), WriteMode.APPEND)
                    .row()
                    .finish();
            writer.compact();
            writer.commit();
        }
        try (Store store = Store.open(copy)) {
            checkEverything(store);
            assertThat(texts(store.query("newcomers AND people"))).containsExactly("cy");
            assertThat(store.query("TRUE").table("notes").toArray()).containsExactly(0, 1, 2);
        }
    }

    @ParameterizedTest
    @MethodSource("versions")
    void aShardedStoreOfEachVersionGivesItsAnswers(int version) {
        try (Store store = Store.open(stores(version).resolve("sharded"))) {
            store.verify();
            List<Integer> users =
                    IntStream.range(0, 2 * Specimen.SHARD_ROWS).boxed().toList();
            assertThat(texts(store.query("TRUE")))
                    .isEqualTo(users.stream().map(Specimen::textKeyOf).toList());
            assertThat(values(store.query("TRUE")))
                    .isEqualTo(users.stream().map(Specimen::valuesOf).toList());
            assertThat(texts(store.query("text = 'é6' AND bool = TRUE"))).containsExactly("u120");
        }
    }

    /** Reads the bytes as docs/format.md describes them, to show that no encoding is missing from the specimen. */
    @Test
    void theStoreOfVersionOneHasEveryEncoding() {
        Snapshot snapshot = Snapshot.open(stores(1).resolve("plain"));
        try {
            assertThat(encodings(snapshot, "bare 16")).containsExactly(1);
            assertThat(encodings(snapshot, "bare 32")).containsExactly(2);
            assertThat(encodings(snapshot, "bare 64")).containsExactly(3);
            assertThat(encodings(snapshot, "offsets 16")).containsExactly(6, 1);
            assertThat(encodings(snapshot, "offsets 32")).containsExactly(6, 2);
            assertThat(encodings(snapshot, "offsets 64")).containsExactly(6, 3, 4);
            assertThat(encodings(snapshot, "runs")).containsOnly(6, 4);
            assertThat(encodings(snapshot, "bitmap")).containsExactly(6, 5, 5);
        } finally {
            snapshot.release();
        }
    }

    private static List<Integer> encodings(Snapshot snapshot, String set) {
        SetLayer layer = SetLayer.of(snapshot.find(set).layers().getFirst());
        List<Integer> encodings = new ArrayList<>(List.of((int) layer.added() & 7));
        long directory = layer.added() >>> 16;
        for (long i = 0; encodings.getFirst() == 6 && i < layer.pages().getLong(directory); i++) {
            encodings.add((int) layer.pages().getLong(directory + 8 + 24 * i + 8) & 7);
        }
        return encodings;
    }

    private static void checkEverything(Store store) {
        store.verify();
        checkSets(store);
        checkTables(store);
        checkRelations(store);
    }

    private static void checkSets(Store store) {
        Specimen.sets()
                .forEach(
                        (name, keys) -> assertThat(store.query(Filter.set(name)).toArray())
                                .as(name)
                                .isEqualTo(keys));
        assertThat(texts(store.query("unsigned"))).containsExactly("0", "9223372036854775808", "18446744073709551615");
        assertThat(store.query("changed").toArray()).containsExactly(1, 3, 9);
        assertThat(texts(store.query("people"))).containsExactlyInAnyOrder("ann", "cy", "zoe", "😀");
        assertThat(store.find("dropped")).isEmpty();
        assertThat(store.find("retired")).isEmpty();
    }

    private static void checkTables(Store store) {
        Map<Long, List<@Nullable Object>> users = new TreeMap<>();
        IntStream.range(0, Specimen.USERS).forEach(user -> users.put(Specimen.keyOf(user), Specimen.valuesOf(user)));
        users.remove(Specimen.keyOf(Specimen.DELETED));
        users.put(Specimen.keyOf(Specimen.REPLACED), Specimen.valuesOf(Specimen.USERS));
        assertThat(values(store.query("TRUE").table("users"))).containsExactlyElementsOf(users.values());

        Map<String, Predicate<List<@Nullable Object>>> filters = Map.of(
                "int BETWEEN 0 AND 400000000", row -> row.get(0) instanceof Long n && n >= 0 && n <= 400_000_000,
                "uint = 18446744073709551615", row -> row.get(1).toString().equals("18446744073709551615"),
                "float < -10", row -> (Double) row.get(2) < -10,
                "decimal = 0.25", row -> row.get(3).toString().equals("0.25"),
                "bool = TRUE", row -> row.get(4).equals(true),
                "date < '1970-01-01'", row -> ((LocalDate) row.get(5)).getYear() < 1970,
                "timestamp >= '2024-02-29T23:59:00.0005'",
                        row -> !((LocalDateTime) row.get(6)).isBefore(LocalDateTime.parse("2024-02-29T23:59:00.0005")),
                "text LIKE 'é%'", row -> !row.get(7).equals(""),
                "rare IS NOT NULL", row -> row.get(8) != null,
                "several = 'b1'", row -> ((List<?>) row.get(9)).contains("b1"));
        filters.forEach((filter, test) -> assertThat(store.query(filter).table("users").stream())
                .as(filter)
                .isNotEmpty()
                .isEqualTo(users.keySet().stream()
                        .filter(key -> test.test(users.get(key)))
                        .toList()));

        assertThat(texts(store.query("ages.age < 40 AND people"))).containsExactly("zoe");
        assertThatThrownBy(() ->
                        store.query("TRUE").table("notes").groupBy().sum("n").rows())
                .hasMessageContaining("several values");
    }

    private static void checkRelations(Store store) {
        Set<String> edges = new TreeSet<>();
        for (long from = 0; from <= 400; from++) {
            for (long to = 0; to <= 400; to++) {
                if (Specimen.isEdge(from, to)) {
                    edges.add(List.of(from, to).toString());
                }
            }
        }
        Rules pairs = store.rules("q(a, b) :- edge(a, b).");
        assertThat(tuples(pairs.variableOrder("a", "b"))).isEqualTo(edges);
        assertThat(tuples(pairs.variableOrder("b", "a"))).isEqualTo(edges);
        assertThat(tuples(store.rules("d('Spiez'). d(y) :- d(x), road(x, y).").semiring(Semirings.MIN_PLUS)))
                .containsExactly("[Bern, 36]", "[Spiez, 0]", "[Thun, 11]");
        Rules tensor = store.rules("q(i, j, k) :- tensor(i, j, k).").semiring(Semirings.SUM_PRODUCT);
        assertThat(tuples(tensor.variableOrder("k", "i", "j")))
                .containsExactly("[1, 18446744073709551615, 9, 0.5]", "[2, 7, 8, -4.25]");
        try (OpenRelation relation = store.relation("tensor")) {
            List<Long> unsigned = new ArrayList<>();
            relation.root().cursor().forEach((_, node) -> node.cursor().forEach((key, _) -> unsigned.add(key)));
            assertThat(unsigned).containsExactly(-1L, 7L);
        }
        assertThat(tensor.variableOrder("k", "i", "j").explain().toString()).doesNotContain("temporary");
    }

    private static Path stores(int version) {
        return STORES.resolve("v" + version);
    }

    private static List<String> texts(Query query) {
        List<String> texts = new ArrayList<>();
        query.forEachText(texts::add);
        return texts;
    }

    private static List<List<@Nullable Object>> values(Query users) {
        return Results.of(
                users.select(Specimen.SCHEMA.fields().stream().map(Field::name).toList()));
    }

    private static Set<String> tuples(Rules rules) {
        return rules.toList().stream().map(Tuple::toString).collect(Collectors.toCollection(TreeSet::new));
    }
}
