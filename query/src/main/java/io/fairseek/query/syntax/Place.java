package io.fairseek.query.syntax;

import io.fairseek.store.InvalidInputException;

/** The characters {@code start..end} of a query's text, so that an error can point at them. */
public record Place(String text, int start, int end) {
    /** The place of something that was built in Java and has no text. */
    public static final Place NOWHERE = new Place("", 0, 0);

    /** How much of a long line is shown on each side of the caret. */
    private static final int CONTEXT = 50;

    /** Returns the place from the start of this one to the end of {@code other}. */
    public Place through(Place other) {
        return text.isEmpty() ? this : new Place(text, start, Math.max(end, other.end));
    }

    /** Makes an error that shows the line with a caret under this place. */
    public InvalidInputException error(String problem) {
        return new InvalidInputException(text.isEmpty() ? problem : problem + "\n" + drawing());
    }

    private String drawing() {
        int lineStart = text.lastIndexOf('\n', start - 1) + 1;
        int lineEnd = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
        int from = Math.max(lineStart, start - CONTEXT);
        int to = Math.min(lineEnd, start + CONTEXT);
        String margin = text.strip().indexOf('\n') < 0 ? "  " : "  line " + lineNumber() + ": ";
        String before = margin + (from > lineStart ? "..." : "") + visible(text.substring(from, start));
        String rest = visible(text.substring(start, to)).stripTrailing() + (to < lineEnd ? "..." : "");
        int carets = Math.max(1, text.codePointCount(start, Math.min(end, to)));
        return before + rest + "\n" + " ".repeat(before.codePointCount(0, before.length())) + "^".repeat(carets);
    }

    private long lineNumber() {
        return 1 + text.chars().limit(start).filter(c -> c == '\n').count();
    }

    private static String visible(String part) {
        return part.replaceAll("\\p{Cc}", " ");
    }
}
