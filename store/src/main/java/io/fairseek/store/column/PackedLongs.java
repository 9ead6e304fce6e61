package io.fairseek.store.column;

import io.fairseek.store.file.Layouts;
import io.fairseek.store.file.Pages;
import io.fairseek.store.file.Sink;
import io.fairseek.store.kernel.Kernels;

/**
 * An array of unsigned numbers at one, two, four or eight bytes each, read in place. Its reference is its byte offset
 * times four plus the shift that gives that width; its owner knows its length.
 */
public final class PackedLongs {
    private final Pages pages;
    private final long offset;
    private final int shift;

    public PackedLongs(Pages pages, long reference) {
        this.pages = pages;
        this.offset = reference >>> 2;
        this.shift = (int) reference & 3;
    }

    /** Checks and reads one element. */
    public long get(long index) {
        check(index, 1);
        return getChecked(index);
    }

    /** Checks {@code count} elements from {@code index}, for a loop over {@link #getChecked} or a kernel. */
    public void check(long index, long count) {
        pages.check(offsetOf(index), count << shift);
    }

    /** Reads an element that {@link #check} has covered. */
    public long getChecked(long index) {
        return shift == 0
                ? Byte.toUnsignedLong(pages.memory().get(Layouts.BYTE, offset + index))
                : Kernels.offset(pages.memory(), offsetOf(index), shift, 0);
    }

    /** Returns the byte offset of an element in the pages. */
    public long offsetOf(long index) {
        return offset + (index << shift);
    }

    /** Returns the base-two logarithm of an element's size in bytes. */
    public int shift() {
        return shift;
    }

    /** Writes one array. Nothing else may write to the sink from its making until its last element. */
    public static final class Writer {
        private final Sink sink;
        private final int shift;
        private final long reference;

        /** Starts an array whose elements, taken as unsigned, are at most {@code largest}. */
        public Writer(Sink sink, long largest) {
            this.sink = sink;
            this.shift = largest >>> 8 == 0 ? 0 : largest >>> 16 == 0 ? 1 : largest >>> 32 == 0 ? 2 : 3;
            this.reference = sink.align(1 << shift) << 2 | shift;
        }

        public void add(long value) {
            switch (shift) {
                case 0 -> sink.writeByte((int) value);
                case 1 -> sink.writeChar((int) value);
                case 2 -> sink.writeInt((int) value);
                default -> sink.writeLong(value);
            }
        }

        public long reference() {
            return reference;
        }
    }
}
