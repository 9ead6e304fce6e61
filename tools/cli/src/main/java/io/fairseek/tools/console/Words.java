package io.fairseek.tools.console;

import io.fairseek.store.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Arguments as a shell spells them. */
public final class Words {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\d_@%+=:,./-]+");
    private static final Pattern PART = Pattern.compile("'([^']*)'|\"([^\"]*)\"|([^\\s'\"]+)|(\\s+)");

    private Words() {}

    /** Returns what a user must type for {@code word} to arrive as one argument. */
    public static String quote(String word) {
        if (PLAIN.matcher(word).matches()) {
            return word;
        }
        if (!Printable.line(word).equals(word)) {
            return "$'" + Printable.escape(word, "\\'", "") + "'";
        }
        boolean doubles = word.contains("'") && word.chars().noneMatch(c -> "\"$`\\!".indexOf(c) >= 0);
        return doubles ? '"' + word + '"' : "'" + word.replace("'", "'\\''") + "'";
    }

    /** Splits a line at the blanks that are outside quotes, and removes the quotes. */
    public static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        Matcher part = PART.matcher(line);
        boolean joined = false;
        for (int next = 0; next < line.length(); next = part.end()) {
            if (!part.region(next, line.length()).lookingAt()) {
                throw new InvalidInputException("a quote is not closed: " + line.substring(next));
            }
            if (part.group(4) == null) {
                String text = part.group(3) != null ? part.group(3) : line.substring(next + 1, part.end() - 1);
                words.add(joined ? words.removeLast() + text : text);
            }
            joined = part.group(4) == null;
        }
        return words;
    }
}
