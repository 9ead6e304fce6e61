package io.fairseek.index.text;

import io.fairseek.index.scratch.LongArray;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.store.file.SegmentWriter;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.List;

/**
 * The text keys that one segment adds to its store. Those of small builds wait in memory and share a chunk, so that a
 * million tiny sets do not make a million. A large build streams a chunk of its own, and is the segment's last.
 */
public final class NewTextKeys {
    /** A build whose texts take no more memory than this is small. */
    private static final long SMALL_BYTES = 1 << 16;

    private final TextKeys known;
    private final SegmentWriter sink;
    private final Workspace workspace;
    private TextTable waiting = new TextTable();
    private long lastChunk;

    public NewTextKeys(TextKeys known, SegmentWriter sink, Workspace workspace) {
        this.known = known;
        this.sink = sink;
        this.workspace = workspace;
    }

    /** Returns the text keys of the older segments. */
    public TextKeys known() {
        return known;
    }

    /** Returns whether another build can be given ids. */
    public boolean hasRoom() {
        return lastChunk == 0;
    }

    public long memoryBytes() {
        return waiting.memoryBytes();
    }

    /** Finishes {@code texts}, and returns the store's id for each provisional id. It may write to the sink. */
    public LongArray assignIds(TextSorter texts) {
        if (!hasRoom()) {
            throw new IllegalStateException("a build gives ids to all of its text keys at once");
        }
        if (!texts.hasSpilled() && texts.memoryBytes() <= SMALL_BYTES) {
            return texts.finish((text, length) -> {
                long id = known.id(text, length);
                return id >= 0 ? id : known.size() + waiting.add(text, 0, length);
            });
        }
        try (Arena arena = Arena.ofConfined();
                TextKeyWriter keys = new TextKeyWriter(all(arena), sink)) {
            LongArray ids = texts.finish(keys);
            try {
                lastChunk = keys.finish(lastChunk);
                return ids;
            } catch (RuntimeException e) {
                ids.close();
                throw e;
            }
        }
    }

    /** Writes the texts that wait, and returns all text keys, old and new, readable until {@code arena} closes. */
    public TextKeys all(Arena arena) {
        List<TextChunk> chunks = new ArrayList<>(known.chunks());
        if (finish() != 0) {
            chunks.addAll(TextChunk.chain(sink.readBack(arena), lastChunk));
        }
        return new TextKeys(chunks, known.firstId());
    }

    /** Writes the texts that wait, and returns the reference of the segment's last chunk, or 0 if it has none. */
    public long finish() {
        if (waiting.size() > 0) {
            Texts texts = waiting.sorted(known.size(), workspace.threads());
            lastChunk = TextChunkWriter.write(texts, known.size(), known.size() + waiting.size(), sink, workspace);
            waiting = new TextTable();
        }
        return lastChunk;
    }
}
