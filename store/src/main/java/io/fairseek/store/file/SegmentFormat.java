package io.fairseek.store.file;

import java.util.zip.CRC32C;

/** The layout of a segment file: a body that starts with a header, a checksum for each page of it, and a trailer. */
final class SegmentFormat {
    /** "FSEG", which starts the header and, having no zero byte, ends the trailer. */
    static final int MAGIC = 0x47455346;

    static final int PAGE_BYTES = 1 << Pages.PAGE_SHIFT;

    // The trailer. Its checksum covers the fields before it.
    static final int ROOT = 0;
    static final int BODY_BYTES = 8;
    static final int TRAILER_CHECKSUM = 16;
    static final int TRAILER_MAGIC = 20;
    static final int TRAILER_BYTES = 24;

    /** The page number that seeds the trailer's checksum. */
    static final long TRAILER_PAGE = -1;

    private SegmentFormat() {}

    /** Starts the checksum of one page, so that the same bytes in another place or file do not pass. */
    static CRC32C checksum(long segmentId, long page) {
        CRC32C checksum = new CRC32C();
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
            checksum.update((int) ((segmentId + page) >>> shift));
        }
        return checksum;
    }
}
