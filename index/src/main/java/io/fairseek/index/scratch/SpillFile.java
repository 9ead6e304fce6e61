package io.fairseek.index.scratch;

import io.fairseek.store.file.TemporaryFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.openhft.chronicle.bytes.MappedBytesStore;
import net.openhft.chronicle.bytes.MappedFile;
import net.openhft.chronicle.core.io.IORuntimeException;
import net.openhft.chronicle.core.io.ReferenceOwner;

/** A growing mapped file of sorted runs. It is the only class that uses Chronicle, which loads when one is made. */
public final class SpillFile implements AutoCloseable {
    /** Large enough that terabytes stay within the system's limit on mappings. */
    private static final int CHUNK_BYTES = 64 << 20;

    private static final byte[] ZEROS = new byte[1 << 18];

    private final TemporaryFile file;
    private final MappedFile mapped;
    private final ReferenceOwner owner = ReferenceOwner.temporary("spill");
    private final List<MappedBytesStore> chunks = new ArrayList<>();
    private long size;
    private long reserved;

    SpillFile(Path folder) {
        this.file = new TemporaryFile(folder);
        try {
            this.mapped = MappedFile.of(file.path().toFile(), CHUNK_BYTES, 0, false);
        } catch (IOException e) {
            file.close();
            throw file.failure("open", e);
        }
    }

    long size() {
        return size;
    }

    void append(byte[] bytes, int length) {
        reserve(size + length);
        for (int done = 0; done < length; ) {
            int step = Math.min(length - done, roomInChunk(size));
            chunkAt(size).write(size, bytes, done, step);
            done += step;
            size += step;
        }
    }

    /** Reads up to {@code length} bytes at {@code position} into the start of {@code bytes}, and returns how many. */
    int read(long position, byte[] bytes, int length) {
        int step = Math.min(length, roomInChunk(position));
        chunkAt(position).read(position, bytes, 0, step);
        return step;
    }

    @Override
    public void close() {
        try (file) {
            chunks.forEach(chunk -> chunk.release(owner));
            chunks.clear();
            mapped.close();
        }
    }

    /** Has the disk allocate space by plain writes before the mapping touches it, so that a full disk is no crash. */
    private void reserve(long end) {
        for (; reserved < end; reserved += ZEROS.length) {
            file.write(reserved, ZEROS, ZEROS.length);
            if (reserved % CHUNK_BYTES == 0) {
                chunks.add(mapChunk(reserved));
            }
        }
    }

    private MappedBytesStore mapChunk(long position) {
        boolean interrupted = Thread.interrupted();
        try {
            return mapped.acquireByteStore(owner, position);
        } catch (IOException | IORuntimeException e) {
            throw file.failure("grow", new IOException((e.getCause() == null ? e : e.getCause()).getMessage(), e));
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private MappedBytesStore chunkAt(long position) {
        return chunks.get((int) (position / CHUNK_BYTES));
    }

    private static int roomInChunk(long position) {
        return CHUNK_BYTES - (int) (position % CHUNK_BYTES);
    }
}
