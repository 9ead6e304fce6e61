package io.fairseek.tools.output;

import io.fairseek.query.Rows;
import io.fairseek.tools.console.Output;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes a line for each row, with null as an empty cell and several values joined by commas. */
abstract sealed class DelimitedWriter extends RowWriter permits TsvWriter, CsvWriter {
    private final Output out;
    private final char delimiter;
    private List<String> unwrittenHeader;
    private boolean withinRow;

    /** Makes a writer that starts with {@code header}, unless that is empty. */
    DelimitedWriter(Output out, char delimiter, List<String> header) {
        this.unwrittenHeader = header;
        this.out = out;
        this.delimiter = delimiter;
    }

    /** Returns text as a cell of this format. */
    abstract String encode(String text);

    @Override
    final void cell(@Nullable Object value) {
        delimit();
        if (value instanceof List<?> values && values.size() == 1) {
            write(values.getFirst());
        } else if (value != null) {
            write(value);
        }
    }

    @Override
    final void integer(long value) {
        delimit();
        out.integer(value);
    }

    @Override
    final void endLine() {
        out.write('\n');
        withinRow = false;
    }

    @Override
    void finish() {
        writeHeaderOnce();
    }

    private void writeHeaderOnce() {
        List<String> header = unwrittenHeader;
        if (!header.isEmpty()) {
            unwrittenHeader = List.of();
            header.forEach(this::cell);
            endLine();
        }
    }

    private void write(Object value) {
        if (value instanceof Long number) {
            out.integer(number);
        } else if (value instanceof String text) {
            out.text(encode(text));
        } else if (!(value instanceof List<?> values)) {
            out.text(Rows.spell(value));
        } else if (!values.isEmpty()) {
            StringJoiner joined = new StringJoiner(",");
            values.forEach(element -> joined.add(Rows.spell(element)));
            out.text(encode(joined.toString()));
        }
    }

    private void delimit() {
        if (withinRow) {
            out.write(delimiter);
        } else {
            writeHeaderOnce();
        }
        withinRow = true;
    }
}
