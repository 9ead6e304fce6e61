package io.fairseek.index.catalog;

import io.fairseek.index.scratch.TemporarySink;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.index.text.TextDictionaryWriter;
import io.fairseek.store.column.ColumnWriter;
import io.fairseek.store.column.PackedLongs;
import io.fairseek.store.file.Layouts;
import io.fairseek.store.file.SegmentFile;
import io.fairseek.store.file.SegmentWriter;
import io.fairseek.store.file.Tape;
import java.lang.foreign.MemorySegment;
import java.util.function.LongConsumer;

/** Holds back a segment's {@link Catalog} while its layers are being written, and then ends the segment with it. */
public final class CatalogWriter implements AutoCloseable {
    /** Names beyond this many bytes wait in a file. */
    private static final int NAME_MEMORY = 1 << 20;

    private final SegmentWriter sink;
    private final TemporarySink names;
    private final long firstName;
    private final Tape nameLengths;
    private final Tape tags;
    private final Tape payloads;
    private final Tape sizes;
    private final Tape tableRanks;

    public CatalogWriter(SegmentWriter sink, Workspace workspace) {
        this.sink = sink;
        this.names = new TemporarySink(workspace.withMemory(NAME_MEMORY));
        this.firstName = names.position();
        this.nameLengths = sink.newTape();
        this.tags = sink.newTape();
        this.payloads = sink.newTape();
        this.sizes = sink.newTape();
        this.tableRanks = sink.newTape();
    }

    /** Adds the name in the first {@code length} bytes of {@code name}, which is above all the earlier ones. */
    public void add(byte[] name, int length, Entry entry) {
        if (entry.kind() == Kind.TABLE) {
            tableRanks.add(tags.size());
        }
        names.write(name, 0, length);
        nameLengths.add(length);
        tags.add(entry.tag());
        payloads.add(entry.payload());
        sizes.add(entry.bytes());
    }

    /** Writes the catalog and completes the segment. {@code textChunk} is 0 if the segment has none. */
    public SegmentFile finish(long textChunk) {
        return sink.finish(
                sink.writeHeader(writeNames(), pack(tags), pack(payloads), pack(sizes), textChunk, writeTableRanks()));
    }

    @Override
    public void close() {
        try (names;
                nameLengths;
                tags;
                payloads;
                sizes) {
            tableRanks.close();
        }
    }

    private long writeNames() {
        MemorySegment held = names.finish().memory();
        try (TextDictionaryWriter dictionary = new TextDictionaryWriter(sink)) {
            nameLengths.replay(new LongConsumer() {
                private long next = firstName;

                @Override
                public void accept(long length) {
                    byte[] name = held.asSlice(next, length).toArray(Layouts.BYTE);
                    dictionary.number(name, name.length);
                    next += length;
                }
            });
            return dictionary.finish();
        }
    }

    private long writeTableRanks() {
        try (ColumnWriter column = new ColumnWriter(sink, false)) {
            tableRanks.replay(column::add);
            return column.finish();
        }
    }

    private long pack(Tape numbers) {
        long[] allBits = {0};
        numbers.replay(number -> allBits[0] |= number);
        PackedLongs.Writer packed = new PackedLongs.Writer(sink, allBits[0]);
        numbers.replay(packed::add);
        return packed.reference();
    }
}
