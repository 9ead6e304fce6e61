package io.fairseek.store.file;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Every operation by which a commit changes a store's folder. Tests override them to fail on demand. */
public class Disk {
    private static final boolean WINDOWS = File.separatorChar == '\\';

    /** Creates or empties a file, and opens it for writing. */
    public OutputStream create(Path file) throws IOException {
        return Files.newOutputStream(file);
    }

    /** Waits until a file's bytes, or a folder's names, would survive a power cut. An interrupt waits too. */
    public void sync(Path path) throws IOException {
        boolean folder = Files.isDirectory(path);
        if (folder && WINDOWS) {
            return;
        }
        boolean interrupted = Thread.interrupted();
        try (FileChannel channel =
                FileChannel.open(path, folder ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
            channel.force(true);
        } catch (ClosedByInterruptException _) {
            sync(path);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Replaces {@code to} in one step. */
    public void rename(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Removes a file or an empty folder, if it is there. */
    public void delete(Path path) throws IOException {
        Files.deleteIfExists(path);
    }
}
