package io.fairseek.index.set;

import io.fairseek.index.catalog.Layer;
import io.fairseek.store.file.Pages;
import io.fairseek.store.file.Sink;

/**
 * One layer of a set: it takes the {@code deleted} column from the layers beneath, and then adds the {@code added} one.
 * Either reference is 0 if it has no keys.
 */
public record SetLayer(Pages pages, long added, long deleted) {
    /** Reads a layer. A base's payload is its one column; any other's is the offset of the two references. */
    public static SetLayer of(Layer layer) {
        Pages pages = layer.pages();
        long payload = layer.payload();
        return layer.isBase()
                ? new SetLayer(pages, payload, 0)
                : new SetLayer(pages, pages.getLong(payload), pages.getLong(payload + Long.BYTES));
    }

    /** Returns the payload for a layer, after writing whatever that refers to. */
    static long write(Sink sink, boolean base, long added, long deleted) {
        return base ? added : sink.writeHeader(added, deleted);
    }
}
