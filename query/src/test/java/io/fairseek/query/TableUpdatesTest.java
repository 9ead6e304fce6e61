package io.fairseek.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fairseek.index.BuildOptions;
import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.KeyType;
import io.fairseek.index.TableSchema;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.index.write.TableBuilder;
import io.fairseek.query.TableModel.Question;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Changes a table at random, so that it has several layers and several values for a key, and compares it with a model. */
class TableUpdatesTest {
    private static final List<String> FIELDS = List.of("few", "many", "wide", "rare", "word", "late");

    @TempDir
    Path folder;

    private final TableModel model = new TableModel();
    private Random random = new Random(0);
    private KeyType keyType = KeyType.INT64;
    private long keySpacing = 1;
    private boolean repeats;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void agreesWithTheModelAfterEveryChange(int seed) {
        random = new Random(seed);
        keyType = List.of(KeyType.values()).get(seed % 3);
        keySpacing = seed % 4 == 1 ? 1L << 40 : 1 + seed % 2;
        repeats = seed >= 3;
        BuildOptions options =
                BuildOptions.defaults().memory(seed == 5 ? 1 << 16 : 1 << 26).spillTo(folder);
        try (StoreWriter writer = StoreWriter.open(folder.resolve("store"), options)) {
            write(writer, WriteMode.CREATE, 1200, FIELDS.subList(0, 5));
            writer.commit();
            try (Store store = Store.open(folder.resolve("store"))) {
                for (int round = 0; round < 7; round++) {
                    compare(store);
                    change(writer, store, round);
                    writer.commit();
                    store.refresh();
                }
                compare(store);
            }
        }
    }

    private void change(StoreWriter writer, Store store, int round) {
        List<String> fields = FIELDS.subList(random.nextInt(2), 4 + random.nextInt(3));
        if (round == 6) {
            writer.compact();
        } else if (random.nextInt(3) == 0) {
            Question question = TableModel.join(condition(), false, TableModel.join(condition(), false, condition()));
            List<Long> keys = model.keys(question);
            assertThat(store.query(question.text()).deleteFrom(writer, "t")).isEqualTo(keys.size());
            keys.forEach(model.rows::remove);
        } else {
            write(
                    writer,
                    repeats && random.nextBoolean() ? WriteMode.APPEND : WriteMode.UPSERT,
                    1 + random.nextInt(300 >> round),
                    fields);
        }
    }

    private void write(StoreWriter writer, WriteMode mode, int rows, List<String> fields) {
        List<Long> keys = new ArrayList<>();
        for (int i = 0; i < rows; i++) {
            keys.add(keySpacing * (mode == WriteMode.CREATE && !repeats ? i : random.nextInt(1600)));
        }
        keys = new ArrayList<>(repeats ? keys : new LinkedHashSet<>(keys));
        if (random.nextBoolean()) {
            Collections.sort(keys);
        }
        if (mode == WriteMode.UPSERT) {
            keys.forEach(model.rows::remove);
        }
        Field[] schema = fields.stream()
                .map(name -> new Field(name, name.equals("word") ? FieldType.TEXT : FieldType.INT))
                .toArray(Field[]::new);
        TableBuilder table = writer.table("t", TableSchema.keyed(keyType, schema), mode);
        for (long key : keys) {
            Map<String, List<Object>> values = new TreeMap<>();
            for (String field : fields) {
                boolean absent = random.nextInt(20) < (field.equals("rare") ? 19 : field.equals("few") ? 0 : 3);
                values.put(field, absent ? List.of() : List.of(value(field)));
            }
            values.forEach((keyType == KeyType.TEXT ? table.row("k" + key) : table.row(key))::put);
            model.add(key, values);
        }
        assertThat(table.finish()).isEqualTo(new HashSet<>(keys).size());
    }

    private Object value(String field) {
        return switch (field) {
            case "many" -> (long) random.nextInt(2000) - 500;
            case "wide" -> random.nextLong();
            case "word" -> Integer.toString(random.nextInt(900), 7);
            default -> (long) random.nextInt(6);
        };
    }

    private Question condition() {
        String field = field();
        Object value = value(field);
        String literal = value instanceof String ? "'" + value + "'" : value.toString();
        return switch (random.nextInt(6)) {
            case 0 -> model.test(field, "= " + literal, value::equals);
            case 1 -> model.test(field, "<> " + literal, other -> !value.equals(other));
            case 2 -> model.test(field, "< " + literal, other -> TableModel.compare(other, value) < 0);
            case 3 -> model.test(field, ">= " + literal, other -> TableModel.compare(other, value) >= 0);
            case 4 -> model.test("word", "LIKE '%3_'", other -> ((String) other).matches(".*3."));
            default -> model.isNull(field);
        };
    }

    private Question question(int depth) {
        if (depth == 0) {
            return condition();
        }
        return random.nextInt(3) == 0
                ? TableModel.not(question(depth - 1))
                : TableModel.join(question(depth - 1), random.nextBoolean(), question(depth - 1));
    }

    private String field() {
        boolean hasLate = model.rows.values().stream().anyMatch(row -> row.containsKey("late"));
        return FIELDS.get(random.nextInt(hasLate ? 6 : 5));
    }

    private void compare(Store store) {
        store.verify();
        store.fields("t").forEach(this::compareSummary);
        for (int i = 0; i < 9; i++) {
            Question question = question(i % 3);
            List<Long> keys = model.keys(question);
            Query query = store.query(question.text());
            assertThat(query.count()).as(question.text()).isEqualTo(keys.size());
            compareSelection(query, keys, field());
            if (i < 3) {
                compareGroups(query, keys);
            }
        }
    }

    private void compareSummary(FieldSummary summary) {
        List<List<Object>> values = model.rows.keySet().stream()
                .map(key -> model.values(key, summary.field().name()))
                .toList();
        assertThat(summary.nulls())
                .isEqualTo(values.stream().filter(List::isEmpty).count());
        assertThat(summary.distinct())
                .isEqualTo(values.stream().flatMap(List::stream).distinct().count());
        assertThat(summary.several()).isEqualTo(values.stream().anyMatch(list -> list.size() > 1));
    }

    private void compareSelection(Query query, List<Long> keys, String field) {
        Map<Long, List<?>> found = new TreeMap<>();
        for (List<@Nullable Object> row : Results.of(query.select("key", field))) {
            Object value = row.get(1);
            List<?> values = value instanceof List<?> list ? list : value == null ? List.of() : List.of(value);
            assertThat(found.put(Long.valueOf(String.valueOf(row.getFirst()).replace("k", "")), values))
                    .isNull();
        }
        Map<Long, List<?>> expected = new TreeMap<>();
        keys.forEach(key -> expected.put(key, model.values(key, field)));
        assertThat(found).isEqualTo(expected);
    }

    private void compareGroups(Query query, List<Long> keys) {
        String first = field();
        String second = field();
        String third = field();
        assertThat(Results.of(query.groupBy(first, second).min(third).max(third).rows()))
                .isEqualTo(model.groups(keys, first, second, third));
        Groups total = query.groupBy().sum("wide");
        if (model.rows.keySet().stream()
                .anyMatch(key -> model.given(key, "wide").size() > 1)) {
            assertThatThrownBy(total::rows).hasMessageContaining("several values");
            return;
        }
        Optional<BigInteger> sum = keys.stream()
                .flatMap(key -> model.given(key, "wide").stream())
                .map(value -> BigInteger.valueOf((Long) value))
                .reduce(BigInteger::add);
        assertThat(Results.of(total.rows())).containsExactly(Arrays.asList((long) keys.size(), sum.orElse(null)));
    }
}
