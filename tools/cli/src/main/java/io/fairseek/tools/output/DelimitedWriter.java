package io.fairseek.tools.output;

import io.fairseek.query.Rows;
import io.fairseek.tools.console.Output;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes a line for each row, with null as an empty cell and several values joined by commas. */
abstract sealed class DelimitedWriter implements RowWriter permits TsvWriter, CsvWriter {
    private final Output out;
    private final char delimiter;
    private boolean withinRow;

    DelimitedWriter(Output out, char delimiter) {
        this.out = out;
        this.delimiter = delimiter;
    }

    /** Returns text as a cell of this format. */
    abstract String encode(String text);

    @Override
    public final void cell(@Nullable Object value) {
        delimit();
        if (value instanceof List<?> values && values.size() == 1) {
            write(values.getFirst());
        } else if (value != null) {
            write(value);
        }
    }

    @Override
    public final void integer(long value) {
        delimit();
        out.integer(value);
    }

    @Override
    public final void endRow() {
        out.write('\n');
        withinRow = false;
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
        }
        withinRow = true;
    }
}
