package io.fairseek.tools.bench.row;

import io.fairseek.query.Keys;
import io.fairseek.query.Query;
import java.util.List;
import java.util.Locale;

/** What is done with a query's keys. Reading them yields their sum, the cheapest checksum that needs every key. */
public enum Consume {
    COUNT,
    READ;

    /** How many keys any side may read at a time: few enough to stay in the first-level cache. */
    public static final int BATCH = 1024;

    /** Adds this to the name of a case. */
    public String label(String name) {
        return name + ", " + name().toLowerCase(Locale.ROOT);
    }

    /** Returns our ways to consume each of {@code queries} in turn. */
    public List<Candidate> ours(List<Query> queries) {
        if (this == COUNT) {
            return List.of(Candidate.inTurn("count", queries, query -> query::count));
        }
        long[] batch = new long[BATCH];
        return List.of(
                Candidate.inTurn("forEach", queries, query -> () -> sumEach(query)),
                Candidate.inTurn("batches", queries, query -> () -> sumBatches(query, batch)));
    }

    /** Sums the first {@code size} keys of a peer's batch. */
    public static long sum(int[] batch, int size) {
        long sum = 0;
        for (int i = 0; i < size; i++) {
            sum += batch[i];
        }
        return sum;
    }

    private static long sumEach(Query query) {
        long[] sum = {0};
        query.forEach(key -> sum[0] += key);
        return sum[0];
    }

    private static long sumBatches(Query query, long[] batch) {
        long sum = 0;
        try (Keys keys = query.iterator()) {
            for (int size = keys.read(batch); size > 0; size = keys.read(batch)) {
                for (int i = 0; i < size; i++) {
                    sum += batch[i];
                }
            }
        }
        return sum;
    }
}
