package io.fairseek.store.file;

import static io.fairseek.store.file.SegmentFormat.PAGE_BYTES;

import io.fairseek.store.StorageException;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.CRC32C;

/** Writes a new segment file from start to end. After one write has failed, it can only be closed. */
public final class SegmentWriter extends Sink implements AutoCloseable {
    private static final int BUFFER_BYTES = 4 * PAGE_BYTES;

    private final long id = ThreadLocalRandom.current().nextLong();
    private final Path path;
    private final Path scratch;
    private final OutputStream out;
    private final Tape checksums;
    private CRC32C pageChecksum = SegmentFormat.checksum(id, 0);
    private int pageBytes;
    private boolean inBody = true;
    private boolean failed;

    SegmentWriter(Disk disk, Path folder, Path scratch) {
        super(BUFFER_BYTES);
        this.path = SegmentFile.path(folder, id);
        this.scratch = scratch;
        this.checksums = new Tape(scratch);
        try {
            this.out = disk.create(path);
        } catch (IOException e) {
            throw new StorageException("create " + path, e);
        }
        writeInt(SegmentFormat.MAGIC);
        writeInt(Manifest.FORMAT_VERSION);
    }

    @Override
    public Tape newTape() {
        return new Tape(scratch);
    }

    /** Maps what has been written so far, until {@code arena} closes. Writing may go on meanwhile. */
    public Pages readBack(Arena arena) {
        flush();
        try {
            return Pages.trusted(Mappings.map(path, arena));
        } catch (IOException e) {
            throw new StorageException("read " + path, e);
        }
    }

    /** Completes and closes the file, keeping {@code root} for {@link Segment#root()}. The commit will sync it. */
    public SegmentFile finish(long root) {
        long bodyBytes = position();
        flush();
        if (pageBytes > 0) {
            endPage();
        }
        inBody = false;
        checksums.replay(checksum -> writeInt((int) checksum));
        writeTrailer(root, bodyBytes);
        flush();
        close();
        return new SegmentFile(id, position());
    }

    @Override
    public void close() {
        try (checksums) {
            out.close();
        } catch (IOException e) {
            throw new StorageException("write " + path, e);
        }
    }

    @Override
    protected void drain(ByteBuffer bytes) {
        if (failed) {
            throw new StorageException("cannot write " + path + ": an earlier write to it failed");
        }
        failed = true;
        try {
            out.write(bytes.array(), bytes.arrayOffset(), bytes.limit());
        } catch (IOException e) {
            throw new StorageException("write " + path, e);
        }
        if (inBody) {
            checksum(bytes);
        }
        failed = false;
    }

    private void checksum(ByteBuffer bytes) {
        for (int done = 0; done < bytes.limit(); ) {
            int step = Math.min(bytes.limit() - done, PAGE_BYTES - pageBytes);
            pageChecksum.update(bytes.slice(done, step));
            done += step;
            pageBytes += step;
            if (pageBytes == PAGE_BYTES) {
                endPage();
            }
        }
    }

    private void endPage() {
        checksums.add(pageChecksum.getValue());
        pageChecksum = SegmentFormat.checksum(id, checksums.size());
        pageBytes = 0;
    }

    private void writeTrailer(long root, long bodyBytes) {
        ByteBuffer trailer = ByteBuffer.allocate(SegmentFormat.TRAILER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        trailer.putLong(SegmentFormat.ROOT, root).putLong(SegmentFormat.BODY_BYTES, bodyBytes);
        CRC32C checksum = SegmentFormat.checksum(id, SegmentFormat.TRAILER_PAGE);
        checksum.update(trailer.array(), 0, SegmentFormat.TRAILER_CHECKSUM);
        trailer.putInt(SegmentFormat.TRAILER_CHECKSUM, (int) checksum.getValue());
        trailer.putInt(SegmentFormat.TRAILER_MAGIC, SegmentFormat.MAGIC);
        write(trailer.array(), 0, SegmentFormat.TRAILER_BYTES);
    }
}
