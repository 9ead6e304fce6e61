package io.fairseek.index.scratch;

import io.fairseek.store.file.Layouts;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/**
 * A temporary array of any length. It lies off the heap, and in a mapped file if it exceeds the workspace's memory. One of
 * small counts takes half the room, and stays on the heap while it fits, where fresh memory costs no page faults.
 */
public final class LongArray implements AutoCloseable {
    private static final byte[] ZEROS = new byte[1 << 12];
    private static final int LONGEST_ON_HEAP = 1 << 30;

    private final long length;
    private final boolean narrow;
    private final int @Nullable [] array;
    private final @Nullable TemporarySink sink;
    private final MemorySegment memory;

    /** Makes an array of zeros. */
    public LongArray(long length, Workspace workspace) {
        this(length, false, workspace);
    }

    private LongArray(long length, boolean narrow, Workspace workspace) {
        long bytes = length * (narrow ? Integer.BYTES : Long.BYTES);
        boolean fits = bytes < workspace.memory();
        this.length = length;
        this.narrow = narrow;
        this.array = narrow && fits && length <= LONGEST_ON_HEAP ? new int[(int) length] : null;
        this.sink = array == null ? new TemporarySink(fits ? workspace : workspace.withMemory(0)) : null;
        this.memory = sink == null ? MemorySegment.NULL : zeros(sink, bytes);
    }

    /** Makes an array of zeros for numbers from 0 to {@code greatest}. */
    public static LongArray ofCounts(long length, long greatest, Workspace workspace) {
        return new LongArray(length, greatest <= Integer.MAX_VALUE, workspace);
    }

    public long length() {
        return length;
    }

    public long get(long index) {
        if (array != null) {
            return array[(int) index];
        }
        return narrow ? memory.getAtIndex(Layouts.INT, index) : memory.getAtIndex(Layouts.LONG, index);
    }

    public void set(long index, long value) {
        if (array != null) {
            array[(int) index] = (int) value;
        } else if (narrow) {
            memory.setAtIndex(Layouts.INT, index, (int) value);
        } else {
            memory.setAtIndex(Layouts.LONG, index, value);
        }
    }

    @Override
    public void close() {
        if (sink != null) {
            sink.close();
        }
    }

    private static MemorySegment zeros(TemporarySink sink, long bytes) {
        try {
            long start = sink.position();
            sink.reserve(start + bytes);
            for (long left = bytes; left > 0; left -= ZEROS.length) {
                sink.write(ZEROS, 0, (int) Math.min(left, ZEROS.length));
            }
            return sink.finish().memory().asSlice(start, bytes);
        } catch (RuntimeException e) {
            sink.close();
            throw e;
        }
    }
}
