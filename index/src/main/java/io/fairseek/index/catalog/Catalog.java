package io.fairseek.index.catalog;

import io.fairseek.index.text.TextChunk;
import io.fairseek.index.text.TextDictionary;
import io.fairseek.store.column.ColumnSeek;
import io.fairseek.store.column.PackedLongs;
import io.fairseek.store.file.Pages;
import io.fairseek.store.file.Segment;
import java.util.List;

/** The contents of one segment: sorted names with an {@link Entry} each, read in place. Safe to share. */
public final class Catalog {
    // The segment's root. The three arrays follow the order of the names.
    private static final int NAMES = 0;
    private static final int TAGS = 8;
    private static final int PAYLOADS = 16;
    private static final int SIZES = 24;
    private static final int LAST_TEXT_CHUNK = 32;
    private static final int TABLE_RANKS = 40;

    private final Segment segment;
    private final TextDictionary names;
    private final PackedLongs tags;
    private final PackedLongs payloads;
    private final PackedLongs sizes;
    private final List<TextChunk> textChunks;

    public Catalog(Segment segment) {
        Pages pages = segment.pages();
        long root = segment.root();
        this.segment = segment;
        this.names = new TextDictionary(pages, pages.getLong(root + NAMES));
        this.tags = new PackedLongs(pages, pages.getLong(root + TAGS));
        this.payloads = new PackedLongs(pages, pages.getLong(root + PAYLOADS));
        this.sizes = new PackedLongs(pages, pages.getLong(root + SIZES));
        this.textChunks = TextChunk.chain(pages, pages.getLong(root + LAST_TEXT_CHUNK));
    }

    public Segment segment() {
        return segment;
    }

    public TextDictionary names() {
        return names;
    }

    /** Returns this segment's part of the name with {@code rank}. */
    public Layer layer(long rank) {
        return new Layer(segment.pages(), Entry.of(tags.get(rank), payloads.get(rank), sizes.get(rank)));
    }

    /** Returns a cursor over the ranks of the names that are tables here, which may be a few among millions of sets. */
    public ColumnSeek tableRanks() {
        return new ColumnSeek(segment.pages(), segment.pages().getLong(segment.root() + TABLE_RANKS));
    }

    /** Returns the text keys that this segment holds. */
    public List<TextChunk> textChunks() {
        return textChunks;
    }
}
