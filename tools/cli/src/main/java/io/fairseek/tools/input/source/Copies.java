package io.fairseek.tools.input.source;

import io.fairseek.store.StorageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The temporary files that hold copies of pipes and of packed inputs. */
final class Copies {
    private final Path folder;
    private final List<Path> files = new ArrayList<>();

    Copies(Path folder) {
        this.folder = folder;
    }

    Path newFile() {
        try {
            Path file = Files.createTempFile(folder, "fairseek-input-", ".tmp");
            file.toFile().deleteOnExit(); // An interrupted command never reaches clear().
            files.add(file);
            return file;
        } catch (IOException e) {
            throw new StorageException("create a temporary file in " + folder, e);
        }
    }

    void clear() throws IOException {
        for (Path file : files) {
            Files.deleteIfExists(file);
        }
    }
}
