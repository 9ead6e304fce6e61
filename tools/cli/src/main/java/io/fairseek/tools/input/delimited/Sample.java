package io.fairseek.tools.input.delimited;

import io.fairseek.store.InvalidInputException;
import io.fairseek.tools.input.row.Row;
import io.fairseek.tools.input.source.Source;
import io.fairseek.tools.input.value.Words;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The first rows of a file, as one dialect reads them.
 *
 * @param broken whether reading stopped at a fault
 */
record Sample(Dialect dialect, List<Sample.Line> lines, boolean broken) {
    private static final int MOST_ROWS = 100;
    private static final int MOST_TITLES = 40;
    private static final Pattern YEAR = Pattern.compile("(19|20)[0-9]{2}");

    /**
     * One row that is not blank.
     *
     * @param extent the cells up to the last that is not blank
     * @param typed the cells that look like numbers, dates or truth values
     */
    record Line(long number, List<String> cells, int extent, BitSet typed) {
        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        boolean hasYear(int column) {
            return typed.get(column) && YEAR.matcher(cells.get(column)).matches();
        }

        /** A title or a comment is a phrase, where the header of a table of one column is mostly a word. */
        boolean isCaption() {
            return cells.getFirst().startsWith("#")
                    || (filled() == 1 && cells.getFirst().contains(" "));
        }
    }

    static Sample read(Source source, String text, Dialect dialect, int linesAbove) {
        Records records = new Records(source, new StringReader(text), dialect, linesAbove, true);
        List<Line> lines = new ArrayList<>();
        try {
            while (lines.size() < MOST_ROWS && records.next()) {
                Row row = records.row();
                List<String> cells = new ArrayList<>();
                BitSet typed = new BitSet();
                for (int i = 0; i < row.size(); i++) {
                    cells.add(row.cell(i).text());
                    typed.set(i, Words.looksTyped(row.cell(i)));
                }
                lines.add(new Line(row.position(), cells, records.extent(), typed));
            }
            return new Sample(dialect, lines, false);
        } catch (InvalidInputException reportedByTheRealPass) {
            return new Sample(dialect, lines, true);
        }
    }

    /**
     * Returns how many rows are titles. Rows count as such only if they are narrower than the table, the row after
     * them reads as a header, and something else speaks for it: otherwise a short header is just a short header.
     */
    int titles() {
        int width = usualExtent();
        int header = 0;
        while (header < lines.size() && isNarrow(header, width)) {
            header++;
        }
        if (header == 0 || header >= Math.min(lines.size(), MOST_TITLES) || hasValues(header)) {
            return 0;
        }
        List<Line> above = lines.subList(0, header);
        boolean setApart = lines.get(header).number() > above.getLast().number() + 1;
        boolean numbersBelow = IntStream.range(0, width).anyMatch(column -> isTypedBelow(above.size(), column));
        return setApart || numbersBelow || above.stream().allMatch(Line::isCaption) ? header : 0;
    }

    /** Tells whether a row has values wherever the rows below it do, so that it can hardly be a header. */
    boolean isData(int row) {
        Line line = lines.get(row);
        if (row == lines.size() - 1) {
            return hasValues(row) && line.typed().cardinality() == line.filled();
        }
        List<Integer> columns = IntStream.range(0, line.cells().size())
                .filter(column ->
                        isTypedBelow(row, column) && !line.cells().get(column).isEmpty())
                .boxed()
                .toList();
        return !columns.isEmpty() && columns.stream().allMatch(column -> isValue(row, column));
    }

    /** Tells whether a row is all words, above a column that is not. */
    boolean isHeader(int row) {
        return !hasValues(row)
                && IntStream.range(0, lines.get(row).extent()).anyMatch(column -> isTypedBelow(row, column));
    }

    /** Counts the rows, from {@code first} on, that have as many columns as that one, provided that it has several. */
    long agreement(int first) {
        if (lines.isEmpty() || lines.get(first).cells().size() < 2) {
            return 0;
        }
        int width = lines.get(first).cells().size();
        return lines.stream()
                .skip(first)
                .filter(line -> line.cells().size() == width
                        || line.extent() == lines.get(first).extent())
                .count();
    }

    /** Tells whether every row below {@code header} has one empty cell more than it. */
    boolean endsInDelimiters(int header) {
        int width = lines.get(header).cells().size();
        return lines.size() > header + 1
                && lines.stream()
                        .skip(header + 1L)
                        .allMatch(line -> line.cells().size() == width + 1 && line.extent() <= width);
    }

    private int usualExtent() {
        return lines.stream().collect(Collectors.groupingBy(Line::extent, Collectors.counting())).entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue()
                        .thenComparing(Map.Entry::getKey, Comparator.naturalOrder()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    /** Names of column groups reach across the table too, but leave half of their row empty. */
    private boolean isNarrow(int row, int width) {
        Line line = lines.get(row);
        boolean groupNames = row + 1 < lines.size() && width > 2 && line.filled() * 2 <= width + 1 && isHeader(row + 1);
        return line.extent() < width || groupNames;
    }

    private boolean hasValues(int row) {
        return lines.get(row).typed().stream().anyMatch(column -> isValue(row, column));
    }

    /** A year is a name if there are no years below it. */
    private boolean isValue(int row, int column) {
        Line line = lines.get(row);
        return line.typed().get(column)
                && (!line.hasYear(column) || lines.stream().skip(row + 1L).anyMatch(below -> below.hasYear(column)));
    }

    private boolean isTypedBelow(int row, int column) {
        int balance = 0;
        for (Line line : lines.subList(row + 1, lines.size())) {
            boolean filled =
                    column < line.cells().size() && !line.cells().get(column).isEmpty();
            balance += line.typed().get(column) ? 1 : filled ? -1 : 0;
        }
        return balance > 0;
    }
}
