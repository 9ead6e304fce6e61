package io.fairseek.index.catalog;

import io.fairseek.index.scratch.Workspace;
import io.fairseek.index.text.NewTextKeys;
import io.fairseek.index.text.TextKeys;
import io.fairseek.index.text.TextTable;
import io.fairseek.index.text.Texts;
import io.fairseek.index.text.Utf8;
import io.fairseek.store.file.SegmentFile;
import io.fairseek.store.file.SegmentWriter;
import org.agrona.collections.LongArrayList;

/** The segment that builds are writing to, with their entries in the order of arrival. A name appears once. */
public final class OpenSegment implements AutoCloseable {
    /** An entry is held as its tag, its payload and its bytes. */
    private static final int ENTRY_NUMBERS = 3;

    /** Entries may take this part of the memory, or a megabyte if that is more. */
    private static final int MEMORY_SHARE = 4;

    private static final long LEAST_MEMORY = 1 << 20;
    private static final long MOST_MEMORY = 1 << 30;

    /** Rewriting the segment is worth it when more than one part in this many is unreachable. */
    private static final int WASTE_SHARE = 8;

    private final SegmentWriter sink;
    private final Workspace workspace;
    private final TextTable names = new TextTable();
    private final LongArrayList entries = new LongArrayList();
    private final NewTextKeys textKeys;
    private long wastedBytes;

    public OpenSegment(SegmentWriter sink, TextKeys known, Workspace workspace) {
        this.textKeys = new NewTextKeys(known, sink, workspace);
        this.sink = sink;
        this.workspace = workspace;
    }

    /**
     * Returns whether work on {@code name} can go in this segment. It cannot if it would need to look at what is here,
     * which is the same name or a chunk of text keys, or if the entries have filled their memory.
     */
    public boolean hasRoomFor(String name) {
        byte[] bytes = Utf8.encode(name);
        long used = names.memoryBytes() + textKeys.memoryBytes() + (long) entries.capacity() * Long.BYTES;
        return textKeys.hasRoom()
                && used < Math.clamp(workspace.memory() / MEMORY_SHARE, LEAST_MEMORY, MOST_MEMORY)
                && names.find(bytes, 0, bytes.length) < 0;
    }

    /** Records the entry for a name that there was room for. */
    public void put(String name, Entry entry) {
        byte[] bytes = Utf8.encode(name);
        names.add(bytes, 0, bytes.length);
        entries.addLong(entry.tag());
        entries.addLong(entry.payload());
        entries.addLong(entry.bytes());
    }

    /** Returns whether every build in this segment was discarded. */
    public boolean isEmpty() {
        return entries.isEmpty();
    }

    /** Returns whether so much of the segment is unreachable that it should be rewritten. */
    public boolean isWasteful() {
        return wastedBytes > sink.position() / WASTE_SHARE;
    }

    /** Writes the catalog and completes the file. */
    public SegmentFile finish() {
        try (CatalogWriter catalog = new CatalogWriter(sink, workspace)) {
            for (Texts name = names.sorted(0, workspace.threads()); name.next(); ) {
                int first = (int) name.number() * ENTRY_NUMBERS;
                Entry entry = Entry.of(entries.getLong(first), entries.getLong(first + 1), entries.getLong(first + 2));
                catalog.add(name.bytes(), name.length(), entry);
            }
            return catalog.finish(textKeys.finish());
        }
    }

    @Override
    public void close() {
        sink.close();
    }

    SegmentWriter sink() {
        return sink;
    }

    Workspace workspace() {
        return workspace;
    }

    NewTextKeys textKeys() {
        return textKeys;
    }

    void waste(long bytes) {
        wastedBytes += bytes;
    }
}
