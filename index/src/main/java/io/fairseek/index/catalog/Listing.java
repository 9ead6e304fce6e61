package io.fairseek.index.catalog;

import io.fairseek.index.sort.Merge;
import io.fairseek.index.text.TextDictionary;
import io.fairseek.index.text.Texts;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks the names of several catalogs in order, gathering the layers of each. */
final class Listing implements Iterator<Stored> {
    private final Catalogs catalogs;
    private final boolean includeDropped;
    private final Merge<Texts> merge;
    private @Nullable String nextName;
    private @Nullable Stored ready;

    Listing(Catalogs catalogs, String prefix, boolean includeDropped) {
        this.catalogs = catalogs;
        this.includeDropped = includeDropped;
        List<Texts> inputs = new ArrayList<>();
        for (Catalog catalog : catalogs.list()) {
            TextDictionary names = catalog.names();
            inputs.add(names.texts(names.atLeast(prefix), names.abovePrefix(prefix)));
        }
        this.merge = new Merge<>(inputs);
        advance();
    }

    @Override
    public boolean hasNext() {
        while (ready == null && nextName != null) {
            Stored stored = gather(nextName);
            ready = stored.isDropped() && !includeDropped ? null : stored;
        }
        return ready != null;
    }

    @Override
    public Stored next() {
        Stored stored = hasNext() ? ready : null;
        if (stored == null) {
            throw new NoSuchElementException();
        }
        ready = null;
        return stored;
    }

    private Stored gather(String name) {
        List<Layer> layers = new ArrayList<>(1);
        for (; name.equals(nextName); advance()) {
            Layer layer =
                    catalogs.list().get(merge.source()).layer(merge.current().number());
            if (!catalogs.sharded() && layer.entry().marker() != Entry.Marker.APPEND) {
                layers.clear();
            }
            layers.add(layer);
        }
        return new Stored(name, layers);
    }

    private void advance() {
        nextName = merge.next() ? merge.current().text() : null;
    }
}
