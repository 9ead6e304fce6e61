package io.fairseek.query;

import static io.fairseek.query.Filter.field;
import static io.fairseek.query.Filter.set;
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
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the typed calls to the same meaning as the text that they stand for. */
class TypedCallsTest {
    @TempDir
    Path folder;

    private Store store;

    @BeforeEach
    void build() {
        try (StoreWriter writer = StoreWriter.open(folder)) {
            TableSchema schema = TableSchema.keyed(
                    KeyType.INT64,
                    new Field("name", FieldType.TEXT),
                    new Field("score", FieldType.FLOAT),
                    new Field("active", FieldType.BOOL));
            TableBuilder users = writer.table("users", schema, WriteMode.CREATE);
            users.row(1).putText(0, "ann").putDouble(1, 0.5).putBoolean(2, true);
            users.row(2).putText(0, "bob").putDouble(1, 1.5).putBoolean(2, false);
            users.row(3).putText(0, "abe").putDouble(1, 2.5);
            users.row(4).finish();
            writer.set("s1", KeyType.INT64, WriteMode.CREATE)
                    .add(new long[] {1, 2, 3})
                    .finish();
            writer.set("s2", KeyType.INT64, WriteMode.CREATE)
                    .add(new long[] {2, 3, 9})
                    .finish();
            writer.set("s3", KeyType.INT64, WriteMode.CREATE)
                    .add(new long[] {3, 4})
                    .finish();
            RelationSchema weighted = Relations.pairs().weighted(WeightType.FLOAT, Duplicates.REFUSE);
            writer.relation("w", weighted, WriteMode.CREATE)
                    .add(1, 2)
                    .weight(0.5)
                    .add(1, 3)
                    .weight(0.25)
                    .finish();
            writer.commit();
        }
        store = Store.open(folder);
    }

    @AfterEach
    void close() {
        store.close();
    }

    @Test
    void aFieldIsComparedInEveryWay() {
        assertThat(keys(field("name").is("bob"))).containsExactly(2);
        assertThat(keys(field("name").isNot("bob"))).containsExactly(1, 3);
        assertThat(keys(field("name").like("a%"))).containsExactly(1, 3);
        assertThat(keys(field("score").below(1.5))).containsExactly(1);
        assertThat(keys(field("score").atMost(1.5))).containsExactly(1, 2);
        assertThat(keys(field("score").atLeast(1.5))).containsExactly(2, 3);
        assertThat(keys(field("active").is(false))).containsExactly(2);
        assertThat(keys(Filter.everything())).containsExactly(1, 2, 3, 4);
    }

    @Test
    void setsAreCombinedByPatternAndByList() {
        List<Filter> sets = List.of(set("s1"), set("s2"), set("s3"));
        assertThat(keys(Filter.any("s?"))).isEqualTo(keys(Filter.any(sets))).containsExactly(1, 2, 3, 4, 9);
        assertThat(keys(Filter.all("s*"))).isEqualTo(keys(Filter.all(sets))).containsExactly(3);
        assertThat(keys(Filter.atLeast(2, "s?")))
                .isEqualTo(keys(Filter.atLeast(2, sets)))
                .containsExactly(2, 3);
    }

    @Test
    void rowsGivePrimitivesAndSayWhatIsNull() {
        try (Rows rows = store.query("key IN (1, 3)").select("score", "active")) {
            assertThat(rows.next()).isTrue();
            assertThat(List.<Object>of(rows.getDouble(0), rows.isNull(1), rows.getBoolean(1)))
                    .containsExactly(0.5, false, true);
            assertThat(rows.next()).isTrue();
            assertThat(rows.isNull(1)).isTrue();
        }
    }

    @Test
    void floatingWeightsAddUpUnlessTheSemiringKnowsOnlyIntegers() {
        Rules total = store.rules("total(a) :- w(a, b).");
        assertThat(total.semiring(Semirings.SUM_PRODUCT).toList().getFirst().doubleWeight())
                .isEqualTo(0.75);
        assertThat(total.semiring(Semirings.MIN_PLUS).toList().getFirst().doubleWeight())
                .isEqualTo(0.25);
        assertThatThrownBy(total.semiring(RulesModelTest.BITS)::toList).hasMessageContaining("integer weights");
        try (OpenRelation relation = store.relation("w")) {
            assertThat(relation.root()
                            .cursor()
                            .map(from -> from.cursor()
                                    .map(OpenRelation.Node::doubleWeight)
                                    .reduce(0.0, Double::sum))
                            .reduce(0.0, Double::sum))
                    .isEqualTo(0.75);
        }
    }

    @Test
    void tuplesOfTwoRunsAreEqual() {
        Rules pairs = store.rules("p(a, b) :- w(a, b).");
        assertThat(Set.copyOf(pairs.toList())).hasSize(2).isEqualTo(Set.copyOf(pairs.toList()));
    }

    @Test
    void deletedKeysLeaveTablesAndTheSetsThatRulesRead() {
        try (StoreWriter writer = StoreWriter.open(folder)) {
            writer.set("many", KeyType.INT64, WriteMode.CREATE)
                    .add(LongStream.range(0, 1 << 17).map(i -> 3 * i).toArray())
                    .finish();
            writer.commit();
            writer.deleteFromSet("many").add(3).finish();
            assertThat(writer.deleteFromTable("users").add(new long[] {1, 7}).finish())
                    .isEqualTo(1);
            writer.commit();
        }
        store.refresh();
        assertThat(keys(Filter.everything())).containsExactly(2, 3, 4);
        Rules shared = store.rules("p(x) :- many(x), s2(x).");
        assertThat(Relations.lines(shared)).containsExactly("9");
        assertThat(shared.explain().toString()).contains("temporary copy of many");
    }

    private long[] keys(Filter filter) {
        return store.query(filter).toArray();
    }
}
