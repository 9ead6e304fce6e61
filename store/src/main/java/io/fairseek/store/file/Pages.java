package io.fairseek.store.file;

import java.lang.foreign.MemorySegment;

/**
 * Bytes that are read in place and must be checked before they are trusted.
 *
 * <p>A reader calls {@link #check} on a range, then reads that range from {@link #memory()} as often as it likes. A
 * page is verified only the first time, so a warm check is a bit test. Safe to share between threads.
 */
public final class Pages {
    /** Pages are 16 KiB: a first touch costs about a microsecond, and the checksums 0.02% of the file. */
    public static final int PAGE_SHIFT = 14;

    /** Verifies one page, or throws. */
    interface Verifier {
        void verify(long page);
    }

    private static final long[] NONE_YET = {};

    /** Opening reads a page or two. In a large file it should not also pay for a record with a bit for every page. */
    private static final int UNRECORDED_CHECKS = 32;

    private static final int FEW_PAGES = 1 << 12;

    private final MemorySegment memory;
    private final Verifier verifier;
    private final long pageCount;

    // These race benignly: a lost update only makes a page be verified again.
    private volatile long latest = -1;
    private int unrecorded;
    private long[] verified = NONE_YET;
    private boolean trusted;

    Pages(MemorySegment memory, Verifier verifier) {
        this.memory = memory;
        this.verifier = verifier;
        this.pageCount = Math.ceilDiv(memory.byteSize(), 1L << PAGE_SHIFT);
    }

    /** Wraps memory that this process wrote, which needs no checking. */
    public static Pages trusted(MemorySegment memory) {
        Pages pages = new Pages(memory, _ -> {});
        pages.trusted = true;
        return pages;
    }

    /** Returns all the bytes. Only ranges that passed {@link #check} may be believed. */
    public MemorySegment memory() {
        return memory;
    }

    /** Verifies the pages under {@code length} bytes at {@code offset}, unless that was done before. */
    public void check(long offset, long length) {
        long first = offset >>> PAGE_SHIFT;
        long last = (offset + length - 1) >>> PAGE_SHIFT;
        if (last - first > 1 || !isVerified(first) || !isVerified(last)) {
            for (long page = first; page <= last && length > 0; page += Math.max(1, verifiedFrom(page))) {
                checkPage(page);
            }
        }
    }

    /** Does what {@link #check} does, for from one byte to a page of them. */
    public void checkShort(long offset, int length) {
        checkPage(offset >>> PAGE_SHIFT);
        if ((offset ^ (offset + length - 1)) >>> PAGE_SHIFT != 0) {
            checkPage((offset >>> PAGE_SHIFT) + 1);
        }
    }

    /** Checks and reads one number, whose offset is a multiple of eight. */
    public long getLong(long offset) {
        checkPage(offset >>> PAGE_SHIFT);
        return memory.get(Layouts.LONG, offset);
    }

    private void checkPage(long page) {
        if (!isVerified(page)) {
            verify(page);
        }
    }

    private boolean isVerified(long page) {
        long[] bits = verified;
        return page >>> 6 < bits.length ? (bits[(int) (page >>> 6)] & (1L << page)) != 0 : trusted;
    }

    /** Returns how many pages in a row from {@code page} are on record as verified, looking at no more than 64. */
    private int verifiedFrom(long page) {
        long[] bits = verified;
        return page >>> 6 < bits.length ? Long.numberOfTrailingZeros(~(bits[(int) (page >>> 6)] >>> page)) : 0;
    }

    private void verify(long page) {
        long[] bits = verified;
        boolean opening = bits.length == 0 && pageCount > FEW_PAGES && ++unrecorded <= UNRECORDED_CHECKS;
        if (!opening || page != latest) {
            verifier.verify(page);
            latest = page;
        }
        if (opening) {
            return;
        }
        if (bits.length == 0) {
            bits = new long[Math.toIntExact(Math.ceilDiv(pageCount, Long.SIZE))];
            verified = bits;
        }
        bits[(int) (page >>> 6)] |= 1L << page;
    }
}
