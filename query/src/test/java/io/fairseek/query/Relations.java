package io.fairseek.query;

import io.fairseek.index.Duplicates;
import io.fairseek.index.KeyType;
import io.fairseek.index.RelationSchema;
import io.fairseek.index.WeightType;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.RelationBuilder;
import io.fairseek.index.write.StoreWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the stores that the tests of rules read. */
final class Relations {
    private Relations() {}

    /** Stores tuples of integers, each followed by its weight if {@code schema} has them. */
    static void put(Path folder, String name, RelationSchema schema, Stream<long[]> tuples) {
        try (StoreWriter writer = StoreWriter.open(folder)) {
            RelationBuilder relation = writer.relation(name, schema, WriteMode.APPEND);
            int arity = schema.columns().size();
            tuples.forEach(tuple -> {
                relation.add(Arrays.copyOf(tuple, arity));
                if (tuple.length > arity) {
                    relation.weight(tuple[arity]);
                }
            });
            relation.finish();
            writer.commit();
        }
    }

    /** Stores pairs, with weights if each has a third number. They are written as in {@code "1 2, 2 3"}. */
    static void put(Path folder, String name, String tuples) {
        List<long[]> parsed = Stream.of(tuples.split(", "))
                .map(tuple ->
                        Stream.of(tuple.split(" ")).mapToLong(Long::parseLong).toArray())
                .toList();
        put(
                folder,
                name,
                parsed.getFirst().length == 2 ? pairs() : pairs().weighted(WeightType.INT, Duplicates.SUM),
                parsed.stream());
    }

    static RelationSchema pairs() {
        return RelationSchema.of(KeyType.INT64, KeyType.INT64);
    }

    /** Returns each tuple as its values with blanks between. */
    static List<String> lines(Rules rules) {
        return rules.toList().stream()
                .map(tuple -> tuple.values().stream().map(Object::toString).collect(Collectors.joining(" ")))
                .toList();
    }
}
