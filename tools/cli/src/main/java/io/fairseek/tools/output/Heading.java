package io.fairseek.tools.output;

import java.util.List;

/**
 * What the columns of a result are.
 *
 * @param isKeyList whether they are bare keys, which have no header in a pipe
 * @param counts the column of group counts, which a table draws bars for, or {@link #NO_COUNTS}
 */
public record Heading(List<String> names, boolean isKeyList, int counts) {
    public static final int NO_COUNTS = -1;
    public static final Heading KEYS = new Heading(List.of("key"), true, NO_COUNTS);

    public static Heading of(List<String> names) {
        return new Heading(names, false, NO_COUNTS);
    }
}
