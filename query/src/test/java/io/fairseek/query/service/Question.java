package io.fairseek.query.service;

import io.fairseek.query.OpenRelation;
import io.fairseek.query.Rows;
import io.fairseek.query.Semirings;
import io.fairseek.query.Store;
import io.fairseek.query.Tuple;
import io.fairseek.store.Seek;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The ways of reading a {@link Sample}. Each hands out its answer piece by piece, as a caller would see it. */
@SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
enum Question {
    PAIR((store, out) -> out.accept(store.query("dense AND runs").count())),
    TREE((store, out) ->
            out.accept(store.query("(dense OR sparse) AND (runs XOR wide)").count())),
    SCATTERED((store, out) -> store.query("wide EXCEPT sparse").forEach(out::accept)),
    ITERATED((store, out) -> store.query("sparse OR runs").stream().forEach(out::accept)),
    CURSOR(Question::seekByHand),
    TEXT_KEYS((store, out) -> store.query("mails").forEachText(out::accept)),
    TEXT_START((store, out) -> out.accept(store.query("mails AND key LIKE '%1@%'")
            .from("someone.with.a.long.name.2@example.org")
            .count())),
    FIELDS((store, out) -> out.accept(store.query("score < 0.4 AND age > 20 AND tag != 3 OR mail LIKE '%77@%'")
            .count())),
    LOOKUP((store, out) -> store.query("mail = 'someone.with.a.long.name.3@example.org' OR plan = 'plan1'")
            .forEach(out::accept)),
    SELECTED((store, out) -> read(store.query("dense AND age < 30").select("key", "*"), out)),
    GROUPS((store, out) ->
            read(store.query("TRUE").groupBy("plan").sum("age").max("mail").rows(), out)),
    GROUPS_ON_THREADS((store, out) -> read(
            store.query("runs AND TRUE")
                    .parallel(ForkJoinPool.commonPool(), 2)
                    .groupBy("tag", "age")
                    .rows(),
            out)),
    JOIN((store, out) -> out.accept(store.rules("t(a, b, c) :- road(a, b), road(b, c), road(a, c).")
            .parallel(ForkJoinPool.commonPool(), 2)
            .count())),
    TEXT_JOIN((store, out) -> store.rules("m(m, a) :- mails(m), owner(m, u), users.age(u, a).")
            .forEach(tuple -> out.accept(tuple.values()))),
    RECURSION((store, out) -> out.accept(
            store.rules("d(0). d(1). d(y) :- d(x), road(x, y).").semiring(Semirings.MIN_PLUS).toList().stream()
                    .mapToLong(Tuple::longWeight)
                    .sum())),
    TRIE(Question::walkByHand),
    NAMES((store, out) -> store.forEachName("", out::accept)),
    SUMMARY((store, out) -> out.accept(List.of(store.fields("users"), store.count("road"))));

    private final BiConsumer<Store, Consumer<Object>> reading;

    Question(BiConsumer<Store, Consumer<Object>> reading) {
        this.reading = reading;
    }

    static Map<Question, List<Object>> answers(Store store) {
        Map<Question, List<Object>> answers = new EnumMap<>(Question.class);
        for (Question question : values()) {
            answers.put(question, question.answer(store));
        }
        return answers;
    }

    void ask(Store store, Consumer<Object> out) {
        reading.accept(store, out);
    }

    List<Object> answer(Store store) {
        List<Object> pieces = new ArrayList<>();
        ask(store, pieces::add);
        return pieces;
    }

    /** Fails at the first piece that is not the {@code expected} one, even if an error would have followed it. */
    void check(Store store, List<Object> expected) {
        int[] seen = {0};
        ask(store, piece -> {
            if (seen[0] == expected.size() || !piece.equals(expected.get(seen[0]++))) {
                throw new AssertionError(this + " gave the wrong piece " + piece + " at " + seen[0]);
            }
        });
        if (seen[0] < expected.size()) {
            throw new AssertionError(this + " ended after " + seen[0] + " pieces of " + expected.size());
        }
    }

    private static void read(Rows rows, Consumer<Object> out) {
        try (rows) {
            while (rows.next()) {
                out.accept(rows.values());
            }
        }
    }

    private static void seekByHand(Store store, Consumer<Object> out) {
        Seek cursor = store.query("sparse").cursor();
        for (cursor.seek(0); !cursor.isDone(); cursor.seekPast(cursor.key())) {
            out.accept(cursor.key());
        }
    }

    private static void walkByHand(Store store, Consumer<Object> out) {
        try (OpenRelation owner = store.relation("owner")) {
            owner.root()
                    .cursor()
                    .forEach((mail, users) ->
                            users.cursor().forEach((user, _) -> out.accept(owner.keyText(0, mail) + user)));
        }
    }
}
