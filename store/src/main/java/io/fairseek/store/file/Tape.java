package io.fairseek.store.file;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A list of numbers that is appended to and then replayed. All but its newest 64 KiB wait in a temporary file. */
public final class Tape implements AutoCloseable {
    private static final int HELD = 8192;

    private final Path folder;
    private long[] newest = new long[16];
    private int held;
    private long filed;
    private @Nullable TemporaryFile file;

    /** Makes an empty tape, which touches {@code folder} only if it outgrows memory. */
    public Tape(Path folder) {
        this.folder = folder;
    }

    public void add(long value) {
        if (held == newest.length) {
            makeRoom();
        }
        newest[held++] = value;
    }

    public long size() {
        return filed + held;
    }

    /** Gives every number to {@code action}, oldest first. */
    public void replay(LongConsumer action) {
        if (file != null && filed > 0) {
            replay(file, action);
        }
        for (int i = 0; i < held; i++) {
            action.accept(newest[i]);
        }
    }

    /** Empties the tape for another use. */
    public void clear() {
        held = 0;
        filed = 0;
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
        }
    }

    private void makeRoom() {
        if (held < HELD) {
            newest = Arrays.copyOf(newest, held * 2);
            return;
        }
        if (file == null) {
            file = new TemporaryFile(folder);
        }
        byte[] bytes = new byte[HELD * Long.BYTES];
        numbers(bytes).put(newest);
        file.write(filed * Long.BYTES, bytes, bytes.length);
        filed += held;
        held = 0;
    }

    private void replay(TemporaryFile older, LongConsumer action) {
        byte[] bytes = new byte[HELD * Long.BYTES];
        for (long first = 0; first < filed; first += HELD) {
            older.read(first * Long.BYTES, bytes);
            for (LongBuffer numbers = numbers(bytes); numbers.hasRemaining(); ) {
                action.accept(numbers.get());
            }
        }
    }

    private static LongBuffer numbers(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asLongBuffer();
    }
}
