package io.fairseek.tools.output;

import io.fairseek.store.InvalidInputException;
import io.fairseek.store.StorageException;
import io.fairseek.tools.console.Output;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import java.util.function.Consumer;

/** Writes a file whole or not at all: what it held stays until the last byte of its successor is written. */
public final class OutputFile {
    private OutputFile() {}

    /** Has {@code content} write {@code file}. A device or a named pipe cannot be replaced, and is written in place. */
    public static void write(Path file, Consumer<Output> content) {
        Path absolute = file.toAbsolutePath();
        Path folder = absolute.getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new InvalidInputException("--output " + file + " is a folder. Name a file");
        }
        if (!Files.isDirectory(folder)) {
            throw new InvalidInputException("--output " + file + ": there is no folder " + folder);
        }
        try {
            if (!Files.exists(file)) {
                replace(absolute, content);
            } else if (Files.isRegularFile(file) && !isDescriptor(absolute)) {
                replace(file.toRealPath(), content);
            } else {
                fill(Files.newOutputStream(file, StandardOpenOption.APPEND), file, content);
            }
        } catch (IOException e) {
            throw new StorageException("write " + file, e);
        }
    }

    private static boolean isDescriptor(Path file) {
        return file.startsWith("/dev/stderr") || file.startsWith("/dev/fd");
    }

    private static void replace(Path file, Consumer<Output> content) throws IOException {
        Path draft = file.resolveSibling(".fairseek-" + UUID.randomUUID() + ".tmp");
        draft.toFile().deleteOnExit();
        try {
            Files.createFile(draft);
            if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            fill(Files.newOutputStream(draft), file, content);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void fill(OutputStream stream, Path file, Consumer<Output> content) throws IOException {
        try (stream) {
            Output out = new Output(stream, file.toString(), false);
            content.accept(out);
            out.flush();
        }
    }
}
