package io.fairseek.tools.bench.tables;

import static io.fairseek.index.FieldType.INT;
import static io.fairseek.index.FieldType.TEXT;

import io.fairseek.index.Field;
import io.fairseek.query.Query;
import io.fairseek.query.Store;
import io.fairseek.tools.bench.peer.DuckDbPeer;
import io.fairseek.tools.bench.row.Candidate;
import io.fairseek.tools.bench.row.Consume;
import io.fairseek.tools.bench.row.Lazy;
import io.fairseek.tools.bench.row.Setup;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * One table, with the columns that the rows ask about, in Fairseek and in DuckDB. A key is DuckDB's {@code rowid}.
 *
 * <p>DuckDB has it twice, and each query is timed on both: in a database file, where it is compressed, and in memory
 * with an {@code ENUM} for each text column.
 */
final class Dataset {
    private static final Set<String> UNUSED_OF_LINEITEM =
            Set.of("orderkey", "partkey", "commitdate", "receiptdate", "comment");

    private final Setup setup;
    private final String name;
    private final CsvTable csv;
    private final Store store;
    private final Lazy<DuckDbPeer> duckDb = new Lazy<>(this::loadDuckDb);

    private Dataset(Setup setup, String name, CsvTable csv) throws Exception {
        this.setup = setup;
        this.name = name;
        this.csv = csv;
        this.store = setup.store(name, csv.fields().toString(), writer -> csv.load(writer, name));
    }

    static Dataset flights(Setup setup) throws Exception {
        List<Field> fields = new ArrayList<>();
        Stream.of("carrier", "origin", "dest").forEach(name -> fields.add(new Field(name, TEXT)));
        Stream.of("month", "day", "hour", "dep_delay", "distance").forEach(name -> fields.add(new Field(name, INT)));
        return new Dataset(setup, "flights", new CsvTable(setup.publicData("tables/flights.csv.gz"), fields));
    }

    static Dataset lineItems(Setup setup) throws Exception {
        List<Field> fields = LineItems.FIELDS.stream()
                .filter(field -> !UNUSED_OF_LINEITEM.contains(field.name()))
                .toList();
        return new Dataset(setup, "lineitem", new CsvTable(LineItems.file(setup, 1), fields));
    }

    String name() {
        return name;
    }

    Query query(String filter) {
        return store.query(filter);
    }

    /** Returns DuckDB's ways to count the matches, or to sum their keys without passing them through JDBC. */
    List<Candidate> duckDbWays(String filter, Consume consume) throws Exception {
        String answer = consume == Consume.COUNT ? "count(*)" : "sum(rowid)";
        return duckDbWays(answer, "WHERE " + filter, rows -> rows.next() ? rows.getLong(1) : 0);
    }

    /** Returns DuckDB's ways to select {@code columns}, with the {@code rest} of the statement after the table. */
    List<Candidate> duckDbWays(String columns, String rest, DuckDbPeer.Reader<Long> checksum) throws Exception {
        List<Candidate> ways = new ArrayList<>();
        for (String table : List.of("file.compressed", "enums")) {
            ways.add(new Candidate(
                    table, duckDb.get().prepare("SELECT " + columns + " FROM " + table + " " + rest, checksum)));
        }
        return ways;
    }

    /** Returns a number for each matching row in order, from DuckDB, for building the index of another peer. */
    LongStream column(String expression, String filter) {
        try {
            return duckDb.get().query("SELECT " + expression + " FROM enums WHERE " + filter, rows -> {
                LongStream.Builder numbers = LongStream.builder();
                while (rows.next()) {
                    numbers.add(rows.getLong(1));
                }
                return numbers.build();
            });
        } catch (Exception e) {
            throw new IllegalStateException("DuckDB could not read " + expression, e);
        }
    }

    private DuckDbPeer loadDuckDb() throws Exception {
        Path folder = setup.cached(name + ".duckdb", csv.fields().toString(), this::writeDuckDb);
        DuckDbPeer peer = setup.closeLater(new DuckDbPeer());
        peer.execute("ATTACH " + DuckDbPeer.quote(folder.resolve("file.db")) + " AS file (READ_ONLY)");
        List<String> columns = new ArrayList<>();
        for (Field field : csv.fields()) {
            if (field.type() == TEXT) {
                peer.execute("CREATE TYPE %1$s_type AS ENUM (SELECT DISTINCT %1$s FROM file.compressed ORDER BY 1)"
                        .formatted(field.name()));
            }
            columns.add(field.type() == TEXT ? "%1$s::%1$s_type AS %1$s".formatted(field.name()) : field.name());
        }
        peer.execute("CREATE TABLE enums AS SELECT " + String.join(", ", columns) + " FROM file.compressed");
        return peer;
    }

    private void writeDuckDb(Path folder) throws IOException, SQLException {
        String columns = csv.fields().stream()
                .map(field -> "%1$s::%2$s AS %1$s".formatted(field.name(), sqlType(field)))
                .collect(Collectors.joining(", "));
        try (DuckDbPeer peer = new DuckDbPeer()) {
            peer.execute("ATTACH " + DuckDbPeer.quote(folder.resolve("file.db")) + " AS file");
            peer.execute(
                    "CREATE TABLE file.compressed AS SELECT %s FROM read_csv(%s, nullstr = '%s', all_varchar = true)"
                            .formatted(columns, DuckDbPeer.quote(csv.file()), CsvTable.NULL));
            peer.execute("CHECKPOINT file");
        }
    }

    private static String sqlType(Field field) {
        return switch (field.type()) {
            case DECIMAL -> "DECIMAL(9, " + field.scale() + ")";
            default -> field.type().name();
        };
    }
}
