package io.fairseek.index.write;

import io.fairseek.store.file.Disk;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A disk on which one operation fails. After a crash all later ones fail too, and what was not synced is lost. */
final class FailingDisk extends Disk {
    private final int failing;
    private final boolean crashes;
    private final List<String> operations = new ArrayList<>();
    private final Set<Path> unsynced = new HashSet<>();

    FailingDisk(int failing, boolean crashes) {
        this.failing = failing;
        this.crashes = crashes;
    }

    boolean hasFailed() {
        return operations.size() > failing;
    }

    List<String> operations() {
        return operations;
    }

    /** Cuts every file that was never synced to half its length, as a power cut might. */
    void loseUnsyncedBytes() throws IOException {
        for (Path file : unsynced) {
            if (Files.exists(file)) {
                byte[] bytes = Files.readAllBytes(file);
                Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
            }
        }
    }

    @Override
    public OutputStream create(Path file) throws IOException {
        attempt("create");
        unsynced.add(file);
        return new FilterOutputStream(super.create(file)) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                out.write(bytes, offset, length / 2);
                attempt("write");
                out.write(bytes, offset + length / 2, length - length / 2);
            }
        };
    }

    @Override
    public void sync(Path path) throws IOException {
        attempt(Files.isDirectory(path) ? "sync folder" : "sync");
        unsynced.remove(path);
    }

    @Override
    public void rename(Path from, Path to) throws IOException {
        attempt("rename");
        super.rename(from, to);
        if (unsynced.remove(from)) {
            unsynced.add(to);
        }
    }

    @Override
    public void delete(Path path) throws IOException {
        attempt("delete");
        super.delete(path);
    }

    private void attempt(String operation) throws IOException {
        boolean fails = operations.size() == failing || (crashes && hasFailed());
        operations.add(operation);
        if (fails) {
            throw new IOException("No space left on device");
        }
    }
}
