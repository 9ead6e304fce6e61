package io.fairseek.index.commit;

import io.fairseek.index.catalog.CatalogWriter;
import io.fairseek.index.catalog.Catalogs;
import io.fairseek.index.catalog.Entry;
import io.fairseek.index.catalog.Stored;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.index.text.TextChunk;
import io.fairseek.index.text.TextChunkWriter;
import io.fairseek.index.text.Utf8;
import io.fairseek.store.file.SegmentFile;
import io.fairseek.store.file.SegmentWriter;
import java.util.Iterator;
import java.util.List;

/** Writes one segment with the effect of several consecutive ones, a name at a time. */
final class SegmentMerger {
    private SegmentMerger() {}

    /** Merges {@code inputs}. Dropped names must be remembered only if there are {@code olderSegments}. */
    static SegmentFile merge(Catalogs inputs, boolean olderSegments, SegmentWriter sink, Workspace workspace) {
        try (CatalogWriter catalog = new CatalogWriter(sink, workspace)) {
            for (Iterator<Stored> names = inputs.startingWith("", olderSegments); names.hasNext(); ) {
                Stored stored = names.next();
                byte[] name = Utf8.encode(stored.name());
                catalog.add(name, name.length, stored.isDropped() ? Entry.DROPPED : merge(stored, sink, workspace));
            }
            List<TextChunk> chunks = inputs.textKeys().chunks();
            return catalog.finish(chunks.isEmpty() ? 0 : TextChunkWriter.merge(chunks, sink, workspace));
        }
    }

    private static Entry merge(Stored stored, SegmentWriter sink, Workspace workspace) {
        long start = sink.position();
        long payload = Formats.of(stored.kind()).merge(stored.layers(), sink, workspace);
        Entry.Marker marker = stored.layers().getFirst().entry().marker();
        return new Entry(stored.kind(), stored.keyType(), marker, payload, sink.position() - start);
    }
}
