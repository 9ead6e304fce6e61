package io.fairseek.index.scratch;

import io.fairseek.store.StorageException;
import io.fairseek.store.file.Layouts;
import io.fairseek.store.file.Pages;
import io.fairseek.store.file.Sink;
import io.fairseek.store.file.Tape;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel.MapMode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A sink for structures that last only as long as some work: off the heap within the workspace's memory, and in a
 * temporary file past it. It is written, finished, read from any thread, and closed. A tiny one costs one allocation.
 */
public final class TemporarySink extends Sink implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 12;

    /** Up to this size memory is left to the garbage collector, since closing a shared arena pauses every thread. */
    private static final int COLLECTED_BYTES = 1 << 16;

    /** Once there is a file, memory holds this much for each write to it. */
    private static final int FILE_BUFFER_BYTES = 1 << 16;

    private static final int ALIGNMENT = 64;

    private final Workspace workspace;
    private @Nullable Arena arena;
    private MemorySegment memory = MemorySegment.NULL;
    private long held;
    private @Nullable Overflow overflow;

    public TemporarySink(Workspace workspace) {
        super(BUFFER_BYTES);
        this.workspace = workspace;
        // As in a segment, nothing lies at offset 0, so that 0 can stand for none.
        writeLong(0);
    }

    @Override
    public Tape newTape() {
        return new Tape(workspace.folder());
    }

    /** Ends the writing, and returns the bytes, which last until {@link #close}. */
    public Pages finish() {
        flush();
        if (overflow == null) {
            return Pages.trusted(memory.asSlice(0, held));
        }
        arena = Arena.ofShared();
        try {
            return Pages.trusted(overflow.map(arena));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Returns the bytes of memory in use, which are none once the contents have moved to a file. */
    public long memoryBytes() {
        return memory.byteSize();
    }

    @Override
    public void close() {
        replaceMemory(null, MemorySegment.NULL);
        if (overflow != null) {
            try {
                overflow.close();
            } catch (IOException e) {
                throw failure(e);
            }
        }
    }

    @Override
    protected void drain(ByteBuffer bytes) {
        int length = bytes.limit();
        try {
            if (overflow == null && held + length > memory.byteSize()) {
                makeRoom(held + length);
            }
            if (overflow == null) {
                MemorySegment.copy(bytes.array(), 0, memory, Layouts.BYTE, held, length);
                held += length;
            } else {
                overflow.append(MemorySegment.ofBuffer(bytes));
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private void makeRoom(long needed) throws IOException {
        long allowed = Math.max(workspace.memory(), BUFFER_BYTES);
        if (needed > allowed) {
            overflow = new Overflow(Files.createTempFile(workspace.folder(), "sink-", ".tmp"));
            overflow.append(memory.asSlice(0, held));
            replaceMemory(null, MemorySegment.NULL);
            return;
        }
        long capacity = Math.clamp(2 * memory.byteSize(), needed, allowed);
        Arena owner = capacity <= COLLECTED_BYTES ? null : Arena.ofShared();
        MemorySegment larger = (owner == null ? Arena.ofAuto() : owner).allocate(capacity, ALIGNMENT);
        MemorySegment.copy(memory, 0, larger, 0, held);
        replaceMemory(owner, larger);
    }

    private void replaceMemory(@Nullable Arena owner, MemorySegment replacement) {
        if (arena != null) {
            arena.close();
        }
        arena = owner;
        memory = replacement;
    }

    private StorageException failure(IOException cause) {
        return new StorageException("write a temporary file in " + workspace.folder(), cause);
    }

    /** The file. It is filled by plain writes, so a full disk is an exception and never a fault in the mapping. */
    private static final class Overflow {
        private final Path path;
        private final RandomAccessFile file;
        private final byte[] buffer = new byte[FILE_BUFFER_BYTES];
        private int held;

        Overflow(Path path) throws IOException {
            this.path = path;
            this.file = new RandomAccessFile(path.toFile(), "rw");
            TemporaryFiles.unlink(path);
        }

        void append(MemorySegment bytes) throws IOException {
            for (long done = 0; done < bytes.byteSize(); ) {
                int step = (int) Math.min(bytes.byteSize() - done, buffer.length - held);
                MemorySegment.copy(bytes, Layouts.BYTE, done, buffer, held, step);
                done += step;
                held += step;
                if (held == buffer.length) {
                    file.write(buffer);
                    held = 0;
                }
            }
        }

        MemorySegment map(Arena arena) throws IOException {
            file.write(buffer, 0, held);
            boolean interrupted = Thread.interrupted();
            try {
                return file.getChannel().map(MapMode.READ_WRITE, 0, file.length(), arena);
            } finally {
                if (interrupted) {
                    Thread.currentThread().interrupt();
                }
            }
        }

        void close() throws IOException {
            file.close();
            TemporaryFiles.unlink(path);
        }
    }
}
