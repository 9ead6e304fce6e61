package io.fairseek.query.bind;

import io.fairseek.index.KeyType;
import io.fairseek.index.text.TextChunk;
import io.fairseek.index.text.TextKeys;
import io.fairseek.store.InvalidInputException;
import java.util.List;

/** Converts between keys as users give and get them, and keys as cursors hold them, in signed order. */
public record KeyCodec(KeyType type, TextKeys texts) {
    public static final KeyCodec INT64 = new KeyCodec(KeyType.INT64, new TextKeys(List.of()));

    /** Converts either way: an unsigned key is held with its sign bit flipped, and any other as it is. */
    public long flip(long key) {
        return type == KeyType.UINT64 ? key ^ Long.MIN_VALUE : key;
    }

    /** Writes out a key that a cursor holds. */
    public String text(long held) {
        return switch (type) {
            case INT64 -> Long.toString(held);
            case UINT64 -> Long.toUnsignedString(flip(held));
            case TEXT -> texts.text(held);
        };
    }

    /** Returns the first key that a cursor could hold at or after the one that {@code text} spells. */
    public long start(String text) {
        if (type == KeyType.TEXT) {
            return startOfText(text);
        }
        try {
            return type == KeyType.INT64 ? Long.parseLong(text.strip()) : flip(Long.parseUnsignedLong(text.strip()));
        } catch (NumberFormatException e) {
            throw new InvalidInputException("cannot start from '" + text + "': the keys are " + type, e);
        }
    }

    private long startOfText(String text) {
        long id = texts.id(text);
        List<TextChunk> chunks = texts.chunks();
        if (id >= 0 || chunks.isEmpty()) {
            return id;
        }
        if (!texts.isInTextOrder()) {
            throw new InvalidInputException(
                    "cannot start from '" + text + "': it is not a key of this store, whose text"
                            + " keys were added in several builds and so do not come out in text order. Write key >= '...' instead");
        }
        for (TextChunk chunk : chunks) {
            long rank = chunk.dictionary().atLeast(text);
            if (rank < chunk.dictionary().size()) {
                return chunk.id(rank);
            }
        }
        return texts.size();
    }
}
