package io.fairseek.index.text;

import io.fairseek.index.scratch.LongArray;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.store.column.PackedLongs;
import io.fairseek.store.file.Sink;
import io.fairseek.store.file.Tape;
import java.util.List;
import java.util.function.LongPredicate;

/** Writes a {@link TextChunk} for texts that already have their ids. */
public final class TextChunkWriter {
    private TextChunkWriter() {}

    /** Writes one chunk for {@code chunks}, whose ids follow each other, with only the texts whose ids are {@code used}. */
    public static long merge(List<TextChunk> chunks, LongPredicate used, Sink sink, Workspace workspace) {
        long firstId = chunks.getFirst().firstId();
        long endId = chunks.getLast().endId();
        while (firstId < endId && !used.test(firstId)) {
            firstId++;
        }
        Texts texts =
                new MergedTexts(chunks.stream().map(chunk -> chunk.texts(used)).toList());
        return write(texts, firstId, endId, sink, workspace);
    }

    /** Writes the first chunk of a segment from texts that are numbered by id, and returns its reference. */
    static long write(Texts texts, long firstId, long endId, Sink sink, Workspace workspace) {
        try (TextDictionaryWriter writer = new TextDictionaryWriter(sink);
                Tape idByRank = sink.newTape();
                LongArray endRankById = new LongArray(endId - firstId, workspace)) {
            boolean inTextOrder = true;
            while (texts.next()) {
                long id = texts.number() - firstId;
                long rank = writer.number(texts.bytes(), texts.length());
                idByRank.add(id);
                endRankById.set(id, rank + 1);
                inTextOrder &= id == rank;
            }
            long dictionary = writer.finish();
            if (inTextOrder && writer.size() == endId - firstId) {
                return sink.writeHeader(firstId, endId, dictionary, 0, 0, 0);
            }
            PackedLongs.Writer ids = new PackedLongs.Writer(sink, endId - firstId);
            idByRank.replay(ids::add);
            long ranks = writeRanks(endRankById, writer.size(), sink);
            return sink.writeHeader(firstId, endId, dictionary, ids.reference(), ranks, 0);
        }
    }

    private static long writeRanks(LongArray endRankById, long size, Sink sink) {
        PackedLongs.Writer ranks = new PackedLongs.Writer(sink, size);
        for (long id = 0; id < endRankById.length(); id++) {
            long endRank = endRankById.get(id);
            ranks.add(endRank == 0 ? size : endRank - 1);
        }
        return ranks.reference();
    }
}
