package io.fairseek.tools.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A Markdown table, padded so that it also reads well on a terminal. A column with nothing in it is left out. */
final class Table {
    /** Ends the heading of a column that is aligned to the right. */
    static final String RIGHT = ">";

    private final List<String> headings;
    private final List<List<String>> lines = new ArrayList<>();

    Table(String... headings) {
        this.headings = List.of(headings);
    }

    void add(String... cells) {
        lines.add(List.of(cells));
    }

    @Override
    public String toString() {
        List<List<String>> columns = IntStream.range(0, headings.size())
                .filter(column ->
                        lines.stream().anyMatch(line -> !line.get(column).isEmpty()))
                .mapToObj(this::column)
                .toList();
        StringBuilder table = new StringBuilder();
        for (int line = 0; line < lines.size() + 2 && !columns.isEmpty(); line++) {
            for (List<String> column : columns) {
                table.append("| ").append(column.get(line)).append(' ');
            }
            table.append("|\n");
        }
        return table.toString();
    }

    private List<String> column(int index) {
        boolean right = headings.get(index).endsWith(RIGHT);
        List<String> cells = new ArrayList<>(List.of(headings.get(index).replace(RIGHT, "")));
        lines.forEach(line -> cells.add(line.get(index)));
        int width = cells.stream().mapToInt(String::length).max().orElseThrow();
        cells.add(1, "-".repeat(width - 1) + (right ? ":" : "-"));
        String layout = "%" + (right ? "" : "-") + width + "s";
        return cells.stream().map(cell -> layout.formatted(cell)).toList();
    }
}
