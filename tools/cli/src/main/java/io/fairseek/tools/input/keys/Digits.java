package io.fairseek.tools.input.keys;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads ASCII digits eight at a time, from a word whose lowest byte comes first in the text. */
final class Digits {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ZEROS = 0x3030303030303030L;
    private static final long[] POWERS = {1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000};

    private Digits() {}

    static long word(byte[] bytes, int offset) {
        return (long) WORDS.get(bytes, offset);
    }

    /** Returns how many digits the word starts with, from 0 to 8. */
    static int count(long word) {
        long values = word ^ ZEROS;
        // Adding 0x76 sets the top bit of a byte above 9. A carry can only spoil bytes after the first such byte.
        long others = (values + 0x7676767676767676L | values) & 0x8080808080808080L;
        return Long.numberOfTrailingZeros(others) >>> 3;
    }

    /** Returns {@code prefix} followed by the first {@code count} digits of the word, from 1 to 8. */
    static long append(long prefix, long word, int count) {
        long ones = (word ^ ZEROS) << (Long.SIZE - count * Byte.SIZE);
        long pairs = (ones * 10 + (ones >>> 8)) & 0x00ff00ff00ff00ffL;
        long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000ffff0000ffffL;
        return prefix * POWERS[count] + ((fours * 10_000 + (fours >>> 32)) & 0xffffffffL);
    }
}
