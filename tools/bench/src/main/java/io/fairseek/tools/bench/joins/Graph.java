package io.fairseek.tools.bench.joins;

import io.fairseek.index.KeyType;
import io.fairseek.index.RelationSchema;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.RelationBuilder;
import io.fairseek.query.Store;
import io.fairseek.testdata.KeySets;
import io.fairseek.tools.bench.peer.DuckDbPeer;
import io.fairseek.tools.bench.row.Candidate;
import io.fairseek.tools.bench.row.Lazy;
import io.fairseek.tools.bench.row.Setup;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.duckdb.DuckDBAppender;

/**
 * A graph as its file gives it.
 *
 * @param edges each packed as its source in the upper half and its target in the lower
 */
record Graph(String name, Lazy<long[]> edges) {
    private static final int SKEWED_VERTICES = 1 << 20;
    private static final int SKEWED_EDGES = 10_000_000;

    /** Returns the graphs of the public data. */
    static List<Graph> published(Setup setup) throws IOException {
        try (Stream<Path> files = Files.list(setup.publicData("graphs"))) {
            return files.sorted()
                    .map(file ->
                            new Graph(file.getFileName().toString().split("\\.", 2)[0], new Lazy<>(() -> read(file))))
                    .toList();
        }
    }

    /** Returns a graph whose degrees follow a power law, with hubs of some 20,000 edges scattered among the vertices. */
    static Graph skewed() {
        return new Graph("skewed", new Lazy<>(() -> {
            SplittableRandom random = new SplittableRandom(1);
            return LongStream.generate(() -> pack(skewedVertex(random), skewedVertex(random)))
                    .limit(SKEWED_EDGES)
                    .toArray();
        }));
    }

    static int source(long edge) {
        return (int) (edge >>> Integer.SIZE);
    }

    static int target(long edge) {
        return (int) edge;
    }

    /** Returns the distinct edges in order. */
    long[] directed() throws Exception {
        return distinct(Arrays.stream(edges.get()));
    }

    /** Returns each pair of neighbours once, the lower first, in order. */
    long[] ascending() throws Exception {
        return distinct(Arrays.stream(edges.get())
                .filter(edge -> source(edge) != target(edge))
                .map(edge -> source(edge) < target(edge)
                        ? edge
                        : pack(/* source= */ target(edge), /* target= */ source(edge))));
    }

    /** Opens a store that has the edges as the relation {@code e}, in both directions if it is {@code symmetric}. */
    Store store(Setup setup, boolean symmetric) throws Exception {
        RelationSchema pairs = RelationSchema.of(KeyType.INT64, KeyType.INT64);
        return setup.store(name + (symmetric ? "-symmetric" : ""), "edges", writer -> {
            RelationBuilder relation = writer.relation("e", symmetric ? pairs.symmetric() : pairs, WriteMode.CREATE);
            for (long edge : edges.get()) {
                relation.key(source(edge)).key(target(edge));
            }
            relation.finish();
        });
    }

    /** Starts a database that has {@code edges} as the table {@code e(a, b)}. */
    static DuckDbPeer load(Setup setup, long[] edges) throws Exception {
        DuckDbPeer database = setup.closeLater(new DuckDbPeer());
        database.execute("CREATE TABLE e (a INTEGER NOT NULL, b INTEGER NOT NULL)");
        try (DuckDBAppender rows = database.appender("e")) {
            for (long edge : edges) {
                rows.beginRow().append(source(edge)).append(target(edge)).endRow();
            }
        }
        database.execute("ANALYZE");
        return database;
    }

    static List<Candidate> prepared(DuckDbPeer database, String sql) throws Exception {
        return List.of(new Candidate("", database.prepare(sql)));
    }

    private static long pack(int source, int target) {
        return (long) source << Integer.SIZE | target;
    }

    private static long[] distinct(LongStream edges) {
        return KeySets.ascending(edges.toArray());
    }

    /** Multiplying by an odd number permutes the vertices, so that a number says nothing of a degree. */
    private static int skewedVertex(SplittableRandom random) {
        double uniform = random.nextDouble();
        return (((int) (uniform * uniform * SKEWED_VERTICES + 1)) * 0x9E3779B1) & (SKEWED_VERTICES - 1);
    }

    private static long[] read(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file);
                BufferedReader lines = new BufferedReader(new InputStreamReader(
                        file.toString().endsWith(".gz") ? new GZIPInputStream(bytes) : bytes,
                        StandardCharsets.UTF_8))) {
            return lines.lines()
                    .filter(line -> !line.startsWith("#") && !line.isBlank())
                    .map(line -> line.strip().split("\\s+", 2))
                    .mapToLong(ends -> pack(Integer.parseInt(ends[0]), Integer.parseInt(ends[1])))
                    .toArray();
        }
    }
}
