package io.fairseek.tools.input.table;

import static io.fairseek.tools.input.Wording.quote;

import io.fairseek.index.Field;
import io.fairseek.index.KeyType;
import io.fairseek.tools.input.ReadOptions;
import io.fairseek.tools.input.column.Column;
import io.fairseek.tools.input.column.Decoder;
import io.fairseek.tools.input.column.Survey;
import io.fairseek.tools.input.format.Formats;
import io.fairseek.tools.input.row.Cell;
import io.fairseek.tools.input.row.Row;
import io.fairseek.tools.input.row.RowFile;
import io.fairseek.tools.input.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads files as one table, in two passes: {@link #survey} infers the types from every row, and {@link #read} delivers
 * the values. Memory depends on the columns and the longest row only. Not thread-safe.
 */
public final class TableReader {
    private final Survey survey;
    private final TablePlan plan;
    private final KeyType keyType;
    private long rowNumber;

    private TableReader(Survey survey, TableOptions options) {
        this.survey = survey;
        this.plan = new TablePlan(survey, options);
        this.keyType =
                plan.key() != null ? plan.key().type() : Objects.requireNonNullElse(options.keyType(), KeyType.INT64);
    }

    /** Makes the first pass. The sources must stay open until the second is done. */
    public static TableReader survey(List<Source> sources, ReadOptions readOptions, TableOptions options) {
        List<RowFile> files = sources.stream()
                .map(source -> Formats.openTable(source, readOptions))
                .toList();
        if (options.existing().isEmpty()
                && files.stream()
                        .allMatch(file -> file.delimiter() != RowFile.NO_DELIMITER
                                && file.headings().isEmpty())) {
            throw sources.getFirst().error(0, "it is empty, and a table needs at least a header");
        }
        return new TableReader(new Survey(files, readOptions), options);
    }

    /** Returns the existing fields, then the new. The key column is a field too, unless the options leave it out. */
    public List<Field> fields() {
        return plan.fields();
    }

    public KeyType keyType() {
        return keyType;
    }

    /** Returns the name of the key column as the file spells it, or null if rows are numbered. */
    public @Nullable String keyColumn() {
        return plan.key() == null ? null : plan.key().column().name();
    }

    public long rows() {
        return survey.rows();
    }

    /** Returns lines that say how the files were written, and how columns with a local spelling were read. */
    public List<String> summary() {
        List<String> lines = new ArrayList<>(survey.summary());
        for (Column column : survey.columns()) {
            TablePlan.Target target = plan.target(column.index());
            if (target != null && !target.decoder().spelling().isEmpty()) {
                lines.add("column " + quote(column.name()) + ": "
                        + target.decoder().type() + ", " + target.decoder().spelling());
            }
        }
        return lines;
    }

    /** Makes the second pass. It may still find a value that does not fit a declared type, or a row with no key. */
    public void read(RowSink sink) {
        rowNumber = 0;
        survey.read(row -> {
            beginRow(row, sink);
            for (int i = 0; i < row.size(); i++) {
                put(row.cell(i), sink);
            }
            sink.endRow();
        });
    }

    private void beginRow(Row row, RowSink sink) {
        TablePlan.Key key = plan.key();
        if (key == null) {
            sink.beginRow(rowNumber++);
            return;
        }
        Cell cell = key.decoder().onlyValue(row, key.column());
        if (keyType == KeyType.TEXT) {
            sink.beginRow(cell.text());
        } else {
            sink.beginRow(key.decoder().toLong(cell));
        }
    }

    private void put(Cell cell, RowSink sink) {
        TablePlan.Target target = plan.target(cell.column());
        if (target == null || target.decoder().isNull(cell)) {
            return;
        }
        Decoder decoder = target.decoder();
        switch (decoder.type()) {
            case TEXT -> sink.putText(target.field(), cell.text());
            case FLOAT -> sink.putDouble(target.field(), decoder.toDouble(cell));
            case BOOL -> sink.putBoolean(target.field(), decoder.toBoolean(cell));
            case INT, UINT, DECIMAL, DATE, TIMESTAMP -> sink.putLong(target.field(), decoder.toLong(cell));
        }
    }
}
