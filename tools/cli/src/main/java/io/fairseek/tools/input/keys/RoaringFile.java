package io.fairseek.tools.input.keys;

import io.fairseek.index.KeyType;
import io.fairseek.tools.input.source.MalformedException;
import io.fairseek.tools.input.source.Source;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * Streams the keys of a file in the Roaring format, 32-bit or portable 64-bit, one container at a time. The Roaring
 * library would hold a whole bitmap on the heap, and trusts the counts and the order that this checks.
 */
final class RoaringFile {
    private static final int COOKIE = 12346;
    private static final int COOKIE_WITH_RUNS = 12347;
    private static final int CONTAINER_KEYS = 1 << 16;
    private static final int LARGEST_ARRAY = 4096;

    /** A bitmap with runs and fewer containers than this has no table of offsets. */
    private static final int FEWEST_WITH_OFFSETS = 4;

    /** In the 64-bit format, a count of buckets and the high half of the first bucket come before the first cookie. */
    private static final int FIRST_BUCKET_COOKIE = Long.BYTES + Integer.BYTES;

    private final InputStream in;
    private final LongConsumer keys;
    private long position;

    private RoaringFile(InputStream in, LongConsumer keys) {
        this.in = in;
        this.keys = keys;
    }

    static boolean holds(Source source) {
        byte[] head = source.head();
        // A list may start with ";0", which spells a cookie, but has no control bytes.
        boolean binary = IntStream.range(0, head.length).anyMatch(i -> head[i] >= 0 && head[i] < '\t');
        return binary && (hasCookie(head, 0) || isWide(head));
    }

    static void read(Source source, KeyType type, LongConsumer keys) {
        boolean narrow = hasCookie(source.head(), 0) && !isWide(source.head());
        try (InputStream in = new BufferedInputStream(source.open(), 1 << 16)) {
            RoaringFile file = new RoaringFile(in, keys);
            if (narrow) {
                file.readBitmap(0);
            } else {
                file.readBuckets(type);
            }
            require(in.read() < 0, "there are bytes after its end");
        } catch (IOException e) {
            throw source.failure(e, 0);
        }
    }

    private static boolean isWide(byte[] head) {
        if (head.length == Long.BYTES) {
            return littleEndian(head).getLong() == 0;
        }
        return hasCookie(head, FIRST_BUCKET_COOKIE) && littleEndian(head).getInt(Integer.BYTES) == 0;
    }

    private static boolean hasCookie(byte[] head, int offset) {
        if (head.length < offset + Integer.BYTES) {
            return false;
        }
        int cookie = littleEndian(head).getInt(offset);
        return cookie == COOKIE || (cookie & 0xffff) == COOKIE_WITH_RUNS;
    }

    private void readBuckets(KeyType type) throws IOException {
        long previous = -1;
        for (long buckets = take(Long.BYTES).getLong(); buckets > 0; buckets--) {
            long high = Integer.toUnsignedLong(take(Integer.BYTES).getInt());
            require(high > previous, "its buckets are out of order");
            if (high > Integer.MAX_VALUE && type != KeyType.UINT64) {
                throw new MalformedException("it has keys of 2^63 and above; pass --key-type uint64");
            }
            readBitmap(high << Integer.SIZE);
            previous = high;
        }
    }

    private void readBitmap(long base) throws IOException {
        long start = position;
        int cookie = take(Integer.BYTES).getInt();
        boolean hasRuns = (cookie & 0xffff) == COOKIE_WITH_RUNS;
        require(hasRuns || cookie == COOKIE, "a bitmap does not start as one");
        int containers = hasRuns ? (cookie >>> 16) + 1 : take(Integer.BYTES).getInt();
        require(containers >= 0 && containers <= CONTAINER_KEYS, "its count of containers is impossible");
        BitSet runs = BitSet.valueOf(take(hasRuns ? (containers + 7) / 8 : 0));
        ByteBuffer descriptions = take(containers * 2 * Character.BYTES);
        ByteBuffer offsets = take(hasRuns && containers < FEWEST_WITH_OFFSETS ? 0 : containers * Integer.BYTES);
        int previous = -1;
        for (int container = 0; container < containers; container++) {
            int high = descriptions.getChar();
            int count = descriptions.getChar() + 1;
            require(high > previous, "its containers are out of order");
            require(!offsets.hasRemaining() || offsets.getInt() == position - start, "an offset is wrong");
            long first = base | (long) high << Character.SIZE;
            int found = runs.get(container)
                    ? readRuns(first)
                    : count > LARGEST_ARRAY ? readWords(first) : readArray(first, count);
            require(found == count, "a container does not hold as many keys as it says");
            previous = high;
        }
    }

    private int readArray(long first, int count) throws IOException {
        int previous = -1;
        for (ByteBuffer values = take(count * Character.BYTES); values.hasRemaining(); ) {
            int value = values.getChar();
            require(value > previous, "its keys are out of order");
            keys.accept(first + value);
            previous = value;
        }
        return count;
    }

    private int readWords(long first) throws IOException {
        ByteBuffer words = take(CONTAINER_KEYS / Byte.SIZE);
        int count = 0;
        for (int offset = 0; offset < CONTAINER_KEYS; offset += Long.SIZE) {
            for (long word = words.getLong(); word != 0; word &= word - 1, count++) {
                keys.accept(first + offset + Long.numberOfTrailingZeros(word));
            }
        }
        return count;
    }

    private int readRuns(long first) throws IOException {
        ByteBuffer runs = take(take(Character.BYTES).getChar() * 2 * Character.BYTES);
        int count = 0;
        for (int previous = -1; runs.hasRemaining(); ) {
            int start = runs.getChar();
            int last = start + runs.getChar();
            require(start > previous && last < CONTAINER_KEYS, "its runs overlap");
            for (int value = start; value <= last; value++, count++) {
                keys.accept(first + value);
            }
            previous = last;
        }
        return count;
    }

    private ByteBuffer take(int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        require(bytes.length == length, "it is cut short");
        position += length;
        return littleEndian(bytes);
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static void require(boolean condition, String otherwise) throws MalformedException {
        if (!condition) {
            throw new MalformedException("this Roaring file is damaged: " + otherwise + "; copy or write it again");
        }
    }
}
