package io.fairseek.tools.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.KeyType;
import io.fairseek.store.InvalidInputException;
import io.fairseek.tools.input.source.Sources;
import io.fairseek.tools.input.table.RowSink;
import io.fairseek.tools.input.table.TableOptions;
import io.fairseek.tools.input.table.TableReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.io.TempDir;

/** Writes files, reads them with the options that a test has set, and spells the result for comparison. */
abstract class ReaderFixture {
    /** {@code fields} reads "a:int b:text", and a row reads "key: value|value+value|", with nothing for null. */
    record Table(KeyType keyType, String fields, List<String> rows) {}

    @TempDir
    Path folder;

    final List<String> notes = new ArrayList<>();
    final ReadOptions options = new ReadOptions(notes::add);
    final Map<String, FieldType> types = new HashMap<>();
    final Map<String, String> splits = new HashMap<>();
    List<String> columns = List.of();
    List<Field> existing = List.of();
    String key;
    KeyType keyType;
    byte[] standardInput = {};
    long progress;

    String file(String name, String content) {
        return file(name, content.getBytes(UTF_8));
    }

    String file(String name, byte[] content) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.write(folder.resolve(name), content).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    Sources open(String... arguments) {
        return Sources.open(
                List.of(arguments), new ByteArrayInputStream(standardInput), folder, read -> progress += read);
    }

    Table csv(String content) {
        return table(file("t.csv", content));
    }

    Table table(String... arguments) {
        try (Sources sources = open(arguments)) {
            TableReader reader = TableReader.survey(
                    sources.list(),
                    options,
                    new TableOptions(key, keyType, columns, types, splits, existing, Set.of()));
            Speller speller = new Speller(reader.fields());
            reader.read(speller);
            String fields = reader.fields().stream()
                    .map(field -> field.name() + ":" + field.type())
                    .collect(joining(" "));
            return new Table(reader.keyType(), fields, speller.rows);
        }
    }

    String notes() {
        return String.join("\n", notes);
    }

    static void assertRefused(ThrowingCallable reading, String... words) {
        assertThatThrownBy(reading).isInstanceOf(InvalidInputException.class).hasMessageContainingAll(words);
    }

    private static final class Speller implements RowSink {
        private final List<Field> fields;
        private final List<String> rows = new ArrayList<>();
        private final Map<Integer, List<String>> values = new TreeMap<>();
        private String key;

        Speller(List<Field> fields) {
            this.fields = fields;
        }

        @Override
        public void beginRow(long key) {
            beginRow(Long.toString(key));
        }

        @Override
        public void beginRow(String key) {
            this.key = key;
            values.clear();
        }

        @Override
        public void putLong(int field, long value) {
            put(
                    field,
                    switch (fields.get(field).type()) {
                        case DATE -> LocalDate.ofEpochDay(value);
                        case TIMESTAMP -> Instant.EPOCH.plus(value, ChronoUnit.MICROS);
                        case UINT -> Long.toUnsignedString(value);
                        default ->
                            BigDecimal.valueOf(value, fields.get(field).scale()).toPlainString();
                    });
        }

        @Override
        public void putDouble(int field, double value) {
            put(field, value);
        }

        @Override
        public void putBoolean(int field, boolean value) {
            put(field, value);
        }

        @Override
        public void putText(int field, String value) {
            put(field, value.isEmpty() ? "''" : value);
        }

        @Override
        public void endRow() {
            String[] cells = new String[fields.size()];
            Arrays.setAll(
                    cells,
                    field -> values.getOrDefault(field, List.of()).stream()
                            .sorted()
                            .collect(joining("+")));
            rows.add(key + ": " + String.join("|", cells));
        }

        private void put(int field, Object value) {
            values.computeIfAbsent(field, _ -> new ArrayList<>()).add(value.toString());
        }
    }
}
