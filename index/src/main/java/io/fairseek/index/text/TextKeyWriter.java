package io.fairseek.index.text;

import io.fairseek.store.file.Sink;

/** Gives each text its id in a store, and writes those that have none yet as a new chunk. */
final class TextKeyWriter implements TextNumbering, AutoCloseable {
    private final TextKeys known;
    private final Sink sink;
    private final TextDictionaryWriter added;

    /** How far each chunk has been searched. Texts arrive in order, so each search gallops on from there. */
    private final long[] ranks;

    /** Makes the writer. Nothing else may write to the sink until {@link #finish}. */
    TextKeyWriter(TextKeys known, Sink sink) {
        this.known = known;
        this.sink = sink;
        this.added = new TextDictionaryWriter(sink);
        this.ranks = new long[known.chunks().size()];
    }

    @Override
    public long number(byte[] text, int length) {
        for (int i = 0; i < ranks.length; i++) {
            TextChunk chunk = known.chunks().get(i);
            ranks[i] = chunk.dictionary().gallop(text, length, ranks[i]);
            if (chunk.dictionary().isAt(ranks[i], text, length)) {
                return chunk.id(ranks[i]);
            }
        }
        return known.size() + added.number(text, length);
    }

    /** Returns the reference of the new chunk, which links to {@code previous}, or that one if every text had an id. */
    long finish(long previous) {
        long firstId = known.size();
        return added.size() == 0
                ? previous
                : sink.writeHeader(firstId, firstId + added.size(), added.finish(), 0, 0, previous);
    }

    @Override
    public void close() {
        added.close();
    }
}
