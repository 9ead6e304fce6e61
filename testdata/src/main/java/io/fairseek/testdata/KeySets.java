package io.fairseek.testdata;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;

/** Seeded sets of keys, as strictly ascending arrays. */
public final class KeySets {
    private static final int WINDOW = 1 << 16;

    /** Where the sets of one test gather: at both ends of the range, and across the edges of blocks. */
    private static final long[] ANCHORS = {
        Long.MIN_VALUE, -WINDOW, 0, (1L << 32) - WINDOW, 7L << 40, Long.MAX_VALUE - 3L * WINDOW + 1
    };

    private KeySets() {}

    /** Returns each key below {@code range} with probability {@code density}. */
    public static long[] uniform(RandomGenerator random, long range, double density) {
        LongStream.Builder keys = LongStream.builder();
        double scale = 1 / Math.log1p(-density);
        for (long key = -1; (key += 1 + (long) (Math.log1p(-random.nextDouble()) * scale)) < range; ) {
            keys.add(key);
        }
        return keys.build().toArray();
    }

    /** Returns up to {@code count} keys from the whole 64-bit range. */
    public static long[] scattered(RandomGenerator random, int count) {
        return ascending(random.longs(count).toArray());
    }

    /** Returns a few of a dozen keys that include the ends of the range, so that sets collide all the time. */
    public static long[] tiny(RandomGenerator random) {
        long[] domain = {
            Long.MIN_VALUE,
            Long.MIN_VALUE + 1,
            -1,
            0,
            1,
            2,
            63,
            64,
            WINDOW - 1,
            WINDOW,
            Long.MAX_VALUE - 1,
            Long.MAX_VALUE
        };
        double density = random.nextDouble();
        return Arrays.stream(domain).filter(_ -> random.nextDouble() < density).toArray();
    }

    /** Returns a set whose windows call for every encoding, at places that other such sets share. */
    public static long[] mixed(RandomGenerator random) {
        LongStream.Builder keys = LongStream.builder();
        for (long anchor : ANCHORS) {
            for (int window = 0; window < 3; window++) {
                fillWindow(random, anchor + (long) window * WINDOW, keys);
            }
        }
        double thinned = random.nextDouble();
        for (long i = random.nextBoolean() ? 0 : random.nextInt(3000); i > 0; i--) {
            if (random.nextDouble() < thinned) {
                keys.add(i * 50_021).add(i * 0x9E37_79B9_7F4A_7C15L);
            }
        }
        return ascending(keys.build().toArray());
    }

    /** Sorts {@code keys} in place and returns them without repeats. */
    public static long[] ascending(long[] keys) {
        Arrays.sort(keys);
        int distinct = 0;
        for (long key : keys) {
            if (distinct == 0 || key != keys[distinct - 1]) {
                keys[distinct++] = key;
            }
        }
        return Arrays.copyOf(keys, distinct);
    }

    private static void fillWindow(RandomGenerator random, long base, LongStream.Builder keys) {
        int span = random.nextInt(4) == 0 ? WINDOW : 1 << random.nextInt(6, 15);
        long start = random.nextBoolean() ? base : base + WINDOW - span;
        switch (random.nextInt(9)) {
            case 0 -> keys.add(base).add(base + WINDOW - 1);
            case 1 -> addAll(uniform(random, span, span == WINDOW ? 0.1 : 0.6), start, keys);
            case 2, 3 -> addAll(uniform(random, WINDOW, Math.scalb(1.0, -random.nextInt(4, 14))), base, keys);
            case 4 -> {
                int longest = 1 << random.nextInt(2, 11);
                for (int at = 0; at < span; at += random.nextInt(8 * longest)) {
                    for (int end = Math.min(span, at + 1 + random.nextInt(longest)); at < end; at++) {
                        keys.add(start + at);
                    }
                }
            }
            case 5 -> LongStream.range(0, Math.min(span, 5000)).forEach(i -> keys.add(base + WINDOW - 1 - i));
            default -> {}
        }
    }

    private static void addAll(long[] offsets, long base, LongStream.Builder keys) {
        for (long offset : offsets) {
            keys.add(base + offset);
        }
    }
}
