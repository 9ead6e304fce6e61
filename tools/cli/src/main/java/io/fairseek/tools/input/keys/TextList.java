package io.fairseek.tools.input.keys;

import io.fairseek.tools.input.Limits;
import io.fairseek.tools.input.ReadOptions;
import io.fairseek.tools.input.source.MalformedException;
import io.fairseek.tools.input.source.Text;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;

/** Reads a key from each line. Blanks and a spreadsheet's quotes around it are dropped, as in a table's cell. */
final class TextList {
    private final ReadOptions options;
    private final Consumer<String> keys;
    private final StringBuilder pending = new StringBuilder();
    private long line = 1;
    private boolean headerAhead;
    private boolean afterReturn;

    private TextList(ReadOptions options, Consumer<String> keys) {
        this.options = options;
        this.keys = keys;
        this.headerAhead = options.header() == ReadOptions.Header.PRESENT;
    }

    static void read(Text text, ReadOptions options, Consumer<String> keys) {
        TextList list = new TextList(options, keys);
        try (Reader reader = text.open()) {
            char[] buffer = new char[1 << 13];
            for (int count; (count = reader.read(buffer)) >= 0; ) {
                list.scan(buffer, count);
            }
            list.endLine();
        } catch (IOException e) {
            throw text.source().failure(e, list.line);
        }
    }

    private void scan(char[] buffer, int count) throws MalformedException {
        int start = 0;
        for (int i = 0; i < count; i++) {
            char character = buffer[i];
            if (character == '\n' || character == '\r') {
                pending.append(buffer, start, i - start);
                start = i + 1;
                endLine();
                line += afterReturn && character == '\n' ? 0 : 1;
            }
            afterReturn = character == '\r';
        }
        requireWithinLimit(pending.append(buffer, start, count - start).length() > Limits.CELL_BYTES);
    }

    private void endLine() throws MalformedException {
        String text = pending.toString();
        pending.setLength(0);
        if (text.length() > Limits.CELL_BYTES / 3) {
            requireWithinLimit(Limits.exceedsCell(text.toCharArray(), 0, text.length()));
        }
        if (text.isBlank()) {
            return;
        }
        if (headerAhead) {
            headerAhead = false;
        } else {
            keys.accept(unquoted(options.trim() ? text.strip() : text));
        }
    }

    /** Only a line that is one well-formed quoted cell loses its quotes. */
    private String unquoted(String text) {
        if (!options.quotes() || text.length() < 2 || !text.startsWith("\"") || !text.endsWith("\"")) {
            return text;
        }
        String inner = text.substring(1, text.length() - 1);
        return inner.replace("\"\"", "").contains("\"") ? text : inner.replace("\"\"", "\"");
    }

    private static void requireWithinLimit(boolean exceeded) throws MalformedException {
        if (exceeded) {
            throw new MalformedException("a key is longer than the limit of 16 MiB; each line must be one key");
        }
    }
}
