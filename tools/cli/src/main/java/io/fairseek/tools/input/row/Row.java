package io.fairseek.tools.input.row;

import io.fairseek.store.InvalidInputException;
import io.fairseek.tools.input.Limits;
import io.fairseek.tools.input.source.Source;
import java.util.Arrays;

/** The cells of one row, in a buffer that is filled again for each. A column may have no cell, or several. */
public final class Row {
    /** With this much of one row read, a full heap is the row's doing. */
    public static final int LONG_CHARACTERS = 1 << 20;

    private final Source source;
    private final String unit;
    private char[] characters = new char[1 << 10];
    private Cell[] cells = new Cell[0];
    private int length;
    private int size;
    private long position;

    /** {@code unit} is what positions in this file count: "line" or "row". */
    public Row(Source source, String unit) {
        this.source = source;
        this.unit = unit;
    }

    /** Empties the buffer for the row that starts at {@code position}, counted from 1. */
    public void begin(long position) {
        this.position = position;
        length = 0;
        size = 0;
    }

    public Cell addText(int column, Cell.Kind kind, char[] text, int offset, int count) {
        if (count > characters.length - length || count > Limits.CELL_BYTES / 3) {
            makeRoom(text, offset, count);
        }
        System.arraycopy(text, offset, characters, length, count);
        length += count;
        return add(column, kind, length - count, length);
    }

    public void addText(int column, Cell.Kind kind, String text) {
        addText(column, kind, text.toCharArray(), 0, text.length());
    }

    public void addTyped(int column, Cell.Kind kind, long bits, int scale) {
        Cell cell = add(column, kind, 0, 0);
        cell.bits = bits;
        cell.scale = scale;
    }

    /** Ends a cell at its first {@code separator}, and makes what follows a cell of its own at the end of the row. */
    public void cut(Cell cell, String separator) {
        for (int at = cell.start; at + separator.length() <= cell.end; at++) {
            if (holds(separator, at)) {
                add(cell.column, cell.kind, at + separator.length(), cell.end);
                cell.end = at;
                return;
            }
        }
    }

    /** Removes a cell by moving the last one into its place. */
    public void remove(int index) {
        Cell removed = cells[index];
        cells[index] = cells[--size];
        cells[size] = removed;
    }

    public int size() {
        return size;
    }

    public Cell cell(int index) {
        return cells[index];
    }

    public long position() {
        return position;
    }

    /** Returns the file and the line, as messages give them. */
    public String place() {
        return source.label() + ", " + unit + " " + position;
    }

    public InvalidInputException error(String problem) {
        return new InvalidInputException(place() + ": " + problem);
    }

    /** Returns the error for a cell that outgrew a small heap before it reached its limit. */
    public InvalidInputException heapExhausted() {
        return error("a cell is too long for this heap, and the limit for any cell is 16 MiB; look for a quote"
                + " that is never closed, or raise -Xmx in FAIRSEEK_JAVA_OPTS");
    }

    char[] characters() {
        return characters;
    }

    private boolean holds(String text, int at) {
        for (int i = 0; i < text.length(); i++) {
            if (characters[at + i] != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private Cell add(int column, Cell.Kind kind, int start, int end) {
        if (size == cells.length) {
            addCells();
        }
        Cell cell = cells[size++];
        cell.column = column;
        cell.start = start;
        cell.end = end;
        cell.kind = kind;
        return cell;
    }

    private void addCells() {
        if (size == Limits.ROW_VALUES) {
            throw error("a row has more values than the limit of 1,048,576");
        }
        cells = Arrays.copyOf(cells, Math.max(16, 2 * size));
        for (int i = size; i < cells.length; i++) {
            cells[i] = new Cell(this);
        }
    }

    private void makeRoom(char[] text, int offset, int count) {
        if (Limits.exceedsCell(text, offset, count)) {
            throw error(Limits.LONG_CELL);
        }
        int needed = length + count;
        if (needed > Limits.ROW_CHARACTERS) {
            throw error("a row is longer than the limit of 64 MiB");
        }
        if (needed > characters.length) {
            characters = Arrays.copyOf(characters, Math.min(Limits.ROW_CHARACTERS, needed + needed / 4));
        }
    }
}
