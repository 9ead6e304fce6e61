package io.fairseek.store.file;

import static io.fairseek.store.file.Layouts.INT;
import static io.fairseek.store.file.Layouts.LONG;
import static io.fairseek.store.file.SegmentFormat.PAGE_BYTES;
import static io.fairseek.store.file.SegmentFormat.TRAILER_BYTES;

import io.fairseek.store.DamagedStoreException;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** An immutable, mapped, checksummed file. Safe to share between threads; reading it once closed throws. */
public final class Segment implements AutoCloseable, Pages.Verifier {
    /** A page is checked through a copy this large, which stays in the first-level cache. */
    private static final int COPY_BYTES = 4096;

    private static final String CUT_WHILE_OPEN = "it was cut short or became unreadable while it was open";

    /** Kept between checks, so that reading a large file for the first time makes no garbage in proportion. */
    private final AtomicReference<byte @Nullable []> spare = new AtomicReference<>();

    private final Path path;
    private final SegmentFile file;
    private final Arena arena;
    private final MemorySegment memory;
    private final long trailer;
    private final long bodyBytes;
    private final long root;
    private final Pages pages;

    private Segment(Path path, SegmentFile file, Arena arena) throws IOException {
        this.path = path;
        this.file = file;
        this.arena = arena;
        this.memory = Mappings.map(path, arena);
        this.trailer = file.bytes() - TRAILER_BYTES;
        checkTrailer();
        this.bodyBytes = memory.get(LONG, trailer + SegmentFormat.BODY_BYTES);
        this.root = memory.get(LONG, trailer + SegmentFormat.ROOT);
        if (bodyBytes < 0 || bodyBytes + Math.ceilDiv(bodyBytes, PAGE_BYTES) * Integer.BYTES != trailer) {
            throw damaged("its trailer does not fit its length");
        }
        this.pages = new Pages(memory.asSlice(0, bodyBytes), this);
    }

    /** Maps a segment of the store in {@code folder}, reading only its trailer. */
    public static Segment open(Path folder, SegmentFile file) throws IOException {
        Arena arena = Arena.ofShared();
        try {
            return new Segment(SegmentFile.path(folder, file.id()), file, arena);
        } catch (IOException | RuntimeException | InternalError e) {
            arena.close();
            throw e;
        }
    }

    public SegmentFile file() {
        return file;
    }

    public Pages pages() {
        return pages;
    }

    /** Returns the number given to {@link SegmentWriter#finish}, from which all contents are reached. */
    public long root() {
        return root;
    }

    /** Checks every byte of the file, even those that were checked before. */
    public void verify() {
        confirmIntact();
        checkTrailer();
        for (long page = 0; page * PAGE_BYTES < bodyBytes; page++) {
            verify(page);
        }
    }

    @Override
    public void verify(long page) {
        long start = page * PAGE_BYTES;
        if (start < 0 || start >= bodyBytes) {
            throw damaged("it refers to a place beyond its end");
        }
        if (!matches(page, start, Math.min(PAGE_BYTES, bodyBytes - start), bodyBytes + page * Integer.BYTES)) {
            confirmIntact();
            throw damaged("the page at byte " + start + " does not match its checksum");
        }
    }

    /**
     * Throws if the file was cut short under its mapping, at the cost of one load. The tail of a cut file reads as zeros
     * or faults, so what was read from checked pages is good only if this passes afterwards.
     */
    public void confirmIntact() {
        try {
            if (memory.get(INT, trailer + SegmentFormat.TRAILER_MAGIC) != SegmentFormat.MAGIC) {
                awaitFault();
                throw damaged(CUT_WHILE_OPEN);
            }
        } catch (InternalError _) {
            throw damaged(CUT_WHILE_OPEN);
        }
    }

    /** Returns the error that names this file, with {@code problem} saying what is wrong with it. */
    public DamagedStoreException damaged(String problem) {
        return new DamagedStoreException(path, problem);
    }

    /** Unmaps the file, also under threads that are reading it. */
    @Override
    public void close() {
        arena.close();
    }

    private void checkTrailer() {
        if (memory.byteSize() != file.bytes() || trailer < 0) {
            throw damaged("it has " + memory.byteSize() + " bytes where the manifest says " + file.bytes());
        }
        int covered = SegmentFormat.TRAILER_CHECKSUM;
        if (memory.get(INT, trailer + SegmentFormat.TRAILER_MAGIC) != SegmentFormat.MAGIC
                || !matches(SegmentFormat.TRAILER_PAGE, trailer, covered, trailer + covered)) {
            throw damaged("its trailer does not match its checksum");
        }
    }

    /** Works on a copy: the JVM survives a fault while it copies from a mapping, but not while it checksums one. */
    private boolean matches(long page, long start, long length, long checksumOffset) {
        CRC32C checksum = SegmentFormat.checksum(file.id(), page);
        byte[] copy = spare.getAndSet(null);
        if (copy == null) {
            copy = new byte[COPY_BYTES];
        }
        try {
            for (long done = 0; done < length; done += copy.length) {
                int step = (int) Math.min(copy.length, length - done);
                MemorySegment.copy(memory, Layouts.BYTE, start + done, copy, 0, step);
                checksum.update(copy, 0, step);
            }
            spare.set(copy);
            if ((int) checksum.getValue() == memory.get(INT, checksumOffset)) {
                return true;
            }
            awaitFault();
            return false;
        } catch (InternalError _) {
            throw damaged(CUT_WHILE_OPEN);
        }
    }

    /** Compiled code reports a faulted load late. A call out of Java makes the JVM raise it now. */
    @SuppressWarnings("ThreadPriorityCheck") // Not a hint to the scheduler: only the native call matters.
    private static void awaitFault() {
        Thread.yield();
    }
}
