package io.fairseek.index.text;

import io.fairseek.store.column.PackedLongs;
import io.fairseek.store.file.Layouts;
import io.fairseek.store.file.Pages;
import java.lang.foreign.MemorySegment;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;

/** Distinct texts in code point order, searched in place. A text's rank is its position. Safe to share. */
public final class TextDictionary {
    // The header, whose offset is the dictionary's reference. Text i lies between bounds i and i + 1, from the start.
    private static final int SIZE = 0;
    private static final int START = 8;
    private static final int BOUNDS = 16;

    /** No UTF-8 holds this byte, so it sorts above every continuation of a prefix. */
    private static final byte ABOVE_ALL = (byte) 0xff;

    private final Pages pages;
    private final long size;
    private final long start;
    private final PackedLongs bounds;

    /** Opens the dictionary that {@link TextDictionaryWriter#finish()} returned {@code reference} for. */
    public TextDictionary(Pages pages, long reference) {
        this.pages = pages;
        this.size = pages.getLong(reference + SIZE);
        this.start = pages.getLong(reference + START);
        this.bounds = new PackedLongs(pages, pages.getLong(reference + BOUNDS));
    }

    public long size() {
        return size;
    }

    public String text(long rank) {
        return new String(bytes(rank), StandardCharsets.UTF_8);
    }

    /** Returns the text of {@code rank} in UTF-8. */
    public byte[] bytes(long rank) {
        byte[] bytes = new byte[length(rank)];
        copy(rank, bytes, bytes.length);
        return bytes;
    }

    /** Returns the rank of {@code text}, or -1 if it is absent. */
    public long find(String text) {
        byte[] bytes = Utf8.encode(text);
        return find(bytes, bytes.length);
    }

    /** Returns the rank of the first {@code length} bytes of {@code text}, or -1 if they are absent. */
    public long find(byte[] text, int length) {
        long rank = search(text, length, 0, size);
        return isAt(rank, text, length) ? rank : -1;
    }

    /** Returns the first rank whose text is at least {@code text}, or the size. */
    public long atLeast(String text) {
        byte[] bytes = Utf8.encode(text);
        return search(bytes, bytes.length, 0, size);
    }

    /** Returns the first rank whose text is above {@code text}, or the size. */
    public long above(String text) {
        return atLeastExtended(text, (byte) 0);
    }

    /** Returns the first rank above all the texts that start with {@code prefix}. */
    public long abovePrefix(String prefix) {
        return atLeastExtended(prefix, ABOVE_ALL);
    }

    /** Returns a cursor over the ranks from {@code from} up to {@code to}, which numbers each text by its rank. */
    public Texts texts(long from, long to) {
        return new Texts() {
            private long rank = from;

            @Override
            public boolean next() {
                if (rank >= to) {
                    return false;
                }
                load(rank, rank, this);
                rank++;
                return true;
            }
        };
    }

    /** Reads every text, and throws {@link IllegalStateException} if they are out of order. */
    public void verify() {
        for (long rank = 1; rank < size; rank++) {
            byte[] before = bytes(rank - 1);
            if (compare(rank, before, before.length) <= 0) {
                throw new IllegalStateException("a dictionary is out of order at rank " + rank);
            }
        }
    }

    /** Returns the first rank from {@code from} whose text is at least {@code text}, in O(log distance). */
    long gallop(byte[] text, int length, long from) {
        long low = from;
        long step = 1;
        for (; low + step <= size && compare(low + step - 1, text, length) < 0; step *= 2) {
            low += step;
        }
        return search(text, length, low, Math.min(size, low + step - 1));
    }

    /** Moves {@code cursor} to the text of {@code rank}. */
    void load(long rank, long number, Texts cursor) {
        int length = length(rank);
        copy(rank, cursor.moveTo(length, number), length);
    }

    boolean isAt(long rank, byte[] text, int length) {
        return rank < size && compare(rank, text, length) == 0;
    }

    private long atLeastExtended(String text, byte last) {
        byte[] bytes = Utf8.encode(text);
        byte[] extended = Arrays.copyOf(bytes, bytes.length + 1);
        extended[bytes.length] = last;
        return search(extended, extended.length, 0, size);
    }

    private long search(byte[] text, int length, long from, long to) {
        long low = from;
        long high = to;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (compare(middle, text, length) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int compare(long rank, byte[] text, int length) {
        long offset = start + bounds.get(rank);
        long ownLength = start + bounds.get(rank + 1) - offset;
        int common = (int) Math.min(ownLength, length);
        pages.check(offset, common);
        MemorySegment memory = pages.memory();
        for (int i = 0; i < common; i++) {
            byte own = memory.get(Layouts.BYTE, offset + i);
            if (own != text[i]) {
                return Byte.compareUnsigned(own, text[i]);
            }
        }
        return Long.compare(ownLength, length);
    }

    private int length(long rank) {
        long length = bounds.get(Objects.checkIndex(rank, size) + 1) - bounds.get(rank);
        return Math.toIntExact(Objects.checkIndex(length, pages.memory().byteSize()));
    }

    private void copy(long rank, byte[] into, int length) {
        long offset = start + bounds.get(rank);
        pages.check(offset, length);
        MemorySegment.copy(pages.memory(), Layouts.BYTE, offset, into, 0, length);
    }
}
