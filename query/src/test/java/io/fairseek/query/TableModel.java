package io.fairseek.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A table as plain collections: for each key and field, the values as they were given, repeats included. */
final class TableModel {
    final NavigableMap<Long, Map<String, List<Object>>> rows = new TreeMap<>();

    /** A filter's text, with what it says about a key: true, false, or null for unknown. */
    record Question(String text, LongFunction<@Nullable Boolean> answer) {}

    void add(long key, Map<String, List<Object>> values) {
        Map<String, List<Object>> row = rows.computeIfAbsent(key, _ -> new HashMap<>());
        values.forEach((field, given) ->
                row.computeIfAbsent(field, _ -> new ArrayList<>()).addAll(given));
    }

    List<Object> given(long key, String field) {
        return rows.getOrDefault(key, Map.of()).getOrDefault(field, List.of());
    }

    List<Object> values(long key, String field) {
        return given(key, field).stream().distinct().sorted(TableModel::compare).toList();
    }

    List<Long> keys(Question question) {
        return rows.keySet().stream()
                .filter(key -> Boolean.TRUE.equals(question.answer.apply(key)))
                .toList();
    }

    Question test(String field, String condition, Predicate<Object> satisfies) {
        return new Question(
                field + " " + condition,
                key -> given(key, field).isEmpty()
                        ? null
                        : given(key, field).stream().anyMatch(satisfies));
    }

    Question isNull(String field) {
        return new Question(field + " IS NULL", key -> given(key, field).isEmpty());
    }

    static Question not(Question operand) {
        return new Question("NOT (" + operand.text + ")", key -> {
            Boolean answer = operand.answer.apply(key);
            return answer == null ? null : !answer;
        });
    }

    /** Joins two questions by OR if one that is true {@code settles} the answer, and by AND if one that is false does. */
    static Question join(Question left, boolean settles, Question right) {
        return new Question("(" + left.text + (settles ? ") OR (" : ") AND (") + right.text + ")", key -> {
            List<@Nullable Boolean> answers = Arrays.asList(left.answer.apply(key), right.answer.apply(key));
            if (answers.contains(settles)) {
                return settles;
            }
            return answers.contains(null) ? null : !settles;
        });
    }

    /** Returns the rows of a grouping by two fields, with the least and the greatest value of a third. */
    List<List<@Nullable Object>> groups(List<Long> keys, String first, String second, String extremes) {
        Map<List<@Nullable Object>, List<Long>> members = new HashMap<>();
        for (long key : keys) {
            for (Object a : valuesOrNull(key, first)) {
                for (Object b : valuesOrNull(key, second)) {
                    members.computeIfAbsent(Arrays.asList(a, b), _ -> new ArrayList<>())
                            .add(key);
                }
            }
        }
        List<List<@Nullable Object>> groups = new ArrayList<>();
        members.forEach((group, held) -> {
            List<Object> all = held.stream()
                    .flatMap(key -> given(key, extremes).stream())
                    .sorted(TableModel::compare)
                    .toList();
            groups.add(Arrays.asList(
                    group.get(0),
                    group.get(1),
                    (long) held.size(),
                    all.isEmpty() ? null : all.getFirst(),
                    all.isEmpty() ? null : all.getLast()));
        });
        groups.sort((a, b) -> {
            int order = compare(b.get(2), a.get(2));
            order = order == 0 ? compare(a.get(0), b.get(0)) : order;
            return order == 0 ? compare(a.get(1), b.get(1)) : order;
        });
        return groups;
    }

    /** Orders integers, or texts in ASCII, with null last. */
    static int compare(@Nullable Object left, @Nullable Object right) {
        if (left == null || right == null) {
            return Boolean.compare(left == null, right == null);
        }
        return left instanceof Long number ? number.compareTo((Long) right) : ((String) left).compareTo((String) right);
    }

    private List<@Nullable Object> valuesOrNull(long key, String field) {
        return given(key, field).isEmpty() ? Collections.singletonList(null) : new ArrayList<>(values(key, field));
    }
}
