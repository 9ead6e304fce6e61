package io.fairseek.store.column;

import io.fairseek.store.block.Window;
import io.fairseek.store.file.Sink;
import io.fairseek.store.file.Tape;
import java.util.Arrays;

/**
 * Cuts ascending keys into blocks and writes them as a column, holding little more than one window at a time.
 *
 * <p>A well-filled window becomes a block of its own. Thin windows wait and share a block of wider offsets, which
 * saves their directory entries. One writer can write many columns, one after another; nothing else may write to the
 * sink between a column's first key and its {@link #finish}.
 */
public final class ColumnWriter implements AutoCloseable {
    /** What a block is taken to cost beyond its bytes: its directory entry, and the time it takes a cursor to enter. */
    private static final int BLOCK_OVERHEAD = 64;

    /** A ranked column is mostly a node of a trie, which is opened far more often than it is read to its end. */
    private static final int RANKED_BLOCK_OVERHEAD = 512;

    /** Thin windows are written once this many of their keys wait. */
    private static final int MOST_WAITING = 2048;

    private final Sink sink;
    private final BlockEncoder encoder;
    private final Tape directory;
    private final int overhead;

    // keys[0..regionStart) wait for 64-bit offsets, keys[regionStart..windowStart) share their upper 32 bits with the
    // open window, and keys[windowStart..held) are that window.
    private long[] keys = new long[64];
    private int regionStart;
    private int windowStart;
    private int held;
    private long written;

    /** Makes a writer. In a {@code ranked} column {@link ColumnSeek#rank()} takes constant time, for a few more bytes. */
    public ColumnWriter(Sink sink, boolean ranked) {
        this.sink = sink;
        this.encoder = new BlockEncoder(sink, ranked);
        this.directory = sink.newTape();
        this.overhead = ranked ? RANKED_BLOCK_OVERHEAD : BLOCK_OVERHEAD;
    }

    /** Adds a key that is above all the earlier ones of this column. */
    public void add(long key) {
        if (held > 0) {
            long previous = keys[held - 1];
            if (key <= previous) {
                throw new IllegalArgumentException("key " + key + " follows " + previous);
            }
            if (key > Window.lastOf(previous)) {
                closeWindow((key ^ previous) >>> Integer.SIZE != 0);
            }
            if (held == keys.length) {
                keys = Arrays.copyOf(keys, 2 * held);
            }
        }
        keys[held++] = key;
    }

    /** Ends the column and returns its reference, which is 0 if it has no keys. */
    public long finish() {
        long reference = held == 0 ? Descriptor.EMPTY : writeRest();
        regionStart = 0;
        windowStart = 0;
        held = 0;
        written = 0;
        directory.clear();
        return reference;
    }

    @Override
    public void close() {
        directory.close();
    }

    private long writeRest() {
        if (written == 0 && encoder.isSmallestBare(keys, held)) {
            return encoder.writeBare(keys, held);
        }
        closeWindow(true);
        writeBlock(0, held);
        long offset = sink.align(Long.BYTES);
        sink.writeLong(directory.size() * Long.BYTES / Directory.ENTRY_BYTES);
        directory.replay(sink::writeLong);
        return Descriptor.of(offset, 1, false, Descriptor.DIRECTORY);
    }

    private void closeWindow(boolean endsRegion) {
        if (earnsBlock(windowStart, Integer.BYTES)) {
            writeWaiting(windowStart);
            writeBlock(windowStart, held);
            held = 0;
        } else if (held >= MOST_WAITING || (endsRegion && earnsBlock(regionStart, Long.BYTES))) {
            writeWaiting(held);
            held = 0;
        }
        windowStart = held;
        if (endsRegion || held == 0) {
            regionStart = held;
        }
    }

    /** Says whether the keys from {@code start} on are cheaper as a block than at {@code sharedBytes} each. */
    private boolean earnsBlock(int start, int sharedBytes) {
        int shared = (held - start) * sharedBytes;
        return shared > overhead && shared > encoder.bytes(keys, start, held) + overhead;
    }

    private void writeWaiting(int end) {
        int split = (end - regionStart) * Integer.BYTES > overhead ? regionStart : 0;
        writeBlock(0, split);
        writeBlock(split, end);
    }

    private void writeBlock(int from, int to) {
        if (from < to) {
            written += to - from;
            directory.add(keys[to - 1]);
            directory.add(encoder.write(keys, from, to));
            directory.add(written);
        }
    }
}
