package io.fairseek.index.catalog;

import io.fairseek.store.file.Pages;

/** One segment's part of a name. */
public record Layer(Pages pages, Entry entry) {
    public long payload() {
        return entry.payload();
    }

    /** Returns whether nothing lies beneath this layer, so that it has nothing to delete. */
    public boolean isBase() {
        return entry.marker() == Entry.Marker.BASE;
    }
}
