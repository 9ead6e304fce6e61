package io.fairseek.tools.bench.tables;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.KeyType;
import io.fairseek.index.TableSchema;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.index.write.TableBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** A CSV file with a header, whose types are known and whose nulls are spelled {@code NA}. */
record CsvTable(Path file, List<Field> fields) {
    static final String NULL = "NA";

    /** Takes the cells of one row, in the order of the fields. */
    @FunctionalInterface
    interface RowConsumer {
        void accept(String[] cells) throws IOException;
    }

    /** Returns the number that a cell of a field other than text stands for, as {@link TableBuilder#putLong} takes it. */
    static long number(Field field, String cell) {
        return switch (field.type()) {
            case DECIMAL -> new BigDecimal(cell).movePointRight(field.scale()).longValueExact();
            case DATE ->
                LocalDate.of(
                                Integer.parseInt(cell, 0, 4, 10),
                                Integer.parseInt(cell, 5, 7, 10),
                                Integer.parseInt(cell, 8, 10, 10))
                        .toEpochDay();
            default -> Long.parseLong(cell);
        };
    }

    void forEachRow(RowConsumer action) throws IOException {
        try (InputStream bytes = Files.newInputStream(file);
                CsvReader<CsvRecord> records = CsvReader.builder()
                        .ofCsvRecord(file.toString().endsWith(".gz") ? new GZIPInputStream(bytes) : bytes)) {
            int[] positions = null;
            String[] cells = new String[fields.size()];
            for (CsvRecord record : records) {
                if (positions == null) {
                    positions = fields.stream()
                            .map(Field::name)
                            .mapToInt(record.getFields()::indexOf)
                            .toArray();
                    continue;
                }
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = record.getField(positions[i]);
                }
                action.accept(cells);
            }
        }
    }

    /** Builds a table whose keys are the numbers of the rows. */
    void load(StoreWriter writer, String name) throws IOException {
        TableBuilder table = writer.table(name, new TableSchema(KeyType.INT64, null, fields), WriteMode.CREATE);
        forEachRow(cells -> {
            table.row();
            for (int i = 0; i < cells.length; i++) {
                if (fields.get(i).type() == FieldType.TEXT) {
                    table.putText(i, cells[i]);
                } else if (!cells[i].equals(NULL)) {
                    table.putLong(i, number(fields.get(i), cells[i]));
                }
            }
        });
        table.finish();
    }
}
