package io.fairseek.query;

import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.index.Duplicates;
import io.fairseek.index.KeyType;
import io.fairseek.index.RelationSchema;
import io.fairseek.index.WeightType;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.RelationBuilder;
import io.fairseek.index.write.SetBuilder;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.query.NaiveRules.Rule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares seeded random programs with the naive evaluator. */
class RulesModelTest {
    private static final int PROGRAMS = Integer.getInteger("fairseek.programs", 10);
    private static final Map<String, Integer> ARITIES =
            new TreeMap<>(Map.of("e", 2, "f", 2, "w", 2, "t", 3, "u", 1, "s", 1));
    private static final Set<String> WEIGHTED = Set.of("w", "t", "u");

    /** A user's semiring, and one in which a sum can differ from both its terms. */
    static final Semiring BITS = new Semiring() {
        @Override
        public long one() {
            return -1;
        }

        @Override
        public long add(long left, long right) {
            return left | right;
        }

        @Override
        public long multiply(long left, long right) {
            return left & right;
        }

        @Override
        public boolean isIdempotent() {
            return true;
        }
    };

    private final Map<String, Map<List<Long>, Long>> facts = new HashMap<>();

    @Test
    void smallKeysAgreeWithTheNaiveEvaluator(@TempDir Path folder) {
        check(folder, List.of(0L, 1L, 2L, 64L), 1);
    }

    @Test
    void theEndsOfTheRangeInLayeredRelationsAgreeWithTheNaiveEvaluator(@TempDir Path folder) {
        check(folder, List.of(Long.MIN_VALUE, -1L, Long.MAX_VALUE - 1, Long.MAX_VALUE), 2);
    }

    private void check(Path folder, List<Long> domain, int layers) {
        Random random = new Random(layers);
        for (int layer = 0; layer < layers; layer++) {
            append(folder, random, domain, 0.5 / layers + 0.1 - 0.15 * layer);
        }
        List<Semiring> semirings = new ArrayList<>(List.of(Semirings.values()));
        semirings.add(BITS);
        try (Store store = Store.open(folder);
                ExecutorService threads = Executors.newCachedThreadPool()) {
            for (int i = 0; i < PROGRAMS; i++) {
                for (Semiring semiring : semirings) {
                    checkOneProgram(store, threads, random, domain, semiring);
                }
            }
        }
    }

    private void checkOneProgram(Store store, Executor threads, Random random, List<Long> domain, Semiring semiring) {
        RandomRules generator = new RandomRules(random, domain, ARITIES);
        NaiveRules naive = new NaiveRules(weighed(semiring), domain, semiring);
        List<Rule> program = new ArrayList<>();
        for (int left = random.nextInt(2); left >= 0; left--) {
            boolean recursive = semiring.isIdempotent() && random.nextBoolean();
            List<String> heads =
                    recursive && random.nextBoolean() ? List.of("r" + left, "rr" + left) : List.of("r" + left);
            List<Rule> stratum = generator.stratum(heads, recursive);
            naive.derive(stratum);
            program.addAll(stratum);
        }
        String text = program.stream().map(Rule::toString).collect(Collectors.joining("\n"));
        Map<List<Long>, Long> expected = naive.relation(program.getLast().head().name());
        Rules rules = store.rules(text).semiring(semiring);
        String described = text + "\nunder " + semiring;
        assertResult(rules, expected, described);
        assertResult(rules.parallel(threads, 3), expected, described + " on threads");
        List<String> variables = RandomRules.VARIABLES.stream()
                .filter(name -> text.matches("(?s).*\\b" + name + "\\b.*"))
                .toList();
        for (List<String> order : permutations(variables)) {
            assertResult(
                    rules.variableOrder(order.toArray(String[]::new)), expected, described + " in the order " + order);
        }
    }

    private static void assertResult(Rules rules, Map<List<Long>, Long> expected, String described) {
        boolean weighted = rules.weightType() != WeightType.NONE;
        Map<List<Long>, Long> found = new HashMap<>();
        rules.forEach(tuple -> {
            List<Long> keys = IntStream.range(0, tuple.columns().size())
                    .mapToObj(tuple::getLong)
                    .toList();
            assertThat(found.put(keys, weighted ? tuple.longWeight() : 1))
                    .as(described)
                    .isNull();
        });
        assertThat(found).as(described).isEqualTo(expected);
        assertThat(rules.count()).as(described).isEqualTo(expected.size());
    }

    private Map<String, Map<List<Long>, Long>> weighed(Semiring semiring) {
        boolean readsWeights = semiring != Semirings.BOOLEAN && semiring != Semirings.COUNT;
        Map<String, Map<List<Long>, Long>> weighed = new HashMap<>();
        facts.forEach((name, tuples) -> {
            Map<List<Long>, Long> copy = new HashMap<>(tuples);
            copy.replaceAll((_, weight) -> readsWeights && WEIGHTED.contains(name) ? weight : semiring.one());
            weighed.put(name, copy);
        });
        return weighed;
    }

    private void append(Path folder, Random random, List<Long> domain, double share) {
        try (StoreWriter writer = StoreWriter.open(folder)) {
            ARITIES.forEach((name, arity) -> {
                Map<List<Long>, Long> added = new LinkedHashMap<>();
                for (int i = 0; i < 1.5 * share * Math.pow(domain.size(), arity); i++) {
                    List<Long> tuple = random.ints(arity, 0, domain.size())
                            .mapToObj(domain::get)
                            .toList();
                    added.put(tuple, 1L + random.nextInt(6));
                }
                write(writer, name, arity, added);
                added.forEach((tuple, weight) ->
                        facts.computeIfAbsent(name, _ -> new HashMap<>()).merge(tuple, weight, Long::sum));
            });
            writer.commit();
        }
    }

    private static void write(StoreWriter writer, String name, int arity, Map<List<Long>, Long> tuples) {
        if (name.equals("s")) {
            SetBuilder set = writer.set(name, KeyType.INT64, WriteMode.APPEND);
            tuples.keySet().forEach(tuple -> set.add(tuple.getFirst()));
            set.finish();
            return;
        }
        boolean weighted = WEIGHTED.contains(name);
        RelationSchema schema = RelationSchema.of(Collections.nCopies(arity, KeyType.INT64));
        RelationBuilder relation = writer.relation(
                name, weighted ? schema.weighted(WeightType.INT, Duplicates.SUM) : schema, WriteMode.APPEND);
        tuples.forEach((tuple, weight) -> {
            tuple.forEach(relation::key);
            if (weighted) {
                relation.weight(weight.longValue());
            }
        });
        relation.finish();
    }

    private static List<List<String>> permutations(List<String> names) {
        List<List<String>> orders = new ArrayList<>();
        for (String first : names) {
            for (List<String> rest : permutations(
                    names.stream().filter(name -> !name.equals(first)).toList())) {
                orders.add(Stream.concat(Stream.of(first), rest.stream()).toList());
            }
        }
        return names.isEmpty() ? List.of(List.of()) : orders;
    }
}
