package io.fairseek.index.scratch;

import io.fairseek.store.StorageException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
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

    private final Path path;
    private final RandomAccessFile file;
    private final MappedFile mapped;
    private final ReferenceOwner owner = ReferenceOwner.temporary("spill");
    private final List<MappedBytesStore> chunks = new ArrayList<>();
    private long size;
    private long reserved;

    private SpillFile(Path path) throws IOException {
        this.path = path;
        try {
            this.mapped = MappedFile.of(path.toFile(), CHUNK_BYTES, 0, false);
            this.file = new RandomAccessFile(path.toFile(), "rw");
        } finally {
            TemporaryFiles.unlink(path);
        }
    }

    static SpillFile create(Path folder) {
        try {
            return new SpillFile(Files.createTempFile(folder, "spill-", ".tmp"));
        } catch (IOException e) {
            throw new StorageException("create a spill file in " + folder, e);
        }
    }

    long size() {
        return size;
    }

    void append(byte[] bytes, int length) {
        try {
            reserve(size + length);
        } catch (IOException e) {
            throw new StorageException("spill to " + path.getParent(), e);
        } catch (IORuntimeException e) {
            throw new StorageException("spill to " + path.getParent(), new IOException(e.getMessage(), e));
        }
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
        } catch (IOException e) {
            throw new StorageException("close " + path, e);
        } finally {
            TemporaryFiles.unlink(path);
        }
    }

    /** Has the disk allocate space by plain writes, where running out is an exception. In a mapping it is a crash. */
    private void reserve(long end) throws IOException {
        for (; reserved < end; reserved += ZEROS.length) {
            file.seek(reserved);
            file.write(ZEROS);
            if (reserved % CHUNK_BYTES == 0) {
                chunks.add(mapped.acquireByteStore(owner, reserved));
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
