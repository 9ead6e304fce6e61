package io.fairseek.store.file;

import io.fairseek.store.StorageException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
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
    private @Nullable FileChannel file;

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
        if (filed > 0) {
            replayFile(action);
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
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw new StorageException("close a temporary file in " + folder, e);
        }
    }

    private void makeRoom() {
        if (held < HELD) {
            newest = Arrays.copyOf(newest, held * 2);
            return;
        }
        ByteBuffer bytes = ByteBuffer.allocate(HELD * Long.BYTES);
        bytes.asLongBuffer().put(newest);
        try {
            while (bytes.hasRemaining()) {
                file().write(bytes, filed * Long.BYTES + bytes.position());
            }
        } catch (IOException e) {
            throw new StorageException("write a temporary file in " + folder, e);
        }
        filed += held;
        held = 0;
    }

    private void replayFile(LongConsumer action) {
        ByteBuffer bytes = ByteBuffer.allocate(HELD * Long.BYTES);
        try {
            for (long first = 0; first < filed; first += HELD) {
                for (bytes.clear(); bytes.hasRemaining(); ) {
                    if (file().read(bytes, first * Long.BYTES + bytes.position()) < 0) {
                        throw new EOFException("it was cut short");
                    }
                }
                for (bytes.flip(); bytes.hasRemaining(); ) {
                    action.accept(bytes.getLong());
                }
            }
        } catch (IOException e) {
            throw new StorageException("read a temporary file in " + folder, e);
        }
    }

    private FileChannel file() throws IOException {
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile(folder, "tape-", ".tmp"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        return file;
    }
}
