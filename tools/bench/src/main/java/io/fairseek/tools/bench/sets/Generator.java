package io.fairseek.tools.bench.sets;

import io.fairseek.testdata.KeySets;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;

/** Makes the same ascending keys every time. A record's text says all that they depend on, so it keys the cache. */
sealed interface Generator {
    /** The range of keys of most generated sets. */
    long RANGE = 30_000_000;

    LongStream keys();

    /** Every {@code step}th key from {@code first} up to and including {@link #RANGE}. */
    record Stride(long first, long step) implements Generator {
        @Override
        public LongStream keys() {
            return LongStream.iterate(first, key -> key <= RANGE, key -> key + step);
        }
    }

    /** Each key below {@code range} with probability {@code density}. */
    record Uniform(long seed, long range, double density) implements Generator {
        /** The keys are made a stretch at a time, so that a large set needs little memory. */
        private static final long STRETCH = 1 << 22;

        @Override
        public LongStream keys() {
            RandomGenerator random = new SplittableRandom(seed);
            return LongStream.iterate(0, base -> base < range, base -> base + STRETCH)
                    .flatMap(base -> Arrays.stream(KeySets.uniform(random, Math.min(STRETCH, range - base), density))
                            .map(offset -> base + offset));
        }
    }

    /** Exactly {@code count} keys below {@link #RANGE}. */
    record Sample(long seed, int count) implements Generator {
        @Override
        public LongStream keys() {
            return new SplittableRandom(seed)
                    .longs(0, RANGE)
                    .distinct()
                    .limit(count)
                    .sorted();
        }
    }
}
