package io.fairseek.tools.input.delimited;

import static io.fairseek.tools.input.Wording.count;
import static io.fairseek.tools.input.Wording.quote;

import io.fairseek.tools.input.Limits;
import io.fairseek.tools.input.ReadOptions;
import io.fairseek.tools.input.row.Cell;
import io.fairseek.tools.input.row.Heading;
import io.fairseek.tools.input.row.Row;
import io.fairseek.tools.input.row.RowFile;
import io.fairseek.tools.input.source.Source;
import io.fairseek.tools.input.source.Text;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** A file of rows whose cells are separated by one character. */
public final class DelimitedFile implements RowFile {
    private static final String[] TOTALS = {"total", "total:", "totals", "grand total", "sum", "summe", "gesamt"};

    private final Text text;
    private final Layout layout;
    private final ReadOptions options;
    private final List<Heading> headings = new ArrayList<>();

    private DelimitedFile(Text text, Layout layout, ReadOptions options) {
        this.text = text;
        this.layout = layout;
        this.options = options;
        try (Reader reader = text.peek()) {
            Records records = records(reader);
            if (records.next()) {
                readHeadings(
                        records.row(),
                        layout.dialect().facts()
                                ? records.extent()
                                : records.row().size());
            }
        } catch (IOException e) {
            throw source().failure(e, 0);
        }
    }

    /** Opens CSV, TSV or the like, which has a header unless the options say otherwise. */
    public static DelimitedFile table(Text text, ReadOptions options) {
        return new DelimitedFile(text, new Sniffer(text, options).table(false), options);
    }

    /** Opens a relation's file: tuples separated by tabs or blanks, or a table. See {@link Sniffer#facts}. */
    public static DelimitedFile tuples(Text text, ReadOptions options, boolean named) {
        Sniffer sniffer = new Sniffer(text, options);
        return new DelimitedFile(
                text, sniffer.isCommaSeparated() ? sniffer.table(true) : sniffer.facts(named), options);
    }

    @Override
    public Source source() {
        return text.source();
    }

    @Override
    public List<Heading> headings() {
        return headings;
    }

    @Override
    public char delimiter() {
        return layout.dialect().delimiter();
    }

    @Override
    public String description() {
        return "text in " + text.encoding() + ", separated by "
                + layout.dialect().delimiterName()
                + (layout.header() ? "" : ", no header")
                + (layout.linesAbove() > 0 ? ", below " + count(layout.linesAbove(), "line") : "");
    }

    @Override
    public void scan(IntPredicate wanted, Consumer<Row> visitor) {
        try (Reader reader = text.open()) {
            Records records = records(reader);
            if (!layout.header() || records.next()) {
                visitRows(records, visitor);
            }
            if (records.firstTrimmedLine() > 0) {
                options.note(source().place(records.firstTrimmedLine())
                        + ": blanks around unquoted cells were dropped; --no-trim keeps them");
            }
        } catch (IOException e) {
            throw source().failure(e, 0);
        }
    }

    private Records records(Reader reader) {
        return new Records(source(), reader, layout.dialect(), layout.linesAbove(), options.trim());
    }

    private void visitRows(Records records, Consumer<Row> visitor) {
        Row row = records.row();
        int width = headings.size();
        int namedWidth = namedWidth();
        long shortRows = 0;
        long firstShortLine = 0;
        long totalLine = 0;
        while (records.next()) {
            if (row.size() > width) {
                dropTrailingCells(row, records.extent());
            } else if (row.size() < namedWidth && shortRows++ == 0) {
                firstShortLine = row.position();
            }
            if (layout.dialect().collapsesBlanks()) {
                refuseTabs(row);
            }
            totalLine = startsWithTotal(row) ? row.position() : 0;
            visitor.accept(row);
        }
        if (shortRows > 0 && !layout.dialect().facts()) {
            options.note(source().place(firstShortLine) + ": fewer cells than the " + width + " columns, in "
                    + count(shortRows, "row") + " in all; the missing cells are null");
        }
        if (totalLine > 0) {
            options.note(source().place(totalLine) + ": the last row looks like a total, and was read as data;"
                    + " remove it if it is one");
        }
    }

    private int namedWidth() {
        int width = headings.size();
        while (width > 0 && !headings.get(width - 1).named()) {
            width--;
        }
        return width;
    }

    private void dropTrailingCells(Row row, int extent) {
        if (!layout.trailingDelimiter() || extent > headings.size()) {
            throw row.error("this row has " + count(row.size(), "cell") + ", but the "
                    + (layout.header() ? "header" : "first row") + " has " + headings.size() + ", separated by "
                    + layout.dialect().delimiterName()
                    + "; quote a cell that holds one, or see --delimiter and --skip-lines");
        }
        while (row.size() > headings.size()) {
            row.remove(row.size() - 1);
        }
    }

    /** Blanks separate only in a file without tabs, and the start of this one had none. */
    private static void refuseTabs(Row row) {
        char[] characters = row.cell(0).characters();
        for (int i = row.cell(0).start(); i < row.cell(row.size() - 1).end(); i++) {
            if (characters[i] == '\t') {
                throw row.error(
                        "this line has a tab, but the lines before it are separated by blanks; use one or the other");
            }
        }
    }

    private static boolean startsWithTotal(Row row) {
        Cell first = row.cell(0);
        if (first.end() - first.start() < 3 || first.characters()[first.start()] < 'G' || row.size() == 1) {
            return false;
        }
        for (String word : TOTALS) {
            if (first.spellsInAnyCase(word)) {
                return true;
            }
        }
        return false;
    }

    private void readHeadings(Row row, int width) {
        Set<String> names = new HashSet<>();
        for (int i = 0; i < width; i++) {
            Heading heading = Heading.of(layout.header() ? row.cell(i).text() : Heading.nameAt(i));
            if (heading.name().isEmpty()) {
                heading = new Heading(Heading.nameAt(i), false, null, 0);
            }
            if (heading.name().length() > Limits.NAME_CHARACTERS) {
                throw row.error(Limits.LONG_NAME);
            }
            if (!names.add(heading.name())) {
                throw row.error("the header names " + quote(heading.name())
                        + " twice; rename one, or pass --no-header if this row is data");
            }
            headings.add(heading);
        }
    }
}
