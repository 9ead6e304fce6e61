package io.fairseek.index.catalog;

import io.fairseek.index.scratch.Workspace;
import io.fairseek.store.file.SegmentWriter;
import java.util.List;
import java.util.function.LongConsumer;

/** What merging, verifying and describing a store need to know about one {@link Kind}. */
public interface LayerFormat {
    /**
     * Writes one layer with the effect of all {@code layers}, oldest first, and returns its payload. It is a base if the
     * first of them is, and otherwise must keep what they delete from the layers beneath.
     */
    long merge(List<Layer> layers, SegmentWriter sink, Workspace workspace);

    /** Reads a whole layer, and throws {@link IllegalStateException} if it is not well formed. */
    void verify(Layer layer);

    /** Gives {@code action} the id of each text key that all the {@code layers} of a name hold, in any order, with repeats. */
    void forEachTextKey(List<Layer> layers, LongConsumer action);

    /** Returns how many keys or tuples all the {@code layers} of a name hold together. */
    long count(List<Layer> layers);
}
