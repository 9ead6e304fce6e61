package io.fairseek.index.commit;

import io.fairseek.index.catalog.Catalog;
import io.fairseek.index.catalog.Catalogs;
import io.fairseek.index.catalog.Entry;
import io.fairseek.index.catalog.Kind;
import io.fairseek.index.catalog.Layer;
import io.fairseek.index.catalog.Stored;
import io.fairseek.index.text.TextChunk;
import io.fairseek.index.text.TextKeys;
import io.fairseek.store.column.ColumnSeek;
import io.fairseek.store.file.Segment;
import java.util.List;

/** Reads all of a commit: first each segment's checksums, then the structures that they cover. */
final class Verifier {
    private Verifier() {}

    static void verify(Catalogs catalogs) {
        if (catalogs.sharded()) {
            catalogs.list().forEach(shard -> verify(new Catalogs(List.of(shard))));
            return;
        }
        long nextTextId = 0;
        for (int i = 0; i < catalogs.list().size(); i++) {
            Catalog catalog = catalogs.list().get(i);
            Segment segment = catalog.segment();
            segment.verify();
            try {
                nextTextId = verifyTextKeys(catalog, nextTextId);
                verifyLayers(catalog, new Catalogs(catalogs.list().subList(0, i)), catalogs.textKeys());
            } catch (IllegalStateException
                    | IllegalArgumentException
                    | IndexOutOfBoundsException
                    | ArithmeticException
                    | InternalError e) {
                // This throws if the store was closed or the file cut meanwhile, which is then the real cause.
                segment.confirmIntact();
                throw segment.damaged("its structure is not sound (" + e.getMessage() + ")");
            }
        }
    }

    private static void verifyLayers(Catalog catalog, Catalogs older, TextKeys texts) {
        catalog.names().verify();
        verifyTableRanks(catalog);
        for (long rank = 0; rank < catalog.names().size(); rank++) {
            Layer layer = catalog.layer(rank);
            Entry entry = layer.entry();
            if (entry.marker() == Entry.Marker.APPEND) {
                Stored beneath = older.find(catalog.names().text(rank));
                if (beneath == null || beneath.kind() != entry.kind() || beneath.keyType() != entry.keyType()) {
                    throw new IllegalStateException("a layer does not fit what lies beneath it");
                }
            }
            if (entry.marker() != Entry.Marker.DROP) {
                Formats.of(entry.kind()).verify(layer);
                Formats.of(entry.kind()).forEachTextKey(List.of(layer), texts::chunkOf);
            }
        }
    }

    private static void verifyTableRanks(Catalog catalog) {
        ColumnSeek listed = catalog.tableRanks();
        listed.seek(Long.MIN_VALUE);
        for (long rank = 0; rank < catalog.names().size(); rank++) {
            if (catalog.layer(rank).entry().kind() == Kind.TABLE) {
                if (listed.key() != rank) {
                    throw new IllegalStateException("a table is not in the list of tables");
                }
                listed.seekPast(rank);
            }
        }
        if (!listed.isDone()) {
            throw new IllegalStateException("the list of tables holds something else");
        }
    }

    private static long verifyTextKeys(Catalog catalog, long firstId) {
        long nextId = firstId;
        for (TextChunk chunk : catalog.textChunks()) {
            if (nextId > 0 && chunk.firstId() != nextId) {
                throw new IllegalStateException("the ids of text keys have a gap");
            }
            chunk.verify();
            nextId = chunk.endId();
        }
        return nextId;
    }
}
