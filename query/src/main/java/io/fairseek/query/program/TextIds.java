package io.fairseek.query.program;

import io.fairseek.index.table.TableField;
import io.fairseek.index.text.TextChunk;
import io.fairseek.index.text.TextDictionary;
import io.fairseek.index.text.TextKeys;
import io.fairseek.index.text.Utf8;
import io.fairseek.query.value.Ordering;
import io.fairseek.query.value.TextOrdering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One id for each text that a program can meet, so that text from anywhere joins. The store's text keys keep their
 * ids. The dictionaries of the fields that it reads follow, and then its own constants; the first to have a text
 * gives its id. Safe to share once the program is checked.
 */
public final class TextIds {
    private record Shelf(Symbol owner, TextDictionary dictionary, long firstId) {}

    private final TextKeys keys;
    private final List<Shelf> shelves = new ArrayList<>();
    private final List<String> constants = new ArrayList<>();
    private final Map<String, Long> constantIds = new HashMap<>();
    private long firstConstant;

    TextIds(TextKeys keys, Collection<Symbol> inputs) {
        this.keys = keys;
        this.firstConstant = keys.size();
        for (Symbol input : inputs) {
            if (input.backing() instanceof Backing.OfField(TableField field) && field.isText()) {
                field.parts().forEach(part -> shelve(input, part.values().texts()));
            }
        }
    }

    /** Returns whether the id of each text in the first layer of {@code field} is its code there. */
    public boolean keepsCodes(Symbol field) {
        return keys.size() == 0
                && !shelves.isEmpty()
                && shelves.getFirst().owner.equals(field);
    }

    /** Returns the id of {@code text}, or -1 if it is in no dictionary. */
    public long id(String text) {
        long id = keys.id(text);
        for (int i = 0; id < 0 && i < shelves.size(); i++) {
            long rank = shelves.get(i).dictionary.find(text);
            id = rank < 0 ? -1 : shelves.get(i).firstId + rank;
        }
        return id;
    }

    public String text(long id) {
        if (id >= firstConstant) {
            return constants.get((int) (id - firstConstant));
        }
        for (Shelf shelf : shelves.reversed()) {
            if (id >= shelf.firstId) {
                return shelf.dictionary.text(id - shelf.firstId);
            }
        }
        return keys.text(id);
    }

    /** Returns the id of a constant, giving it one if it has none. */
    long intern(String text) {
        long id = id(text);
        return id >= 0
                ? id
                : constantIds.computeIfAbsent(text, _ -> {
                    constants.add(text);
                    return firstConstant + constants.size() - 1;
                });
    }

    /** Returns whether ids are the ranks of one dictionary, so that comparisons of text can be seek bounds. */
    boolean isInOrder() {
        return constants.isEmpty()
                && keys.chunks().size() + shelves.size() == 1
                && keys.chunks().stream().allMatch(TextChunk::isInTextOrder);
    }

    /** Places literals among ids that are {@linkplain #isInOrder in order}. */
    Ordering ordering(String subject) {
        return new TextOrdering(
                subject, shelves.isEmpty() ? keys.chunks().getFirst().dictionary() : shelves.getFirst().dictionary);
    }

    /** Compares two texts by code point. */
    long compare(long left, long right) {
        return left == right ? 0 : Arrays.compareUnsigned(Utf8.encode(text(left)), Utf8.encode(text(right)));
    }

    private void shelve(Symbol owner, TextDictionary dictionary) {
        shelves.add(new Shelf(owner, dictionary, firstConstant));
        firstConstant += dictionary.size();
    }
}
