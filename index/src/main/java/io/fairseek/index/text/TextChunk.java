package io.fairseek.index.text;

import io.fairseek.store.column.PackedLongs;
import io.fairseek.store.file.Pages;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The text keys that have one range of consecutive ids. One build's chunk numbers them in text order; a chunk made
 * from several keeps their ids, and so carries the permutation between ranks and ids. Safe to share.
 */
public final class TextChunk {
    // The header, whose offset is the chunk's reference. Both permutations are 0 where ids are in text order.
    private static final int FIRST_ID = 0;
    private static final int END_ID = 8;
    private static final int DICTIONARY = 16;
    private static final int ID_BY_RANK = 24;
    private static final int RANK_BY_ID = 32;
    private static final int PREVIOUS = 40;

    private final long firstId;
    private final long endId;
    private final TextDictionary dictionary;
    private final @Nullable PackedLongs idByRank;
    private final @Nullable PackedLongs rankById;

    private TextChunk(Pages pages, long reference) {
        this.firstId = pages.getLong(reference + FIRST_ID);
        this.endId = pages.getLong(reference + END_ID);
        this.dictionary = new TextDictionary(pages, pages.getLong(reference + DICTIONARY));
        this.idByRank = permutation(pages, reference + ID_BY_RANK);
        this.rankById = permutation(pages, reference + RANK_BY_ID);
    }

    /** Returns the chunks of one segment in the order of their ids, given the reference of the last, or 0 for none. */
    public static List<TextChunk> chain(Pages pages, long last) {
        List<TextChunk> chunks = new ArrayList<>();
        for (long reference = last; reference != 0; ) {
            chunks.addFirst(new TextChunk(pages, reference));
            reference = Objects.checkIndex(pages.getLong(reference + PREVIOUS), reference);
        }
        return chunks;
    }

    public long firstId() {
        return firstId;
    }

    /** Returns the id after the last of this chunk. */
    public long endId() {
        return endId;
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

    /** Returns the rank of an id in this chunk's range, or the dictionary's size if compaction has freed its text. */
    public long rank(long id) {
        return rankById == null ? id - firstId : rankById.get(id - firstId);
    }

    /** Reads the whole chunk, and throws {@link IllegalStateException} if it is not well formed. */
    public void verify() {
        dictionary.verify();
        for (long rank = 0; rank < dictionary.size(); rank++) {
            long id = id(rank);
            if (id < firstId || id >= endId || rank(id) != rank) {
                throw new IllegalStateException("the ids of text keys disagree with their ranks at " + rank);
            }
        }
    }

    /** Returns a cursor over the texts whose ids are {@code wanted}, in order and numbered by id. */
    Texts texts(LongPredicate wanted) {
        return new Texts() {
            private long rank = -1;

            @Override
            public boolean next() {
                while (++rank < dictionary.size()) {
                    if (wanted.test(id(rank))) {
                        dictionary.load(rank, id(rank), this);
                        return true;
                    }
                }
                return false;
            }
        };
    }

    private static @Nullable PackedLongs permutation(Pages pages, long field) {
        long reference = pages.getLong(field);
        return reference == 0 ? null : new PackedLongs(pages, reference);
    }
}
