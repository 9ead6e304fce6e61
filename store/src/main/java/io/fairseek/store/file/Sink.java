package io.fairseek.store.file;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Appends little-endian numbers to a destination that will later be read as {@link Pages}. For one thread. */
public abstract class Sink {
    private final ByteBuffer buffer;
    private long drained;

    protected Sink(int bufferBytes) {
        buffer = ByteBuffer.allocate(bufferBytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Takes the remaining {@code bytes}, which follow those of the call before. */
    protected abstract void drain(ByteBuffer bytes);

    /** Returns an empty tape on which a writer can hold back numbers that must follow what it is writing now. */
    public abstract Tape newTape();

    /** Returns the offset of the next byte. */
    public final long position() {
        return drained + buffer.position();
    }

    public final void writeByte(int value) {
        room(Byte.BYTES).put((byte) value);
    }

    public final void writeChar(int value) {
        room(Character.BYTES).putChar((char) value);
    }

    public final void writeInt(int value) {
        room(Integer.BYTES).putInt(value);
    }

    public final void writeLong(long value) {
        room(Long.BYTES).putLong(value);
    }

    /** Writes {@code values[from..to)}. */
    public final void writeLongs(long[] values, int from, int to) {
        for (int written = from; written < to; ) {
            int step = Math.min(to - written, room(Long.BYTES).remaining() / Long.BYTES);
            buffer.asLongBuffer().put(values, written, step);
            buffer.position(buffer.position() + step * Long.BYTES);
            written += step;
        }
    }

    /** Writes {@code fields} as aligned longs, and returns the offset of the first. */
    public final long writeHeader(long... fields) {
        long offset = align(Long.BYTES);
        for (long field : fields) {
            writeLong(field);
        }
        return offset;
    }

    public final void write(byte[] bytes, int offset, int length) {
        for (int written = 0; written < length; ) {
            int step = Math.min(length - written, room(1).remaining());
            buffer.put(bytes, offset + written, step);
            written += step;
        }
    }

    /** Pads with zeros up to a multiple of {@code alignment}, a power of two, and returns the new position. */
    public final long align(int alignment) {
        while ((position() & (alignment - 1)) != 0) {
            writeByte(0);
        }
        return position();
    }

    /** Hands everything written so far to the destination. */
    protected final void flush() {
        int length = buffer.position();
        drain(buffer.flip());
        drained += length;
        buffer.clear();
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            flush();
        }
        return buffer;
    }
}
