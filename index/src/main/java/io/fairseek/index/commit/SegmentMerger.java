package io.fairseek.index.commit;

import io.fairseek.index.catalog.CatalogWriter;
import io.fairseek.index.catalog.Catalogs;
import io.fairseek.index.catalog.Entry;
import io.fairseek.index.catalog.Stored;
import io.fairseek.index.scratch.LongArray;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.index.text.TextChunk;
import io.fairseek.index.text.TextChunkWriter;
import io.fairseek.index.text.Utf8;
import io.fairseek.store.file.SegmentFile;
import io.fairseek.store.file.SegmentWriter;
import java.util.Iterator;
import java.util.List;
import java.util.function.LongPredicate;

/** Writes one segment with the effect of several consecutive ones, a name at a time. */
final class SegmentMerger {
    private final Catalogs inputs;
    private final SegmentWriter sink;
    private final Workspace workspace;

    SegmentMerger(Catalogs inputs, SegmentWriter sink, Workspace workspace) {
        this.inputs = inputs;
        this.sink = sink;
        this.workspace = workspace;
    }

    /** Merges some of a store's segments. Dropped names must be remembered only if there are {@code olderSegments}. */
    SegmentFile merge(boolean olderSegments) {
        return write(olderSegments, _ -> true);
    }

    /** Merges all of a store's segments, and also leaves out the text keys that no name uses. */
    SegmentFile compact() {
        long first = inputs.textKeys().firstId() / Long.SIZE;
        long words = Math.ceilDiv(inputs.textKeys().size(), Long.SIZE) - first;
        try (LongArray used = new LongArray(words, workspace)) {
            for (Iterator<Stored> names = inputs.startingWith("", false); words > 0 && names.hasNext(); ) {
                Stored stored = names.next();
                Formats.of(stored.kind()).forEachTextKey(stored.layers(), id -> {
                    long word = id / Long.SIZE - first;
                    used.set(word, used.get(word) | 1L << id);
                });
            }
            return write(false, id -> (used.get(id / Long.SIZE - first) & 1L << id) != 0);
        }
    }

    private SegmentFile write(boolean keepDropped, LongPredicate keptTextIds) {
        try (CatalogWriter catalog = new CatalogWriter(sink, workspace)) {
            for (Iterator<Stored> names = inputs.startingWith("", keepDropped); names.hasNext(); ) {
                Stored stored = names.next();
                byte[] name = Utf8.encode(stored.name());
                catalog.add(name, name.length, stored.isDropped() ? Entry.DROPPED : merge(stored));
            }
            List<TextChunk> chunks = inputs.textKeys().chunks();
            return catalog.finish(chunks.isEmpty() ? 0 : TextChunkWriter.merge(chunks, keptTextIds, sink, workspace));
        }
    }

    private Entry merge(Stored stored) {
        long start = sink.position();
        long payload = Formats.of(stored.kind()).merge(stored.layers(), sink, workspace);
        Entry.Marker marker = stored.layers().getFirst().entry().marker();
        return new Entry(stored.kind(), stored.keyType(), marker, payload, sink.position() - start);
    }
}
