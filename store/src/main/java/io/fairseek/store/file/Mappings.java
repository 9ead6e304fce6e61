package io.fairseek.store.file;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileChannel.MapMode;
import java.nio.file.Path;

/** Maps whole files. No file handle stays open, so there is nothing for an interrupt to close. */
final class Mappings {
    private Mappings() {}

    /** Maps {@code file} until {@code arena} closes. A pending interrupt is kept for the caller. */
    static MemorySegment map(Path file, Arena arena) throws IOException {
        boolean interrupted = Thread.interrupted();
        try (FileChannel channel = FileChannel.open(file)) {
            return channel.map(MapMode.READ_ONLY, 0, channel.size(), arena);
        } catch (ClosedByInterruptException _) {
            return map(file, arena);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
