package io.fairseek.query.service;

import static io.fairseek.index.KeyType.INT64;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.RelationSchema;
import io.fairseek.index.TableSchema;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.RelationBuilder;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.index.write.TableBuilder;
import io.fairseek.query.FairStream;
import io.fairseek.query.Keys;
import io.fairseek.query.Rows;
import io.fairseek.query.Store;
import io.fairseek.query.Tuple;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;

/** Searches that take long and find nothing, so that only their own checks can stop them. */
enum Barren {
    SET("evens AND odds"),
    TABLE("low < 500 AND high < 500"),
    GROUP("low < 500 AND high < 500"),
    JOIN("odd(a, b, c, d, e) :- across(a, b), across(b, c), across(c, d), across(d, e), across(e, a)."),
    RECURSION("r(x, x) :- next(x, _). r(x, z) :- r(x, y), next(y, z). back(x) :- r(x, y), next(y, x).");

    private final String text;

    Barren(String text) {
        this.text = text;
    }

    /** Builds interleaved sets, a table whose two fields are never both low, a bipartite graph and a path. */
    static Path build(Path folder, int rows, int vertices) {
        Random random = new Random(1);
        try (StoreWriter writer = StoreWriter.open(folder)) {
            for (int parity = 0; parity < 2; parity++) {
                long[] keys = LongStream.iterate(parity * 501L, key -> key + 1002)
                        .limit(rows)
                        .toArray();
                writer.set(parity == 0 ? "evens" : "odds", INT64, WriteMode.CREATE)
                        .add(keys)
                        .finish();
            }
            TableSchema schema =
                    TableSchema.numbered(new Field("low", FieldType.INT), new Field("high", FieldType.INT));
            TableBuilder table = writer.table("pairs", schema, WriteMode.CREATE);
            random.ints(rows, 0, 1000)
                    .forEach(low -> table.row().putLong(0, low).putLong(1, 999 - low));
            table.finish();
            RelationBuilder across = writer.relation("across", RelationSchema.of(INT64, INT64), WriteMode.CREATE);
            for (int from = 0; from < vertices; from++) {
                for (int to = (from + 1) % 2; to < vertices; to += 2) {
                    across.add(from, to);
                }
            }
            across.finish();
            RelationBuilder next = writer.relation("next", RelationSchema.of(INT64, INT64), WriteMode.CREATE);
            LongStream.range(0, 10L * vertices).forEach(vertex -> next.add(vertex, vertex + 1));
            next.finish();
            writer.commit();
        }
        return folder;
    }

    /** Returns how much the search finds, unless it is stopped. */
    long run(Store store, Duration timeout, BooleanSupplier cancelled) {
        return switch (this) {
            case SET, TABLE ->
                store.query(text).timeout(timeout).cancelWhen(cancelled).count();
            case GROUP -> {
                try (Rows rows = store.query(text)
                        .timeout(timeout)
                        .cancelWhen(cancelled)
                        .groupBy("low")
                        .rows()) {
                    yield rows.next() ? 1 : 0;
                }
            }
            case JOIN, RECURSION ->
                store.rules(text).timeout(timeout).cancelWhen(cancelled).count();
        };
    }

    /** Returns whether the search ends within {@code steps}. */
    boolean endsWithin(Store store, long steps) {
        return switch (this) {
            case SET -> {
                try (Keys keys = store.query(text).iterator()) {
                    yield keys.advance(steps);
                }
            }
            case TABLE -> advance(store.query(text).select("low"), steps);
            case GROUP -> advance(store.query(text).groupBy("low").start(), steps);
            case JOIN, RECURSION -> {
                try (FairStream<Tuple> tuples = store.rules(text).fairStream()) {
                    yield !tuples.advance(steps).isEmpty() || tuples.step() instanceof FairStream.End;
                }
            }
        };
    }

    private static boolean advance(Rows rows, long steps) {
        try (rows) {
            return rows.advance(steps);
        }
    }
}
