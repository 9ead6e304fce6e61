package io.fairseek.index.text;

import io.fairseek.index.scratch.LongArray;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.store.column.PackedLongs;
import io.fairseek.store.file.Sink;
import io.fairseek.store.file.Tape;
import java.util.List;

/** Writes a {@link TextChunk} for texts that already have their ids. */
public final class TextChunkWriter {
    private TextChunkWriter() {}

    /** Writes one chunk for {@code chunks}, whose ids follow each other, and returns its reference. */
    public static long merge(List<TextChunk> chunks, Sink sink, Workspace workspace) {
        long firstId = chunks.getFirst().firstId();
        Texts texts = new MergedTexts(chunks.stream().map(TextChunk::texts).toList());
        return write(texts, firstId, chunks.getLast().endId() - firstId, sink, workspace);
    }

    /** Writes the first chunk of a segment from {@code count} texts, which are numbered by id. */
    static long write(Texts texts, long firstId, long count, Sink sink, Workspace workspace) {
        try (TextDictionaryWriter writer = new TextDictionaryWriter(sink);
                Tape idByRank = sink.newTape();
                LongArray rankById = new LongArray(count, workspace)) {
            boolean inTextOrder = true;
            while (texts.next()) {
                long id = texts.number() - firstId;
                long rank = writer.number(texts.bytes(), texts.length());
                idByRank.add(id);
                rankById.set(id, rank);
                inTextOrder &= id == rank;
            }
            long dictionary = writer.finish();
            if (inTextOrder) {
                return sink.writeHeader(firstId, dictionary, 0, 0, 0);
            }
            PackedLongs.Writer ids = new PackedLongs.Writer(sink, count);
            idByRank.replay(ids::add);
            PackedLongs.Writer ranks = new PackedLongs.Writer(sink, count);
            for (long id = 0; id < count; id++) {
                ranks.add(rankById.get(id));
            }
            return sink.writeHeader(firstId, dictionary, ids.reference(), ranks.reference(), 0);
        }
    }
}
