package io.fairseek.tools.output;

import io.fairseek.query.Rows;
import io.fairseek.tools.console.Output;
import io.fairseek.tools.console.Printable;
import io.fairseek.tools.console.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jline.utils.WCWidth;
import org.jspecify.annotations.Nullable;

/** An aligned table for people. The first rows settle the widths, and the rest stream. */
final class AlignedWriter extends RowWriter {
    private static final int ROWS_MEASURED = 1_000;

    /** A longer cell is shown whole, but does not push its whole column apart. */
    private static final int WIDEST_COLUMN = 60;

    private static final int LONGEST_BAR = 24;
    private static final String EIGHTHS = "▏▎▍▌▋▊▉";
    private static final String GAP = "  ";

    private final Output out;
    private final Heading heading;
    private final boolean colour;
    private final int[] widths;
    private final boolean[] numeric;
    private final List<List<@Nullable Object>> held = new ArrayList<>();
    private List<@Nullable Object> row = new ArrayList<>();
    private double largestCount;
    private boolean streaming;

    AlignedWriter(Output out, Heading heading, boolean colour) {
        this.out = out;
        this.heading = heading;
        this.colour = colour;
        this.widths = new int[heading.names().size()];
        this.numeric = new boolean[widths.length];
    }

    @Override
    void cell(@Nullable Object value) {
        row.add(value);
    }

    @Override
    void endLine() {
        held.add(row);
        row = new ArrayList<>();
        if (streaming || held.size() == ROWS_MEASURED) {
            release();
        }
    }

    @Override
    void finish() {
        release();
    }

    private void release() {
        if (!streaming) {
            streaming = true;
            measure(heading.names());
            held.forEach(this::measure);
            drawHeader();
        }
        held.forEach(cells -> out.line(align(cells) + bar(cells)));
        held.clear();
    }

    private void measure(List<?> cells) {
        for (int column = 0; column < widths.length; column++) {
            Object cell = cells.get(column);
            widths[column] = Math.clamp(width(show(cell)), widths[column], WIDEST_COLUMN);
            numeric[column] |= cell instanceof Number;
            if (column == heading.counts() && cell instanceof Number count) {
                largestCount = Math.max(largestCount, count.doubleValue());
            }
        }
    }

    private void drawHeader() {
        List<String> rules = new ArrayList<>();
        for (int width : widths) {
            rules.add("─".repeat(width));
        }
        out.line(Style.STRONG.paint(align(heading.names()), colour));
        out.line(Style.FAINT.paint(String.join(GAP, rules), colour));
    }

    private String align(List<?> cells) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < widths.length; column++) {
            String text = show(cells.get(column));
            String padding = " ".repeat(Math.max(0, widths[column] - width(text)));
            boolean last = column == widths.length - 1;
            line.append(numeric[column] ? padding : "")
                    .append(Style.FAINT.paint(text, colour && cells.get(column) == null))
                    .append(numeric[column] || last ? "" : padding)
                    .append(last ? "" : GAP);
        }
        return line.toString();
    }

    private String bar(List<?> cells) {
        if (heading.counts() == Heading.NO_COUNTS || !(cells.get(heading.counts()) instanceof Number count)) {
            return "";
        }
        int eighths = Math.max(1, (int) Math.round(count.doubleValue() / largestCount * LONGEST_BAR * 8));
        String tip = eighths % 8 == 0 ? "" : EIGHTHS.substring(eighths % 8 - 1, eighths % 8);
        return GAP + Style.ACCENT.paint("█".repeat(eighths / 8) + tip, colour);
    }

    private static String show(@Nullable Object value) {
        return switch (value) {
            case null -> "∅";
            case List<?> values -> values.stream().map(AlignedWriter::show).collect(Collectors.joining(", "));
            default -> Printable.line(Rows.spell(value));
        };
    }

    private static int width(String text) {
        return text.codePoints()
                .map(point -> point < 0x300 ? 1 : Math.max(0, WCWidth.wcwidth(point)))
                .sum();
    }
}
