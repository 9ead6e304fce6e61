package io.fairseek.tools.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.fairseek.index.KeyType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParquetTest extends ReaderFixture {
    private static final Path PUBLIC_FILES = Path.of("../../../shared/data/parquet");

    private String parquet(String query) throws SQLException {
        String file = folder.resolve("t.parquet").toString();
        try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = duck.createStatement()) {
            statement.execute("COPY (" + query + ") TO '" + file + "' (FORMAT parquet, ROW_GROUP_SIZE 30000)");
        }
        return file;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "4294967295::UINTEGER | int | 4294967295",
                "18446744073709551615::UBIGINT | uint | 18446744073709551615",
                "-9223372036854775808 | int | -9223372036854775808",
                "1.1::FLOAT | float | 1.1",
                "-12.5::DECIMAL(9,2) | decimal | -12.50",
                "12.5::DECIMAL(38,18) | decimal | 12.5",
                "12345678901234567890.5::DECIMAL(38,1) | text | 12345678901234567890.5",
                "DATE '1960-02-29' | date | 1960-02-29",
                "TIMESTAMP_MS '1960-01-01 10:00:00.5' | timestamp | 1960-01-01T10:00:00.500Z",
                "TIMESTAMP_NS '2024-01-31 10:00:00.000001' | timestamp | 2024-01-31T10:00:00.000001Z",
                "TIMESTAMP_NS '2024-01-31 10:00:00.000000001' | text | 2024-01-31T10:00:00.000000001",
                "TIME '10:20:30' | text | 10:20:30",
                "'12' | text | 12",
                "'\\xFF\\x00'::BLOB | text | ff00",
                "[[1, NULL], NULL, [2]] | int | 1+2",
                "'123e4567-e89b-12d3-a456-426614174000'::UUID | text | 123e4567-e89b-12d3-a456-426614174000"
            })
    void logicalTypesKeepTheirValues(String value, String type, String expected) throws SQLException {
        Table table = table(parquet("SELECT " + value + " AS x UNION ALL SELECT NULL"));
        assertThat(table).isEqualTo(new Table(KeyType.INT64, "x:" + type, List.of("0: " + expected, "1: ")));
    }

    @Test
    void nestedColumnsStayAlignedAcrossBatchesAndRowGroups() throws SQLException {
        Table table = table(
                parquet(
                        "SELECT i, CASE WHEN i % 3 > 0 THEN {'a': i, 'b': [{'c': 'x' || i}, NULL, {'c': 'y'}]} END AS s FROM range(70000) r(i)"));
        assertThat(table.fields()).isEqualTo("i:int s.a:int s.b.c:text");
        assertThat(table.rows())
                .isEqualTo(IntStream.range(0, 70_000)
                        .mapToObj(i -> i + ": " + i + (i % 3 > 0 ? "|" + i + "|x" + i + "+y" : "||"))
                        .toList());
    }

    @Test
    void aColumnThatCannotBeIndexedIsSkippedWithANote() throws SQLException {
        assertThat(table(parquet("SELECT MAP {'k': 1} AS m, INTERVAL 1 DAY AS span, 5 AS n"))
                        .rows())
                .containsExactly("0: 5");
        assertThat(notes()).contains("'m'", "map", "'span'", "interval");
    }

    @Test
    void aFileWithoutRowsKeepsItsTypes() throws SQLException {
        assertThat(table(parquet("SELECT 1 AS n, DATE '2024-01-01' AS d WHERE false"))
                        .fields())
                .isEqualTo("n:int d:date");
    }

    @Test
    void aPackedPipeIsReadAndACutFileIsNamed() throws SQLException, IOException {
        byte[] whole = Files.readAllBytes(Path.of(parquet("SELECT 5 AS n")));
        standardInput = gzip(whole);
        assertThat(table("-").rows()).containsExactly("0: 5");
        assertRefused(() -> table(file("cut.parquet", Arrays.copyOf(whole, whole.length - 9))), "cut.parquet");
    }

    @Test
    void aPageThatOverrunsItsColumnIsRefused() throws IOException {
        assumeTrue(Files.isDirectory(PUBLIC_FILES));
        byte[] bytes = Files.readAllBytes(PUBLIC_FILES.resolve("alltypes_plain.parquet"));
        bytes[1615] ^= 8; // In the footer, where the extent of a column is given.
        assertRefused(() -> table(file("damaged.parquet", bytes)), "damaged.parquet");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "delta_binary_packed",
                "delta_byte_array",
                "delta_encoding_optional_column",
                "delta_encoding_required_column"
            })
    void publicFilesEqualTheirPublishedContents(String name) {
        assumeTrue(Files.isDirectory(PUBLIC_FILES));
        assertThat(table(PUBLIC_FILES.resolve(name + ".parquet").toString()).rows())
                .isEqualTo(table(PUBLIC_FILES.resolve(name + "_expect.csv").toString())
                        .rows());
    }
}
