package io.fairseek.query.bind;

import io.fairseek.query.syntax.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a user meant: one in another letter case is accepted, and a near one is suggested. */
public final class Spelling {
    private static final int MOST_LISTED = 8;

    /** Comparing costs the product of two lengths, and nobody mistypes a name this long by hand. */
    private static final int LONGEST_COMPARED = 100;

    private Spelling() {}

    /**
     * Returns the one of {@code known} that is {@code name}, or else the only one that differs from it just in letter
     * case, or null if there is none. Several of the latter are an error.
     */
    public static @Nullable String match(Name name, Iterable<String> known) {
        List<String> matches = new ArrayList<>();
        for (String candidate : known) {
            if (candidate.equals(name.text())) {
                return candidate;
            }
            if (candidate.equalsIgnoreCase(name.text())) {
                matches.add(candidate);
            }
        }
        if (matches.size() > 1) {
            throw name.place().error(name.text() + " could be " + String.join(" or ", matches) + ". Write it exactly");
        }
        return matches.isEmpty() ? null : matches.getFirst();
    }

    /** Returns a sentence, with the full stop before it, that offers the nearest of {@code known} or lists a few. */
    public static String suggestion(String unknown, Iterable<String> known) {
        String nearest = null;
        int least = Math.max(2, unknown.length() / 3) + 1;
        List<String> listed = new ArrayList<>();
        long count = 0;
        for (String candidate : known) {
            if (count++ < MOST_LISTED) {
                listed.add(quoted(candidate));
            }
            if (unknown.length() <= LONGEST_COMPARED && Math.abs(candidate.length() - unknown.length()) < least) {
                int distance = distance(unknown.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                if (distance < least) {
                    least = distance;
                    nearest = candidate;
                }
            }
        }
        if (nearest != null) {
            return ". Did you mean " + quoted(nearest) + "?";
        }
        String more = count > MOST_LISTED ? " and " + (count - MOST_LISTED) + " more" : "";
        return count == 0 ? "" : ". The names are " + String.join(", ", listed) + more;
    }

    /** Writes a name as a query needs it. */
    public static String quoted(String name) {
        return name.matches("[\\p{L}_][\\p{L}\\d_]*") ? name : '"' + name.replace("\"", "\"\"") + '"';
    }

    /** Counts the insertions, deletions and replacements that turn one string into the other. */
    private static int distance(String from, String to) {
        int[] row = new int[to.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replace = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
