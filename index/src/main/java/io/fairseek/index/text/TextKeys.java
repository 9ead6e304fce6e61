package io.fairseek.index.text;

import java.util.Arrays;
import java.util.List;

/**
 * The text keys of a store. Their ids count up from 0, are shared by its sets, tables and relations, and never change. Compaction frees the texts that nothing uses, and their ids are not given out again.
 *
 * <p>A shard counts from a {@linkplain io.fairseek.store.file.Shard#firstId first id} of its own, so the ids of a
 * sharded store have gaps.
 *
 * @param chunks in the order of their ids
 * @param firstId where the ids start
 */
public record TextKeys(List<TextChunk> chunks, long firstId) {
    public TextKeys(List<TextChunk> chunks) {
        this(chunks, chunks.isEmpty() ? 0 : chunks.getFirst().firstId());
    }

    /** Returns the id after those that were given out. */
    public long size() {
        return chunks.isEmpty() ? firstId : chunks.getLast().endId();
    }

    /** Returns the least id from {@code bound} on that a chunk covers, or {@link #size()} if there is none. */
    public long atLeast(long bound) {
        for (TextChunk chunk : chunks) {
            if (bound < chunk.endId()) {
                return Math.max(bound, chunk.firstId());
            }
        }
        return size();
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

    /** Returns whether ids rise with their texts, as they do after one build, sharded or not. */
    public boolean isInTextOrder() {
        byte[] greatest = {};
        for (TextChunk chunk : chunks) {
            TextDictionary texts = chunk.dictionary();
            if (texts.size() > 0) {
                if (!chunk.isInTextOrder() || Arrays.compareUnsigned(texts.bytes(0), greatest) < 0) {
                    return false;
                }
                greatest = texts.bytes(texts.size() - 1);
            }
        }
        return true;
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
