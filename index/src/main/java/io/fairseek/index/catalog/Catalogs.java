package io.fairseek.index.catalog;

import io.fairseek.index.text.TextChunk;
import io.fairseek.index.text.TextKeys;
import io.fairseek.index.text.Utf8;
import io.fairseek.store.column.ColumnSeek;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The catalogs of consecutive segments, read as one.
 *
 * @param list oldest first
 * @param sharded whether the segments are shards. Having no key in common, they read as layers that only add keys
 */
public record Catalogs(List<Catalog> list, boolean sharded) {
    public Catalogs(List<Catalog> list) {
        this(list, false);
    }

    /** Returns what has exactly {@code name}, or null, by one binary search in each segment back to its base. */
    public @Nullable Stored find(String name) {
        byte[] bytes = Utf8.encode(name);
        List<Layer> layers = new ArrayList<>(1);
        for (int i = list.size() - 1; i >= 0; i--) {
            long rank = list.get(i).names().find(bytes, bytes.length);
            if (rank >= 0) {
                layers.addFirst(list.get(i).layer(rank));
                if (!sharded && layers.getFirst().entry().marker() != Entry.Marker.APPEND) {
                    break;
                }
            }
        }
        Stored stored = new Stored(name, layers);
        return layers.isEmpty() || stored.isDropped() ? null : stored;
    }

    /** Returns the names that start with {@code prefix}, in code point order, reading each when it is asked for. */
    public Iterator<Stored> startingWith(String prefix, boolean includeDropped) {
        return new Listing(this, prefix, includeDropped);
    }

    /** Returns the tables by name, without reading the other names. */
    public List<Stored> tables() {
        Set<String> names = new TreeSet<>();
        for (Catalog catalog : list) {
            ColumnSeek ranks = catalog.tableRanks();
            for (ranks.seek(0); ranks.isFound(); ranks.seekPast(ranks.key())) {
                names.add(catalog.names().text(ranks.key()));
            }
        }
        List<Stored> tables = new ArrayList<>();
        for (String name : names) {
            Stored stored = find(name);
            if (stored != null && stored.kind() == Kind.TABLE) {
                tables.add(stored);
            }
        }
        return tables;
    }

    public TextKeys textKeys() {
        List<TextChunk> chunks = new ArrayList<>();
        for (Catalog catalog : list) {
            chunks.addAll(catalog.textChunks());
        }
        return new TextKeys(chunks);
    }
}
