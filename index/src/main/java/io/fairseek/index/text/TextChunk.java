package io.fairseek.index.text;

import io.fairseek.index.scratch.LongArray;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.index.sort.Merge;
import io.fairseek.store.column.PackedLongs;
import io.fairseek.store.file.Pages;
import io.fairseek.store.file.Sink;
import io.fairseek.store.file.Tape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The text keys that have one range of consecutive ids. One build's chunk numbers them in text order; a chunk merged
 * from several keeps their ids, and so carries the permutation between ranks and ids. Safe to share.
 */
public final class TextChunk {
    // The header, whose offset is the chunk's reference. Both permutations are 0 where ids are in text order.
    private static final int FIRST_ID = 0;
    private static final int DICTIONARY = 8;
    private static final int ID_BY_RANK = 16;
    private static final int RANK_BY_ID = 24;

    private final long firstId;
    private final TextDictionary dictionary;
    private final @Nullable PackedLongs idByRank;
    private final @Nullable PackedLongs rankById;

    public TextChunk(Pages pages, long reference) {
        this.firstId = pages.getLong(reference + FIRST_ID);
        this.dictionary = new TextDictionary(pages, pages.getLong(reference + DICTIONARY));
        this.idByRank = permutation(pages, reference + ID_BY_RANK);
        this.rankById = permutation(pages, reference + RANK_BY_ID);
    }

    public long firstId() {
        return firstId;
    }

    /** Returns the id after the last of this chunk. */
    public long endId() {
        return firstId + dictionary.size();
    }

    /** Returns the texts, whose searches turn a range of text into a range of ranks. */
    public TextDictionary dictionary() {
        return dictionary;
    }

    /** Returns whether ids rise with ranks, so that a range of ranks is a range of ids. */
    public boolean isInTextOrder() {
        return idByRank == null;
    }

    public long id(long rank) {
        return firstId + (idByRank == null ? rank : idByRank.get(rank));
    }

    public long rank(long id) {
        return rankById == null ? id - firstId : rankById.get(id - firstId);
    }

    /** Reads the whole chunk, and throws {@link IllegalStateException} if it is not well formed. */
    public void verify() {
        dictionary.verify();
        for (long rank = 0; rank < dictionary.size(); rank++) {
            long id = id(rank);
            if (id < firstId || id >= endId() || rank(id) != rank) {
                throw new IllegalStateException("the ids of text keys disagree with their ranks at " + rank);
            }
        }
    }

    /** Writes one chunk for {@code chunks}, whose ids follow each other, and returns its reference. */
    public static long merge(List<TextChunk> chunks, Sink sink, Workspace workspace) {
        long firstId = chunks.getFirst().firstId;
        Merge<Texts> merge = new Merge<>(chunks.stream()
                .map(chunk -> chunk.dictionary.texts(0, chunk.dictionary.size()))
                .toList());
        try (TextDictionaryWriter texts = new TextDictionaryWriter(sink);
                Tape idByRank = sink.newTape();
                LongArray rankById = new LongArray(chunks.getLast().endId() - firstId, workspace)) {
            boolean inTextOrder = true;
            while (merge.next()) {
                Texts text = merge.current();
                long id = chunks.get(merge.source()).id(text.number()) - firstId;
                long rank = texts.number(text.bytes(), text.length());
                idByRank.add(id);
                rankById.set(id, rank);
                inTextOrder &= id == rank;
            }
            long dictionary = texts.finish();
            if (inTextOrder) {
                return write(sink, firstId, dictionary, 0, 0);
            }
            PackedLongs.Writer ids = new PackedLongs.Writer(sink, texts.size());
            idByRank.replay(ids::add);
            PackedLongs.Writer ranks = new PackedLongs.Writer(sink, texts.size());
            for (long id = 0; id < texts.size(); id++) {
                ranks.add(rankById.get(id));
            }
            return write(sink, firstId, dictionary, ids.reference(), ranks.reference());
        }
    }

    static long write(Sink sink, long firstId, long dictionary, long idByRank, long rankById) {
        long reference = sink.align(Long.BYTES);
        sink.writeLong(firstId);
        sink.writeLong(dictionary);
        sink.writeLong(idByRank);
        sink.writeLong(rankById);
        return reference;
    }

    private static @Nullable PackedLongs permutation(Pages pages, long field) {
        long reference = pages.getLong(field);
        return reference == 0 ? null : new PackedLongs(pages, reference);
    }
}
