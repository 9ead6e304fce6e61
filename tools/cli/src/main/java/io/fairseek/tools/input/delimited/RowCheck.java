package io.fairseek.tools.input.delimited;

import static io.fairseek.tools.input.Wording.count;

import io.fairseek.tools.input.ReadOptions;
import io.fairseek.tools.input.row.Cell;
import io.fairseek.tools.input.row.Heading;
import io.fairseek.tools.input.row.Row;
import io.fairseek.tools.input.source.Source;
import java.util.List;

/** Holds the rows of one pass against the header: a long row is an error, and a short one or a total earns a note. */
final class RowCheck {
    private static final String[] TOTALS = {"total", "total:", "totals", "grand total", "sum", "summe", "gesamt"};

    private final Layout layout;
    private final List<Heading> headings;
    private final int namedWidth;
    private long shortRows;
    private long firstShortLine;
    private long totalLine;

    RowCheck(Layout layout, List<Heading> headings) {
        this.layout = layout;
        this.headings = headings;
        this.namedWidth = namedWidth();
    }

    /** Cuts a row to the header's width, or throws. {@code extent} is as {@link Records} gives it. */
    void admit(Row row, int extent) {
        if (layout.dialect().collapsesBlanks()) {
            refuseTabs(row);
        }
        if (row.size() > headings.size()) {
            dropTrailingCells(row, extent);
        } else if (row.size() < namedWidth && shortRows++ == 0) {
            firstShortLine = row.position();
        }
        totalLine = startsWithTotal(row) ? row.position() : 0;
    }

    void report(Source source, ReadOptions options) {
        if (shortRows > 0 && !layout.dialect().facts()) {
            options.note(source.place(firstShortLine) + ": fewer cells than the " + headings.size() + " columns, in "
                    + count(shortRows, "row") + " in all; the missing cells are null");
        }
        if (totalLine > 0) {
            options.note(source.place(totalLine) + ": the last row looks like a total, and was read as data;"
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
}
