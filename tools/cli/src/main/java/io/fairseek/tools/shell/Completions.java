package io.fairseek.tools.shell;

import io.fairseek.index.Field;
import io.fairseek.query.Description;
import io.fairseek.query.Store;
import io.fairseek.store.FairseekException;
import io.fairseek.tools.console.Printable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Completes the names in a store's newest commit, the words of the languages, and {@code options}. */
record Completions(Path folder, List<String> options) implements Completer {
    private static final List<String> KEYWORDS =
            List.of("AND OR XOR EXCEPT NOT IN BETWEEN LIKE IS NULL TRUE FALSE key any all atleast".split(" ", -1));
    private static final List<String> COMMANDS = List.of(".help", ".info", ".quit", ".table");
    private static final Pattern BARE = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");

    /** More than anyone would page through. */
    private static final int MOST_NAMES = 1_000;

    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        startingWith(line.word().substring(0, line.wordCursor())).forEach(word -> candidates.add(new Candidate(word)));
    }

    /** Returns the words that {@code start} could become, spelt as a query needs them. */
    List<String> startingWith(String start) {
        String bareStart = start.replace("\"", "");
        List<String> words = new ArrayList<>();
        Consumer<String> offer = word -> {
            if (words.size() < MOST_NAMES
                    && word.replace("\"", "").regionMatches(true, 0, bareStart, 0, bareStart.length())) {
                words.add(word);
            }
        };
        if (start.startsWith("-") || start.startsWith(".")) {
            (start.startsWith("-") ? options : COMMANDS).forEach(offer);
            return words;
        }
        if (!start.isEmpty()) {
            KEYWORDS.forEach(offer);
        }
        try (Store store = Store.open(folder)) {
            store.forEachName("", description -> offerNames(description, offer));
        } catch (FairseekException _) {
            // The next query will say what has become of the store.
        }
        return words;
    }

    private static void offerNames(Description description, Consumer<String> offer) {
        String name = spell(description.name());
        offer.accept(name);
        if (description instanceof Description.OfTable table) {
            for (Field field : table.schema().fields()) {
                offer.accept(spell(field.name()));
                offer.accept(name + "." + spell(field.name()));
            }
        }
    }

    private static String spell(String name) {
        return BARE.matcher(name).matches() ? name : '"' + Printable.line(name).replace("\"", "\"\"") + '"';
    }
}
