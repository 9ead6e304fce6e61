package io.fairseek.tools.shell;

import io.fairseek.tools.console.Words;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What was typed at one prompt: a filter or rules, and then any options of the command that answers them. */
final class Entry {
    private static final Pattern OPTION = Pattern.compile("(?<!\\S)--[a-z]");
    private static final Pattern DANGLING = Pattern.compile("(?i)(,|\\b(and|or|xor|except|not))$");
    private static final List<String> COMMENT_MARKS = List.of("#", "%", "--", "//");

    private final String text;
    private final String options;

    /** The text with comments and the insides of quotes left out, which leaves only its structure. */
    private final String outline;

    private final boolean openQuote;

    Entry(String typed) {
        StringBuilder structure = new StringBuilder();
        Matcher option = OPTION.matcher(typed).useTransparentBounds(true);
        int at = 0;
        while (at < typed.length() && !option.region(at, typed.length()).lookingAt()) {
            at = scan(typed, at, structure);
        }
        this.openQuote = at > typed.length();
        int end = Math.min(at, typed.length());
        this.text = typed.substring(0, end).strip();
        this.options = typed.substring(end);
        this.outline = structure.toString().strip();
    }

    /** Returns the query, without the semicolon that habit may have put after it. */
    String text() {
        return outline.endsWith(";") && text.endsWith(";") ? text.substring(0, text.length() - 1) : text;
    }

    List<String> options() {
        return Words.split(options.replaceFirst(";\\s*$", ""));
    }

    boolean isBlank() {
        return outline.isEmpty() && options.isEmpty();
    }

    boolean hasRule() {
        return outline.contains(":-");
    }

    boolean isOnlyFacts() {
        return !hasRule() && outline.endsWith(").");
    }

    /** Tells whether the next line must belong to this entry. */
    boolean isUnfinished() {
        if (openQuote || !options.isEmpty()) {
            return openQuote;
        }
        boolean openBracket =
                outline.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() > 0;
        return openBracket
                || (hasRule()
                        ? !outline.endsWith(".")
                        : DANGLING.matcher(outline).find());
    }

    /** Passes a quotation, a comment or a character, and returns what follows: past the end if a quote stays open. */
    private static int scan(String typed, int at, StringBuilder structure) {
        char c = typed.charAt(at);
        if (c == '\'' || c == '"') {
            structure.append(c);
            int close = typed.indexOf(c, at + 1);
            return (close < 0 ? typed.length() : close) + 1;
        }
        if (COMMENT_MARKS.stream().anyMatch(mark -> typed.startsWith(mark, at))) {
            int lineEnd = typed.indexOf('\n', at);
            return lineEnd < 0 ? typed.length() : lineEnd;
        }
        structure.append(c);
        return at + 1;
    }
}
