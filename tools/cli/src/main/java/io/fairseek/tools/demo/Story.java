package io.fairseek.tools.demo;

import io.fairseek.tools.console.Console;
import io.fairseek.tools.console.Style;
import io.fairseek.tools.console.Words;
import io.fairseek.tools.input.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * A tour of the command. Each line is shown as a user would type it, and then really run.
 *
 * @param command runs a command line and gives its status
 */
public record Story(Console console, ToIntFunction<List<String>> command) {
    private record Step(String narration, String line) {}

    private static final Set<String> FILES = Set.of("shop", "lists", "users.csv", "friends.tsv");

    private static final List<Step> STEPS = List.of(
            new Step("Each file of user ids becomes a set.", "build shop --sets lists"),
            new Step("How many buyers are still with us?", "query shop 'buyers EXCEPT churned' --count"),
            new Step(
                    "Who came in three of four months, and never bought?",
                    "query shop \"atleast(3, 'visited_*') EXCEPT buyers\" --limit 3"),
            new Step(
                    "No id is both even and odd. Fair cursors do not walk the two long lists to find that out:\n"
                            + "the short one lets them skip, whatever the brackets say.",
                    "query shop '(evens AND odds) AND ends' --explain"),
            new Step("An export becomes a table, with no schema to write.", "build shop users.csv --key id"),
            new Step(
                    "Fields and sets mix. Here is an audience: German buyers of 25 to 34, less those who left.",
                    "query shop \"country = 'DE' AND age BETWEEN 25 AND 34 AND buyers EXCEPT churned\" --save audience"),
            new Step("Which plans are they on?", "query shop audience --group-by plan --sum spent --max age"),
            new Step(
                    "Who among them is new and spends a lot?",
                    "query shop \"audience AND joined >= '2024-07-01' AND spent > 200\" --select key,age,joined,spent --limit 3"),
            new Step(
                    "Where else do buyers of that age live?",
                    "query shop 'buyers AND age BETWEEN 25 AND 34' --group-by country --limit 5"),
            new Step("Friendships become a relation.", "build shop --relation friend --symmetric friends.tsv"),
            new Step(
                    "A join counts the triangles of friends, and builds no list of pairs on the way.",
                    "rules shop 'trio(a,b,c) :- friend(a,b), friend(b,c), friend(a,c), a < b, b < c.' --count"),
            new Step(
                    "Rules read sets and fields too. Who has never bought, but has a friend in the audience?",
                    "rules shop 'lead(who, plan) :- audience(a), friend(a, who), !buyers(who), users.plan(who, plan).' --limit 3"),
            new Step("The store now holds all this.", "info shop"));

    /** Writes the sample into {@code folder} and tells the story. Returns 0, or the status of a command that failed. */
    public int tell(Path folder, int users) {
        say(Style.STRONG, "An imaginary shop has " + Wording.count(users, "user") + ".");
        new Sample(folder, users).write();
        for (Step step : STEPS) {
            say(Style.STRONG, "\n" + step.narration);
            say(Style.ACCENT, "$ fairseek " + step.line);
            List<String> arguments = new ArrayList<>(Words.split(step.line));
            arguments.replaceAll(
                    word -> FILES.contains(word) ? folder.resolve(word).toString() : word);
            int status = command.applyAsInt(arguments);
            if (status != 0) {
                return status;
            }
        }
        return 0;
    }

    private void say(Style style, String text) {
        console.out().line(style.paint(text, console.hasColour()));
        console.out().flush();
    }
}
