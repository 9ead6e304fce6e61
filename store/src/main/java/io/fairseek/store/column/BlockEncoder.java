package io.fairseek.store.column;

import static io.fairseek.store.column.Descriptor.BITMAP;
import static io.fairseek.store.column.Descriptor.OFFSETS_16;
import static io.fairseek.store.column.Descriptor.OFFSETS_32;
import static io.fairseek.store.column.Descriptor.OFFSETS_64;
import static io.fairseek.store.column.Descriptor.RUNS;

import io.fairseek.store.block.Window;
import io.fairseek.store.file.Sink;

/** Writes the keys of one block in the smallest encoding that can hold them. */
final class BlockEncoder {
    /** A rank among runs is a sum over the earlier ones, so a ranked block has few. */
    private static final int MOST_RANKED_RUNS = 8;

    /** Blocks of at least this size start on a cache line, where the padding is small beside them. */
    private static final int LARGE_BYTES = 2048;

    private static final int CACHE_LINE = 64;

    private final Sink sink;
    private final boolean ranked;

    // The outcome of the latest choose().
    private int encoding;
    private int length;

    BlockEncoder(Sink sink, boolean ranked) {
        this.sink = sink;
        this.ranked = ranked;
    }

    /** Returns the size that {@link #write} would give these keys. */
    int bytes(long[] keys, int from, int to) {
        choose(keys, from, to);
        return chosenBytes();
    }

    /** Writes {@code keys[from..to)} and returns the block's descriptor. */
    long write(long[] keys, int from, int to) {
        choose(keys, from, to);
        return writeChosen(keys, from, to);
    }

    /** Says whether a whole column of {@code count} keys is no larger without a directory than with one. */
    boolean isSmallestBare(long[] keys, int count) {
        int directoryBytes = Directory.HEADER_BYTES + Directory.ENTRY_BYTES;
        return count <= Descriptor.MAX_LENGTH
                && count << bareEncoding(keys, count) <= bytes(keys, 0, count) + directoryBytes;
    }

    /** Writes a whole column as offsets from zero, and returns its reference. */
    long writeBare(long[] keys, int count) {
        encoding = bareEncoding(keys, count);
        length = count;
        return writeChosen(keys, 0, count);
    }

    private static int bareEncoding(long[] keys, int count) {
        return narrowest(keys[0] | keys[count - 1]);
    }

    private static int narrowest(long varyingBits) {
        return varyingBits >>> Character.SIZE == 0
                ? OFFSETS_16
                : varyingBits >>> Integer.SIZE == 0 ? OFFSETS_32 : OFFSETS_64;
    }

    private void choose(long[] keys, int from, int to) {
        encoding = narrowest(keys[from] ^ keys[to - 1]);
        length = to - from;
        if (encoding != OFFSETS_16) {
            return;
        }
        // Too many offsets for a descriptor need a bitmap even where its ranks make it the larger.
        int words = Window.wordOf(keys[to - 1]) - Window.wordOf(keys[from]) + 1;
        if (length > Descriptor.MAX_LENGTH || Descriptor.bytes(BITMAP, words, ranked) <= chosenBytes()) {
            encoding = BITMAP;
            length = words;
        }
        int runs = 1;
        for (int i = from + 1; i < to; i++) {
            runs += keys[i] == keys[i - 1] + 1 ? 0 : 1;
        }
        if (Descriptor.bytes(RUNS, runs, ranked) < chosenBytes() && (!ranked || runs <= MOST_RANKED_RUNS)) {
            encoding = RUNS;
            length = runs;
        }
    }

    private int chosenBytes() {
        return Descriptor.bytes(encoding, length, ranked);
    }

    private long writeChosen(long[] keys, int from, int to) {
        int elementBytes = Descriptor.bytes(encoding, 1, false);
        long offset = sink.align(chosenBytes() >= LARGE_BYTES ? CACHE_LINE : elementBytes);
        switch (encoding) {
            case RUNS -> writeRuns(keys, from, to);
            case BITMAP -> writeBitmap(keys, from, to);
            default -> writeOffsets(keys, from, to);
        }
        return Descriptor.of(offset, length, ranked && encoding == BITMAP, encoding);
    }

    private void writeOffsets(long[] keys, int from, int to) {
        for (int i = from; i < to; i++) {
            switch (encoding) {
                case OFFSETS_16 -> sink.writeChar((int) keys[i]);
                case OFFSETS_32 -> sink.writeInt((int) keys[i]);
                default -> sink.writeLong(keys[i]);
            }
        }
    }

    private void writeRuns(long[] keys, int from, int to) {
        sink.writeChar((int) keys[from]);
        for (int i = from + 1; i < to; i++) {
            if (keys[i] != keys[i - 1] + 1) {
                sink.writeChar((int) keys[i - 1]);
                sink.writeChar((int) keys[i]);
            }
        }
        sink.writeChar((int) keys[to - 1]);
    }

    private void writeBitmap(long[] keys, int from, int to) {
        int firstWord = Window.wordOf(keys[from]);
        for (int word = 0, next = from; word < length; word++) {
            long bits = 0;
            for (; next < to && Window.wordOf(keys[next]) == firstWord + word; next++) {
                bits |= 1L << keys[next];
            }
            sink.writeLong(bits);
        }
        for (int word = 0, next = from; ranked && word < length; word++) {
            while (Window.wordOf(keys[next]) < firstWord + word) {
                next++;
            }
            sink.writeChar(next - from);
        }
    }
}
