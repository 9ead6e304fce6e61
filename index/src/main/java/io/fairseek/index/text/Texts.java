package io.fairseek.index.text;

import io.fairseek.index.sort.Sorted;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A cursor over texts in code point order, each with a number such as its rank or its id. */
public abstract class Texts implements Sorted<Texts> {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private byte[] bytes = new byte[32];
    private int length;
    private long number;

    /** Returns the array whose first {@link #length()} bytes are the current text, in UTF-8. */
    public final byte[] bytes() {
        return bytes;
    }

    public final int length() {
        return length;
    }

    public final long number() {
        return number;
    }

    public final String text() {
        return new String(bytes, 0, length, StandardCharsets.UTF_8);
    }

    @Override
    public final long lead() {
        return leadingBytes(bytes, 0, length, Long.BYTES);
    }

    @Override
    public final int compareCurrent(Texts other) {
        return Arrays.compareUnsigned(bytes, 0, length, other.bytes, 0, other.length);
    }

    /** Moves to a text, and returns the array to put it in, which still holds the text before. */
    protected final byte[] moveTo(int textLength, long textNumber) {
        if (textLength > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(textLength, bytes.length + bytes.length / 2));
        }
        length = textLength;
        number = textNumber;
        return bytes;
    }

    /** Returns up to {@code count} bytes, padded with zeros, as a signed number that sorts as they do. */
    static long leadingBytes(byte[] text, int from, int to, int count) {
        int present = Math.min(count, to - from);
        if (present > 0 && from <= text.length - Long.BYTES) {
            return ((long) WORDS.get(text, from) & (-1L << (Long.SIZE - Byte.SIZE * present))) ^ Long.MIN_VALUE;
        }
        long lead = 0;
        for (int i = 0; i < present; i++) {
            lead |= Byte.toUnsignedLong(text[from + i]) << (Long.SIZE - Byte.SIZE * (i + 1));
        }
        return lead ^ Long.MIN_VALUE;
    }
}
