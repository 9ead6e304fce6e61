package io.fairseek.query.value;

/** A pattern with one character that stands for any run of characters, and one that stands for exactly one. */
public record Wildcards(String pattern, char anyRun, char anyOne) {
    /** Reads a pattern of SQL's {@code LIKE}. */
    public static Wildcards like(String pattern) {
        return new Wildcards(pattern, '%', '_');
    }

    /** Reads a pattern for names. */
    public static Wildcards glob(String pattern) {
        return new Wildcards(pattern, '*', '?');
    }

    /** Returns what every match starts with. */
    public String prefix() {
        int end = 0;
        while (end < pattern.length() && pattern.charAt(end) != anyRun && pattern.charAt(end) != anyOne) {
            end++;
        }
        return pattern.substring(0, end);
    }

    /** Returns whether starting with {@link #prefix()} is all that a match needs. */
    public boolean isPrefixOnly() {
        return pattern.equals(prefix() + anyRun);
    }

    /** Backtracks only to the latest run, so unlike a regular expression it never takes exponential time. */
    public boolean matches(String text) {
        int afterRun = -1;
        int runEnd = 0;
        int p = 0;
        for (int t = 0; t < text.length(); ) {
            int wanted = p < pattern.length() ? pattern.charAt(p) : -1;
            if (wanted == anyRun) {
                afterRun = ++p;
                runEnd = t;
            } else if (wanted == anyOne || wanted == text.charAt(t)) {
                t += wanted == anyOne ? Character.charCount(text.codePointAt(t)) : 1;
                p++;
            } else if (afterRun >= 0) {
                runEnd += Character.charCount(text.codePointAt(runEnd));
                t = runEnd;
                p = afterRun;
            } else {
                return false;
            }
        }
        while (p < pattern.length() && pattern.charAt(p) == anyRun) {
            p++;
        }
        return p == pattern.length();
    }
}
