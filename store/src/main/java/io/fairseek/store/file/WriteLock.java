package io.fairseek.store.file;

import io.fairseek.store.StorageException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The right to write one store. The operating system takes it back when its process ends. */
final class WriteLock implements AutoCloseable {
    static final String NAME = "fairseek.lock";

    /** Closing any handle on a file drops the process's lock on it, so a second writer here must not even open it. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private @Nullable FileChannel channel;

    private WriteLock(Path file) {
        this.file = file;
    }

    /** Takes the lock of the store in {@code folder}, or throws at once. */
    static WriteLock acquire(Path folder) throws IOException {
        WriteLock lock = new WriteLock(folder.toRealPath().resolve(NAME));
        if (!HELD.add(lock.file)) {
            throw locked(folder);
        }
        try {
            if (!lock.tryLock()) {
                throw locked(folder);
            }
            return lock;
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        try {
            if (channel != null) {
                channel.close();
            }
        } finally {
            HELD.remove(file);
        }
    }

    /** A failed first build removes the file, so the one that was locked must still be the one with the name. */
    private boolean tryLock() throws IOException {
        try {
            FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)
                    .close();
            Object before = identity();
            channel = FileChannel.open(file, StandardOpenOption.WRITE);
            return channel.tryLock() != null && Objects.equals(before, identity());
        } catch (OverlappingFileLockException | NoSuchFileException _) {
            return false;
        }
    }

    private @Nullable Object identity() throws IOException {
        return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
    }

    private static StorageException locked(Path folder) {
        return new StorageException(folder + " is locked by another writer. Try again when it has finished");
    }
}
