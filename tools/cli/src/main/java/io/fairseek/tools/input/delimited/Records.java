package io.fairseek.tools.input.delimited;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import io.fairseek.store.InvalidInputException;
import io.fairseek.tools.input.Limits;
import io.fairseek.tools.input.row.Cell;
import io.fairseek.tools.input.row.Row;
import io.fairseek.tools.input.source.Source;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Objects;

/** The records of delimited text that are not blank, each copied from FastCSV's buffer into one reused row. */
final class Records {
    /** A noncharacter, which stands in for the quote where there is none. */
    private static final char NO_QUOTE = '\uffff';

    /** FastCSV reads 8 KiB at a time, and wants room for that beside the cell. */
    private static final int BUFFER_CHARACTERS = Limits.CELL_BYTES + (16 << 10);

    private final Source source;
    private final TerminatedReader reader;
    private final Row row;
    private final boolean trim;
    private final boolean collapse;
    private final int linesAbove;
    private final Iterator<Row> records;
    private long recordStart;
    private int extent;
    private long firstTrimmedLine;

    Records(Source source, Reader text, Dialect dialect, int linesAbove, boolean trim) {
        this.source = source;
        this.reader = new TerminatedReader(text, linesAbove);
        this.row = new Row(source, "line");
        this.trim = trim;
        this.collapse = dialect.collapsesBlanks();
        this.linesAbove = linesAbove;
        this.records = CsvReader.builder()
                .fieldSeparator(dialect.delimiter())
                .quoteCharacter(dialect.quoting() == Dialect.Quoting.NONE ? NO_QUOTE : '"')
                .trimWhitespacesAroundQuotes(dialect.quoting() == Dialect.Quoting.PADDED)
                .commentStrategy(dialect.facts() ? CommentStrategy.READ : CommentStrategy.NONE)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .maxBufferSize(BUFFER_CHARACTERS)
                .build(new Collector(), reader)
                .iterator();
    }

    /** Fills {@link #row} with the next record, in which a cell's column is its position. Returns false at the end. */
    boolean next() {
        try {
            while (records.hasNext()) {
                records.next();
                if (extent > 0) {
                    return true;
                }
            }
            return false;
        } catch (UncheckedIOException e) {
            throw source.failure(Objects.requireNonNull(e.getCause()), row.position());
        } catch (CsvParseException e) {
            throw explain(e);
        }
    }

    Row row() {
        return row;
    }

    /** Returns the number of cells up to the last that is not blank. */
    int extent() {
        return extent;
    }

    /** Returns the first line on which blanks were dropped from a cell, or 0. */
    long firstTrimmedLine() {
        return firstTrimmedLine;
    }

    /** FastCSV wraps whatever is thrown beneath it, and tells its own two complaints apart only by their words. */
    private RuntimeException explain(CsvParseException failure) {
        return switch (failure.getCause()) {
            case InvalidInputException ours -> ours;
            case OutOfMemoryError _ when reader.count() - recordStart > Row.LONG_CHARACTERS -> row.heapExhausted();
            case Error error -> throw error;
            case CsvParseException cause
            when String.valueOf(cause.getMessage()).contains("closing quote") ->
                row.error("a quote is not closed, or text follows its closing quote; write a quote inside quotes"
                        + " as \"\", or pass --no-quotes if quotes are ordinary characters");
            case CsvParseException _ -> row.error(Limits.LONG_CELL + "; look for a quote that is never closed");
            case null, default -> failure;
        };
    }

    private final class Collector extends CsvCallbackHandler<Row> {
        @Override
        protected void beginRecord(long line) {
            row.begin(line + linesAbove);
            recordStart = reader.count();
            extent = 0;
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            if (reader.isExhausted()) {
                throw row.error(
                        "a quote is never closed; close it, or pass --no-quotes if quotes are ordinary characters");
            }
            if (collapse && length == 0 && !quoted) {
                return;
            }
            if (row.size() > Limits.TABLE_COLUMNS) {
                throw row.error(Limits.MANY_COLUMNS);
            }
            Cell cell = row.addText(row.size(), quoted ? Cell.Kind.QUOTED : Cell.Kind.BARE, buffer, offset, length);
            if (trim && !quoted && cell.trim() && firstTrimmedLine == 0 && !cell.isEmpty()) {
                firstTrimmedLine = row.position();
            }
            if (quoted || cell.end() > cell.start()) {
                extent = row.size();
            }
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {}

        @Override
        protected void setEmpty() {}

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return row.size();
        }

        @Override
        protected Row buildRecord() {
            return row;
        }
    }
}
