package io.fairseek.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fairseek.index.Duplicates;
import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.KeyType;
import io.fairseek.index.RelationSchema;
import io.fairseek.index.TableSchema;
import io.fairseek.index.WeightType;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.index.write.TableBuilder;
import io.fairseek.store.InvalidInputException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The language of rules over everything that a store holds, and the programs that it refuses. */
class RulesLanguageTest {
    @TempDir
    Path folder;

    @BeforeEach
    void build() {
        Relations.put(folder, "e", "1 2, 2 3, 3 1, 3 4");
        Relations.put(folder, "w", "1 2 5, 2 1 -6, 7 7 4611686018427387904");
        try (StoreWriter writer = StoreWriter.open(folder)) {
            TableSchema schema = TableSchema.keyed(
                    KeyType.INT64,
                    new Field("city", FieldType.TEXT),
                    new Field("born", FieldType.DATE),
                    new Field("home", FieldType.TEXT));
            TableBuilder users = writer.table("users", schema, WriteMode.CREATE);
            users.row(1)
                    .put("city", "Oslo")
                    .put("born", LocalDate.of(1990, 1, 1))
                    .put("home", "Aarau");
            users.row(2)
                    .put("city", "Oslo")
                    .put("born", LocalDate.of(2001, 5, 6))
                    .put("home", "Rome");
            users.row(3).put("city", "Rome").put("city", "Bern");
            users.row(4).put("home", "Oslo");
            users.finish();
            writer.commit();
        }
    }

    @Test
    void fieldsJoinWithRelationsAndWithEachOther() {
        for (int layers = 1; layers <= 2; layers++) {
            assertLines("q(a, b) :- e(a, b), users.city(a, c), users.city(b, c).", "1 2");
            assertLines("q(a, b, c) :- users.home(a, c), users.city(b, c).", "2 3 Rome", "4 1 Oslo", "4 2 Oslo");
            assertLines("q(c) :- users.city(3, c).", "Bern", "Rome");
            assertLines("q(c) :- users.city(_, c), c < 'P'.", "Bern", "Oslo");
            assertLines("q(a, d) :- users.born(a, d), d >= '2000-01-01'.", "2 2001-05-06");
            assertLines("q(a) :- users(a), !users.city(a, _).", "4");
            try (StoreWriter writer = StoreWriter.open(folder)) {
                writer.table("users", writer.tableSchema("users").orElseThrow(), WriteMode.UPSERT)
                        .row(4)
                        .put("home", "Oslo")
                        .finish();
                writer.commit();
            }
        }
    }

    @Test
    void textJoinsAndComparesWhereverItComesFrom() {
        SetStores.putTexts(folder, "capitals", "Rome", "Oslo", "Paris");
        SetStores.putTexts(folder, "small", "Bern", "Aarau");
        assertLines("q(a, c) :- users.city(a, c), !capitals(c).", "3 Bern");
        assertLines("q(a) :- users.city(a, \"Oslo\").", "1", "2");
        assertLines("q(x, y) :- small(x), capitals(y), x < y, y <= 'Oslo'.", "Aarau Oslo", "Bern Oslo");
        assertLines("q('Zug'). q(x) :- small(x), x != 'Nowhere'.", "Zug", "Bern", "Aarau");
        assertLines("q(a) :- users.city(a, 'Nowhere').");
    }

    @Test
    void unsignedKeysAndDeletedKeysAreRead() {
        SetStores.put(folder, "big", KeyType.UINT64, WriteMode.CREATE, 1, 2, -1);
        try (StoreWriter writer = StoreWriter.open(folder)) {
            writer.deleteFromSet("big").add(2).finish();
            writer.commit();
        }
        assertLines("q(x) :- big(x), x > 1.", "18446744073709551615");
    }

    @Test
    void floatingWeightsMakeEveryWeightFloatingAndResultsCanBeSaved() {
        try (StoreWriter writer = StoreWriter.open(folder)) {
            writer.relation(
                            "half",
                            RelationSchema.of(KeyType.INT64).weighted(WeightType.FLOAT, Duplicates.REFUSE),
                            WriteMode.CREATE)
                    .key(2)
                    .weight(0.5)
                    .finish();
            writer.commit();
            try (Store store = Store.open(folder)) {
                Rules product = store.rules("p(c) :- w(a, b), half(b), users.city(a, c), a = ?.", 1)
                        .semiring(Semirings.SUM_PRODUCT);
                assertThat(product.saveAs(writer, "saved", WriteMode.CREATE)).isEqualTo(1);
                writer.commit();
                store.refresh();
                assertThat(Relations.lines(store.rules("q(c) :- saved(c).").semiring(Semirings.MAX_MIN)))
                        .containsExactly("Oslo 2.5");
            }
        }
    }

    @Test
    void aMissingOrderIsBuiltAndExplained() {
        Relations.put(
                folder, "t", RelationSchema.of(KeyType.INT64, KeyType.INT64, KeyType.INT64), Stream.of(new long[] {
                    1, 2, 3
                }));
        try (Store store = Store.open(folder)) {
            RulesExplanation work = store.rules("q(a, b, c) :- t(a, b, c).")
                    .variableOrder("c", "a")
                    .explain();
            assertThat(work.variableOrders()).containsExactly(List.of("c", "a", "b"));
            assertThat(work.toString()).contains("temporary order of t by the columns 3,1,2");
        }
    }

    @Test
    void badProgramsAreRefusedWithThePlaceAndTheCause() {
        assertRefused("q(a) :- e(a, b) e(b, a).", "expected ',' or the '.'", "^");
        assertRefused("q(a) :- edg(a, b).", "no relation or set named edg", "^^^");
        assertRefused("q(a) :- users.cty(a, b).", "Did you mean city?");
        assertRefused("q(a) :- e(a, b, c).", "e has 2 columns, not 3");
        assertRefused("q(a) :- e(a, c), users.city(a, c).", "types do not match at c", "int64", "text");
        assertRefused("q(a) :- e(a, 'x').", "holds numbers");
        assertRefused("q(a) :- users.city(a, 5).", "holds text");
        assertRefused("q(a, loose) :- e(a, _).", "loose is unbound");
        assertRefused("q(a) :- e(a, _), !e(a, b).", "b is unbound");
        assertRefused("q(a) :- e(a, _), a < b.", "b is unbound");
        assertRefused("q(a, b) :- (e(a, b) ; e(a, a)).", "b is unbound");
        assertRefused("p(a) :- e(a, _), !q(a). q(a) :- p(a). r(1).", "q is negated within its own recursion");
        assertRefused("e(a, b) :- e(b, a).", "hides the stored e");
        assertRefused("q(a) :- " + "(".repeat(100_000) + "e(a, a)", "nested deeper");
        assertRefused("q(a) :- e(a, b)" + ", (a < 1 ; b < 2)".repeat(40), "65,536 bodies");
    }

    @Test
    void weightsThatCannotBeComputedAreErrors() {
        try (Store store = Store.open(folder)) {
            Rules paths = store.rules("d(1). d(y) :- d(x), w(x, y).");
            assertThatThrownBy(paths.semiring(Semirings.COUNT)::columns).hasMessageContaining("would not converge");
            assertThatThrownBy(paths.semiring(Semirings.MIN_PLUS)::toList).hasMessageContaining("negative cycle");
            assertThat(Relations.lines(paths.semiring(Semirings.MAX_MIN))).containsExactly("1 Infinity", "2 5");
            assertThatThrownBy(store.rules("q(a) :- w(a, a), w(a, a).").semiring(Semirings.MIN_PLUS)::toList)
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("overflow");
            assertThatThrownBy(paths.variableOrder("z")::count).hasMessageContaining("z, which is in no rule");
        }
    }

    @Test
    void longAndDeepProgramsDoNotOverflowTheStack() {
        assertLines("q(a) :- " + "(a = 9 ; e(a, 4), ".repeat(300) + "a > 0" + ")".repeat(300), "3", "9");
        assertLines("q(a) :- " + "(".repeat(1000) + "e(a, 4)" + ")".repeat(1000), "3");
        assertLines("q(a) :- e(a, 4)" + " ; e(4, a)".repeat(1000), "3");
        assertLines(repeated(3000, "p%d(a) :- p%d(a).") + "p3000(a) :- e(a, 4). q(a) :- p0(a).", "3");
        assertLines("q(v0) :- " + repeated(400, "e(v%d, v%d),") + "v0 < 3.", "1", "2");
    }

    private static String repeated(int count, String link) {
        return IntStream.range(0, count)
                .mapToObj(i -> link.formatted(i, i + 1))
                .collect(Collectors.joining(" ", "", " "));
    }

    private void assertLines(String program, String... expected) {
        try (Store store = Store.open(folder)) {
            assertThat(Relations.lines(store.rules(program))).as(program).containsExactlyInAnyOrder(expected);
        }
    }

    private void assertRefused(String program, String... fragments) {
        try (Store store = Store.open(folder)) {
            assertThatThrownBy(() -> store.rules(program).columns())
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContainingAll(fragments);
        }
    }
}
