package io.fairseek.tools.input.delimited;

import java.io.IOException;
import java.io.Reader;

/**
 * Leaves out the lines above the table, and adds a line end after the last. FastCSV accepts an unclosed quote, but
 * with that line end only an unclosed quote makes it ask for more before it hands over a cell.
 */
final class TerminatedReader extends Reader {
    private final Reader text;
    private int linesToSkip;
    private boolean afterReturn;
    private boolean terminated;
    private boolean exhausted;
    private long count;

    TerminatedReader(Reader text, int linesToSkip) {
        this.text = text;
        this.linesToSkip = linesToSkip;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        exhausted = terminated;
        if (exhausted) {
            return -1;
        }
        int first = linesToSkip > 0 ? skipLines() : -1;
        int read = first >= 0 ? 1 : text.read(buffer, offset, length);
        terminated = read < 0;
        if (first >= 0 || terminated) {
            buffer[offset] = terminated ? '\n' : (char) first;
            return 1;
        }
        count += read;
        return read;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    boolean isExhausted() {
        return exhausted;
    }

    long count() {
        return count;
    }

    /** Returns the first character after the skipped lines, or -1. */
    private int skipLines() throws IOException {
        for (int character; (character = text.read()) >= 0; afterReturn = character == '\r') {
            if (afterReturn && character == '\n') {
                continue;
            }
            if (linesToSkip == 0) {
                return character;
            }
            linesToSkip -= character == '\n' || character == '\r' ? 1 : 0;
        }
        return -1;
    }
}
