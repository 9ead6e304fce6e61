package io.fairseek.tools.bench.peer;

import io.fairseek.tools.bench.row.Work;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.duckdb.DuckDBAppender;
import org.duckdb.DuckDBConnection;

/** DuckDB on one thread, in memory, answering prepared statements. */
public final class DuckDbPeer implements Closeable {
    public static final String NAME = "DuckDB";

    /** Reads the answer to a statement. */
    @FunctionalInterface
    public interface Reader<T> {
        T read(ResultSet rows) throws SQLException;
    }

    private final Connection connection;

    public DuckDbPeer() throws SQLException {
        connection = DriverManager.getConnection("jdbc:duckdb:");
        execute("SET threads = 1");
        execute("SET autoinstall_known_extensions = false");
    }

    /** Writes a path as SQL text. */
    public static String quote(Path path) {
        return "'" + path.toString().replace("'", "''") + "'";
    }

    public void execute(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** Returns the quickest way to add rows to {@code table}. */
    public DuckDBAppender appender(String table) throws SQLException {
        return connection.unwrap(DuckDBConnection.class).createAppender(DuckDBConnection.DEFAULT_SCHEMA, table);
    }

    /** Runs a query once. */
    public <T> T query(String sql, Reader<T> reader) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            return reader.read(rows);
        }
    }

    /** Prepares a query whose answer is one number. */
    public Work prepare(String sql) throws SQLException {
        return prepare(sql, rows -> rows.next() ? rows.getLong(1) : 0);
    }

    /** Prepares a query whose rows {@code checksum} sums up. */
    public Work prepare(String sql, Reader<Long> checksum) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        return () -> {
            try (ResultSet rows = statement.executeQuery()) {
                return checksum.read(rows);
            }
        };
    }

    @Override
    public void close() throws IOException {
        try {
            connection.close();
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }
}
