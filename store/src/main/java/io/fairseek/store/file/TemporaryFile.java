package io.fairseek.store.file;

import io.fairseek.store.StorageException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel.MapMode;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file that lasts until it is closed. Its name goes at the first write, so a killed process leaves nothing behind. It
 * is filled by plain writes, where a full disk is an exception; in a mapping it would be a fault.
 */
public final class TemporaryFile implements AutoCloseable {
    private final Path path;
    private final RandomAccessFile file;
    private boolean named = true;

    public TemporaryFile(Path folder) {
        try {
            this.path = Files.createTempFile(folder, "fairseek-", ".tmp");
            this.file = new RandomAccessFile(path.toFile(), "rw");
        } catch (IOException e) {
            throw new StorageException("create a temporary file in " + folder, e);
        }
    }

    /** Returns the name, by which the file can be opened until the first write. */
    public Path path() {
        return path;
    }

    /** Writes the first {@code length} of {@code bytes} at {@code position}. */
    public void write(long position, byte[] bytes, int length) {
        if (named) {
            named = false;
            unlink();
        }
        try {
            file.seek(position);
            file.write(bytes, 0, length);
        } catch (IOException e) {
            throw failure("write", e);
        }
    }

    /** Fills {@code bytes} from {@code position}. */
    public void read(long position, byte[] bytes) {
        try {
            file.seek(position);
            file.readFully(bytes);
        } catch (IOException e) {
            throw failure("read", e);
        }
    }

    /** Maps all that has been written, for reading and writing. A pending interrupt is kept for the caller. */
    public MemorySegment map(Arena arena) {
        boolean interrupted = Thread.interrupted();
        try {
            return file.getChannel().map(MapMode.READ_WRITE, 0, file.length(), arena);
        } catch (IOException e) {
            throw failure("map", e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Returns the error for an {@code action}, such as "map", that failed on this file. */
    public StorageException failure(String action, IOException cause) {
        return new StorageException(action + " a temporary file in " + path.getParent(), cause);
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw failure("close", e);
        } finally {
            unlink();
        }
    }

    private void unlink() {
        try {
            Files.deleteIfExists(path);
        } catch (IOException _) {
            // Some systems refuse while the file is open. Closing asks again.
        }
    }
}
