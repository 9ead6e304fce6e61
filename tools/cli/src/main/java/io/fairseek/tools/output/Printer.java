package io.fairseek.tools.output;

import io.fairseek.index.Field;
import io.fairseek.query.Rows;
import io.fairseek.tools.console.Console;
import io.fairseek.tools.console.Output;
import java.util.List;

/**
 * Where a result goes and in what format.
 *
 * @param raw whether CSV leaves text that looks like a formula as it is
 * @param console takes notes, and knows whether colour is welcome
 */
public record Printer(Output out, Format format, boolean raw, Console console) {
    /** Writes the header, if this format has one, and returns what takes the rows. */
    public RowWriter rows(Heading heading) {
        return switch (format) {
            case TABLE -> new TableWriter(out, heading, out.isTerminal() && console.hasColour());
            case TSV -> heading.isKeyList() ? new TsvWriter(out) : headed(new TsvWriter(out), heading);
            case CSV -> headed(new CsvWriter(out, raw, console::note), heading);
            case JSONL -> new JsonWriter(out, heading.names());
            case ROARING, ROARING64 -> throw new IllegalStateException("a bitmap has no rows");
        };
    }

    /** Writes and closes {@code source}, whose column {@code counts} is as in {@link Heading}. Returns how many rows. */
    public long print(Rows source, int counts) {
        List<String> names = source.columns().stream().map(Field::name).toList();
        long written = 0;
        try (source;
                RowWriter rows = rows(new Heading(names, false, counts))) {
            for (; source.next(); written++) {
                for (int column = 0; column < names.size(); column++) {
                    rows.cell(source.get(column));
                }
                rows.endRow();
            }
        }
        return written;
    }

    /** Writes a bare number, which every format can hold, and returns it. */
    public long printCount(long count) {
        out.line(Long.toString(count));
        return count;
    }

    /** Writes whether something was found, and returns the number of results that this shows: one or none. */
    public long printTruth(boolean found) {
        out.line(Boolean.toString(found));
        return found ? 1 : 0;
    }

    private static RowWriter headed(RowWriter writer, Heading heading) {
        writer.row(heading.names());
        return writer;
    }
}
