package io.fairseek.store.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class KernelsTest {
    private static final List<Kernels> BOTH = List.of(new PlainKernels(), VectorKernels.create());

    @Test
    void vectorKernelsAreChosenWhenTheModuleIsPresent() {
        assertThat(Kernels.ACTIVE).isInstanceOf(VectorKernels.class);
    }

    @Property(seed = "1", tries = 300)
    void wordsCombineAndCountAsTheyDoOneAtATime(@ForAll long seed, @ForAll BitOperation operation) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] source = random.longs(random.nextInt(40)).toArray();
        long[] target = random.longs(50).toArray();
        int from = random.nextInt(10);
        long[] expected = target.clone();
        int common = 0;
        for (int i = 0; i < source.length; i++) {
            expected[from + i] = operation.apply(target[from + i], source[i]);
            common += Long.bitCount(source[i] & target[from + i]);
        }
        for (Kernels kernels : BOTH) {
            long[] words = target.clone();
            assertThat(kernels.countCommonBits(mapped(3, source), 0, mapped(3, words), 8L * from, source.length))
                    .isEqualTo(common);
            kernels.combine(operation, mapped(3, source), 0, words, from, source.length);
            assertThat(words).isEqualTo(expected);
        }
    }

    @Property(seed = "5", tries = 500)
    void bytesAreMarkedAsTheyAreOneAtATime(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] bytes = random.longs(1 + 3 * Long.SIZE, 0, 256).toArray();
        int low = random.nextInt(256);
        int high = random.nextInt(low, 256);
        long[] before = random.longs(4).map(word -> word & random.nextLong()).toArray();
        long[] expected = before.clone();
        for (int i = 0; i < 3 * Long.SIZE; i++) {
            expected[1 + i / Long.SIZE] |= bytes[1 + i] >= low && bytes[1 + i] <= high ? 1L << i : 0;
        }
        for (Kernels kernels : BOTH) {
            long[] words = before.clone();
            kernels.markBytes(mapped(0, bytes), 1, low, high, words, 1, 3);
            assertThat(words).isEqualTo(expected);
        }
    }

    @Property(seed = "2", tries = 1000)
    void probesAgreeWithBinarySearch(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int shift, @ForAll boolean keep) {
        SplittableRandom random = new SplittableRandom(seed);
        long middle = shift == 3 ? 0 : 1L << ((8 << shift) - 1);
        long base = shift == 3 ? 0 : -1L << 40;
        long[] members = around(random, middle);
        long[] others = around(random, middle);
        long[] keys = LongStream.of(others)
                .filter(offset -> offset <= members[members.length - 1])
                .map(offset -> base + offset)
                .toArray();
        long[] expected = LongStream.of(keys)
                .filter(key -> (Arrays.binarySearch(members, key - base) >= 0) == keep)
                .toArray();
        // What follows the array in a segment may look like one of the keys.
        long[] following = random.nextBoolean()
                ? new long[0]
                : random.longs(70, middle - 100, middle + 100).toArray();
        MemorySegment memory = mapped(
                shift,
                LongStream.concat(LongStream.of(members), LongStream.of(following))
                        .toArray());
        for (Kernels kernels : BOTH) {
            long[] sifted = keys.clone();
            int end = kernels.sift(shift, memory, 0, members.length, base, sifted, 0, keys.length, 0, keep);
            assertThat(Arrays.copyOf(sifted, end)).isEqualTo(expected);
            long[] listed = new long[members.length + 1];
            kernels.listOffsets(shift, memory, 0, members.length, base, listed, 1);
            assertThat(Arrays.copyOfRange(listed, 1, listed.length))
                    .isEqualTo(
                            LongStream.of(members).map(offset -> base + offset).toArray());
        }
    }

    @Property(seed = "5", tries = 500)
    void bitsAndRunsAreListedWithinTheirSlack(@ForAll long seed, @ForAll @IntRange(max = 900) int count) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] bits = random.ints(count, 0, 256).sorted().distinct().toArray();
        long[] words = new long[1 + Kernels.GROUP];
        IntStream.of(bits).forEach(bit -> words[1 + bit / Long.SIZE] |= 1L << bit);
        byte[] spare = new byte[256 + Kernels.SLACK];
        long base = Long.MAX_VALUE - 255;
        for (Kernels kernels : BOTH) {
            long[] keys = new long[1 + bits.length + Kernels.SLACK];
            assertThat(Arrays.copyOfRange(keys, 1, kernels.listBits(base, words, 1, spare, keys, 1)))
                    .isEqualTo(IntStream.of(bits).mapToLong(bit -> base + bit).toArray());
            kernels.listRun(base, bits.length, keys, 1);
            assertThat(Arrays.copyOfRange(keys, 1, 1 + bits.length))
                    .isEqualTo(
                            LongStream.range(0, bits.length).map(i -> base + i).toArray());
        }
    }

    @Property(seed = "3", tries = 500)
    void mergingEqualsSortingBothSides(@ForAll long seed, @ForAll boolean keepShared) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] left = around(random, 0);
        long[] right = around(random, random.nextInt(100));
        long[] both =
                LongStream.concat(LongStream.of(left), LongStream.of(right)).toArray();
        long[] merged = new long[both.length];
        int end = SortedKeys.merge(both, 0, left.length, both.length, merged, 0, keepShared);
        assertThat(Arrays.copyOf(merged, end))
                .isEqualTo(LongStream.of(both)
                        .filter(key ->
                                keepShared || Arrays.binarySearch(left, key) < 0 || Arrays.binarySearch(right, key) < 0)
                        .sorted()
                        .distinct()
                        .toArray());
    }

    @Property(seed = "4", tries = 300)
    void gallopingEqualsScanning(@ForAll long seed, @ForAll @IntRange(min = -110, max = 110) int target) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] keys = around(random, 0);
        int from = random.nextInt(keys.length + 1);
        assertThat(SortedKeys.atLeast(keys, from, keys.length, target))
                .isEqualTo(IntStream.range(from, keys.length)
                        .filter(i -> keys[i] >= target)
                        .findFirst()
                        .orElse(keys.length));
    }

    /** Values on both sides of {@code middle}, where signed and unsigned comparisons disagree. */
    private static long[] around(SplittableRandom random, long middle) {
        return random.longs(random.nextInt(1, 2 + random.nextInt(300)), middle - 100, middle + 100)
                .sorted()
                .distinct()
                .toArray();
    }

    /** Exactly as long as the values, so that a load past them fails. */
    private static MemorySegment mapped(int shift, long[] values) {
        byte[] bytes = new byte[values.length << shift];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (values[i >> shift] >>> (8 * (i & ((1 << shift) - 1))));
        }
        return MemorySegment.ofArray(bytes);
    }
}
