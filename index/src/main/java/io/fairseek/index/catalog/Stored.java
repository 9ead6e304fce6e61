package io.fairseek.index.catalog;

import io.fairseek.index.KeyType;
import java.util.List;

/**
 * A set, a table or a relation, as one commit has it.
 *
 * @param layers oldest first, from the name's last base entry on
 */
public record Stored(String name, List<Layer> layers) {
    public Kind kind() {
        return layers.getLast().entry().kind();
    }

    /** Returns the key type of a set or a table, or that of a relation's first column. */
    public KeyType keyType() {
        return layers.getLast().entry().keyType();
    }

    /** Returns the bytes of all layers, leaving out the catalog and the text keys, which names share. */
    public long bytes() {
        long bytes = 0;
        for (Layer layer : layers) {
            bytes += layer.entry().bytes();
        }
        return bytes;
    }

    /** Returns whether the last word on the name is its removal. Only a merge sees such names. */
    public boolean isDropped() {
        return layers.getLast().entry().marker() == Entry.Marker.DROP;
    }
}
