package io.fairseek.tools.output;

import io.fairseek.index.Field;
import io.fairseek.query.Rows;
import io.fairseek.tools.console.Console;
import io.fairseek.tools.console.Output;
import java.util.List;
import java.util.function.Consumer;

/**
 * Where a result goes and in what format.
 *
 * @param raw whether CSV leaves text that looks like a formula as it is
 * @param console takes notes, and knows whether colour is welcome
 */
public record Printer(Output out, Format format, boolean raw, Console console) {
    /** Writes and closes {@code source}, whose column {@code counts} is as in {@link Heading}. Returns how many rows. */
    public long print(Rows source, int counts) {
        try (source) {
            List<String> names = source.columns().stream().map(Field::name).toList();
            return printRows(new Heading(names, false, counts), rows -> {
                while (source.next()) {
                    for (int column = 0; column < names.size(); column++) {
                        rows.cell(source.get(column));
                    }
                    rows.endRow();
                }
            });
        }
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

    /** Writes the rows that {@code source} gives, and returns how many. If it fails, those before are still written. */
    long printRows(Heading heading, Consumer<RowWriter> source) {
        RowWriter rows = writer(heading);
        try {
            source.accept(rows);
        } catch (RuntimeException failure) {
            if (rows.count() > 0) {
                rows.finish();
            }
            throw failure;
        }
        rows.finish();
        return rows.count();
    }

    private RowWriter writer(Heading heading) {
        return switch (format) {
            case TABLE -> new AlignedWriter(out, heading, out.isTerminal() && console.hasColour());
            case TSV -> new TsvWriter(out, heading.isKeyList() ? List.of() : heading.names());
            case CSV -> new CsvWriter(out, heading.names(), raw, console::note);
            case JSONL -> new JsonWriter(out, heading.names());
            case ROARING, ROARING64 -> throw new IllegalStateException("a bitmap has no rows");
        };
    }
}
