package io.fairseek.tools.cli;

import io.fairseek.store.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads names that commas separate. One that holds a comma goes in double quotes, as in a query. */
final class NameList {
    private static final Pattern NAME = Pattern.compile("\\s*(?:\"((?:[^\"]++|\"\")*+)\"\\s*|([^,\\s][^,]*))(,|\\z)");

    private NameList() {}

    /** Returns the names in all the {@code lists} that were given to {@code option}. */
    static List<String> of(String option, List<String> lists) {
        List<String> names = new ArrayList<>();
        for (String list : lists) {
            Matcher name = NAME.matcher(list);
            int next = 0;
            do {
                if (!name.region(next, list.length()).lookingAt()) {
                    throw new InvalidInputException(option + " takes names with commas between, not '" + list + "'");
                }
                names.add(
                        name.group(1) != null
                                ? name.group(1).replace("\"\"", "\"")
                                : name.group(2).strip());
                next = name.end();
            } while (!name.group(3).isEmpty());
        }
        return names;
    }
}
