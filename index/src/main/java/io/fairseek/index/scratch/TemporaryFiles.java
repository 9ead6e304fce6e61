package io.fairseek.index.scratch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Removes the names of temporary files while they are still open, so that a killed process leaves none behind. */
final class TemporaryFiles {
    private TemporaryFiles() {}

    static void unlink(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException _) {
            // Some systems refuse while the file is open. Its owner asks again after closing it.
        }
    }
}
