package io.fairseek.index.scratch;

import io.fairseek.store.file.Layouts;
import java.lang.foreign.MemorySegment;

/** A temporary array of any length, off the heap, and in a mapped file if it exceeds the workspace's memory. */
public final class LongArray implements AutoCloseable {
    private static final byte[] ZEROS = new byte[1 << 12];

    private final TemporarySink sink;
    private final MemorySegment memory;
    private final long length;

    /** Makes an array of zeros. */
    public LongArray(long length, Workspace workspace) {
        long bytes = length * Long.BYTES;
        this.length = length;
        this.sink = new TemporarySink(bytes < workspace.memory() ? workspace : workspace.withMemory(0));
        try {
            long start = sink.position();
            for (long left = bytes; left > 0; left -= ZEROS.length) {
                sink.write(ZEROS, 0, (int) Math.min(left, ZEROS.length));
            }
            this.memory = sink.finish().memory().asSlice(start, bytes);
        } catch (RuntimeException e) {
            sink.close();
            throw e;
        }
    }

    public long length() {
        return length;
    }

    public long get(long index) {
        return memory.getAtIndex(Layouts.LONG, index);
    }

    public void set(long index, long value) {
        memory.setAtIndex(Layouts.LONG, index, value);
    }

    @Override
    public void close() {
        sink.close();
    }
}
