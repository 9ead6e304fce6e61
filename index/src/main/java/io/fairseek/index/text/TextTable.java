package io.fairseek.index.text;

import io.fairseek.index.sort.RadixSort;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.agrona.collections.IntArrayList;

/** A hash table that numbers distinct texts from 0 as they arrive. It is three arrays, with no object for a text. */
public final class TextTable {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long MULTIPLIER = 0x9e3779b97f4a7c15L;

    /** Differs between processes, so that no input can be made to collide. It never shows in what is written. */
    private static final long SEED = ThreadLocalRandom.current().nextLong();

    /** The most that a text costs beyond its bytes: its end, its slots, and its place in the sort. */
    private static final int BYTES_PER_TEXT = 56;

    /** A sort key is seven bytes of text, and in the eighth how many are left, up to eight. */
    private static final int KEY_BYTES = 7;

    private byte[] bytes = new byte[64];
    private int[] bounds = new int[8];

    /** A text's hash in the upper half and its number plus one in the lower; 0 is free. */
    private long[] slots = new long[16];

    private int size;

    public int size() {
        return size;
    }

    /** Returns roughly the most memory that holding and then sorting the texts takes. */
    public long memoryBytes() {
        return 2L * bounds[size] + (long) BYTES_PER_TEXT * size;
    }

    /** Returns the number of the text from {@code from} up to {@code to}, or -1 if it has not been added. */
    public int find(byte[] text, int from, int to) {
        return (int) slots[slotOf(hash(text, from, to), text, from, to)] - 1;
    }

    /** Returns the number of the text from {@code from} up to {@code to}, giving it the next if it is new. */
    public int add(byte[] text, int from, int to) {
        int hash = hash(text, from, to);
        int slot = slotOf(hash, text, from, to);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        append(text, from, to);
        slots[slot] = (long) hash << Integer.SIZE | size;
        if (size > slots.length / 4 * 3) {
            rehash();
        }
        return size - 1;
    }

    /** Returns a cursor over the texts in order, each with its number plus {@code firstNumber}. */
    public Texts sorted(long firstNumber, int threads) {
        long[] pairs = sortedPairs(threads);
        return new Texts() {
            private int next;

            @Override
            public boolean next() {
                if (next == pairs.length) {
                    return false;
                }
                int index = (int) pairs[next + 1];
                int length = bounds[index + 1] - bounds[index];
                System.arraycopy(TextTable.this.bytes, bounds[index], moveTo(length, firstNumber + index), 0, length);
                next += 2;
                return true;
            }
        };
    }

    private int slotOf(int hash, byte[] text, int from, int to) {
        int mask = slots.length - 1;
        for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
            long entry = slots[slot];
            if (entry == 0
                    || ((int) (entry >>> Integer.SIZE) == hash
                            && Arrays.equals(bytes, bounds[(int) entry - 1], bounds[(int) entry], text, from, to))) {
                return slot;
            }
        }
    }

    private void append(byte[] text, int from, int to) {
        int end = Math.addExact(bounds[size], to - from);
        if (end > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(end, bytes.length + bytes.length / 2));
        }
        if (size + 1 == bounds.length) {
            bounds = Arrays.copyOf(bounds, bounds.length + bounds.length / 2);
        }
        System.arraycopy(text, from, bytes, bounds[size], to - from);
        bounds[++size] = end;
    }

    private void rehash() {
        long[] larger = new long[2 * slots.length];
        int mask = larger.length - 1;
        for (long entry : slots) {
            if (entry != 0) {
                int slot = (int) (entry >>> Integer.SIZE) & mask;
                while (larger[slot] != 0) {
                    slot = (slot + 1) & mask;
                }
                larger[slot] = entry;
            }
        }
        slots = larger;
    }

    /** Sorts (key, number) pairs by the first bytes of each text, then each stretch of ties by the next bytes. */
    private long[] sortedPairs(int threads) {
        long[] pairs = new long[2 * size];
        for (int index = 0; index < size; index++) {
            pairs[2 * index + 1] = index;
        }
        RadixSort sort = new RadixSort(pairs, new long[pairs.length], 2);
        IntArrayList stretches = new IntArrayList();
        push(stretches, 0, pairs.length, 0);
        while (!stretches.isEmpty()) {
            int depth = stretches.popInt();
            int to = stretches.popInt();
            int from = stretches.popInt();
            for (int i = from; i < to; i += 2) {
                pairs[i] = sortKey((int) pairs[i + 1], depth);
            }
            sort.sort(from, to, threads);
            for (int start = from, end = from + 2; start < to; end += 2) {
                if (end == to || pairs[end] != pairs[start]) {
                    push(stretches, start, end, depth + KEY_BYTES);
                    start = end;
                }
            }
        }
        return pairs;
    }

    private static void push(IntArrayList stretches, int from, int to, int depth) {
        if (to - from > 2) {
            stretches.addInt(from);
            stretches.addInt(to);
            stretches.addInt(depth);
        }
    }

    private long sortKey(int index, int depth) {
        int from = bounds[index] + depth;
        int to = bounds[index + 1];
        return Texts.leadingBytes(bytes, from, to, KEY_BYTES) | Math.min(to - from, KEY_BYTES + 1);
    }

    private static int hash(byte[] text, int from, int to) {
        long hash = SEED + (to - from) * MULTIPLIER;
        int next = from;
        for (; next + Long.BYTES <= to; next += Long.BYTES) {
            hash = mix(hash ^ (long) WORDS.get(text, next));
        }
        long tail = 0;
        for (; next < to; next++) {
            tail = tail << Byte.SIZE | Byte.toUnsignedLong(text[next]);
        }
        return (int) mix(mix(hash ^ tail));
    }

    private static long mix(long value) {
        return value * MULTIPLIER ^ Math.multiplyHigh(value, MULTIPLIER);
    }
}
