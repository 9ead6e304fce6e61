package io.fairseek.query.bind;

import io.fairseek.index.catalog.Stored;
import io.fairseek.index.commit.Snapshot;
import io.fairseek.query.syntax.Name;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The names in one commit. An exact name is found by binary search; anything else reads them all. */
public record Names(Snapshot snapshot) implements Iterable<String> {
    /** Returns what has {@code name}, in any letter case if that is unambiguous, or null. */
    public @Nullable Stored find(Name name) {
        Stored exact = snapshot.find(name.text());
        if (exact != null) {
            return exact;
        }
        String match = Spelling.match(name, this);
        return match == null ? null : snapshot.find(match);
    }

    @Override
    public Iterator<String> iterator() {
        Iterator<Stored> all = snapshot.list("").iterator();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return all.hasNext();
            }

            @Override
            public String next() {
                return all.next().name();
            }
        };
    }
}
