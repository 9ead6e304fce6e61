package io.fairseek.index.scratch;

import io.fairseek.store.file.Layouts;
import io.fairseek.store.file.Pages;
import io.fairseek.store.file.Sink;
import io.fairseek.store.file.Tape;
import io.fairseek.store.file.TemporaryFile;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A sink for structures that last only as long as some work: off the heap within the workspace's memory, and in a
 * temporary file past it. It is written, finished, read from any thread, and closed. A tiny one costs one allocation.
 */
public final class TemporarySink extends Sink implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 13;

    /** Up to this size memory is left to the garbage collector, since closing a shared arena pauses every thread. */
    private static final int COLLECTED_BYTES = 1 << 16;

    private static final int ALIGNMENT = 64;

    private final Workspace workspace;
    private @Nullable Arena arena;
    private MemorySegment memory = MemorySegment.NULL;
    private long held;
    private @Nullable TemporaryFile file;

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

    /** Makes room at once for {@code bytes} in all, in a file if the workspace does not allow that many. */
    public void reserve(long bytes) {
        if (file == null && bytes > memory.byteSize()) {
            makeRoom(bytes);
        }
    }

    /** Ends the writing, and returns the bytes, which last until {@link #close}. */
    public Pages finish() {
        flush();
        if (file == null) {
            return Pages.trusted(memory.asSlice(0, held));
        }
        arena = Arena.ofShared();
        return Pages.trusted(file.map(arena));
    }

    /** Returns the bytes of memory in use, which are none once the contents have moved to a file. */
    public long memoryBytes() {
        return memory.byteSize();
    }

    @Override
    public void close() {
        replaceMemory(null, MemorySegment.NULL);
        if (file != null) {
            file.close();
        }
    }

    @Override
    protected void drain(ByteBuffer bytes) {
        int length = bytes.limit();
        if (file == null && held + length > memory.byteSize()) {
            makeRoom(held + length);
        }
        if (file == null) {
            MemorySegment.copy(bytes.array(), bytes.arrayOffset(), memory, Layouts.BYTE, held, length);
        } else {
            file.write(held, bytes.array(), length);
        }
        held += length;
    }

    private void makeRoom(long needed) {
        long allowed = Math.max(workspace.memory(), BUFFER_BYTES);
        if (needed > allowed) {
            moveToFile();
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

    private void moveToFile() {
        file = new TemporaryFile(workspace.folder());
        byte[] bytes = new byte[BUFFER_BYTES];
        for (long done = 0; done < held; done += bytes.length) {
            int step = (int) Math.min(bytes.length, held - done);
            MemorySegment.copy(memory, Layouts.BYTE, done, bytes, 0, step);
            file.write(done, bytes, step);
        }
        replaceMemory(null, MemorySegment.NULL);
    }
}
