package io.fairseek.index.text;

import java.util.List;

/**
 * The text keys of a store. Their ids count up from 0, are shared by its sets, tables and relations, and never change. Compaction frees the texts that nothing uses, and their ids are not given out again.
 *
 * @param chunks in the order of their ids
 */
public record TextKeys(List<TextChunk> chunks) {
    /** Returns the number of ids given out, which is also the next. */
    public long size() {
        return chunks.isEmpty() ? 0 : chunks.getLast().endId();
    }

    /** Returns the id of {@code text}, or -1 if the store does not have it. */
    public long id(String text) {
        byte[] bytes = Utf8.encode(text);
        return id(bytes, bytes.length);
    }

    long id(byte[] text, int length) {
        for (TextChunk chunk : chunks) {
            long rank = chunk.dictionary().find(text, length);
            if (rank >= 0) {
                return chunk.id(rank);
            }
        }
        return -1;
    }

    public String text(long id) {
        TextChunk chunk = chunkOf(id);
        return chunk.dictionary().text(chunk.rank(id));
    }

    /** Returns the chunk that holds {@code id}. */
    public TextChunk chunkOf(long id) {
        for (TextChunk chunk : chunks) {
            if (id >= chunk.firstId() && id < chunk.endId()) {
                return chunk;
            }
        }
        throw new IndexOutOfBoundsException("no text key has the id " + id);
    }
}
