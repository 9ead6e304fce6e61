package io.fairseek.index.sort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Sorts tuples that lie end to end in an array, most significant digit first. Each pass takes its digit from the range
 * that a column really spans there, so small, clustered and constant columns cost little, and sorted stretches nothing.
 */
public final class RadixSort {
    /** 2,048 places to write to still fit the cache. */
    private static final int MOST_DIGIT_BITS = 11;

    /** At or below this many tuples, insertion beats another pass. */
    private static final int FEW = 24;

    /** Below this many tuples, starting a thread costs more than it saves. */
    private static final int WORTH_THREADS = 1 << 16;

    private final long[] tuples;
    private final long[] spare;
    private final int width;
    private final List<int[]> endsByDepth = new ArrayList<>();

    /** Makes a sorter for {@code tuples} that may overwrite the same places of {@code spare}. */
    public RadixSort(long[] tuples, long[] spare, int width) {
        this.tuples = tuples;
        this.spare = spare;
        this.width = width;
    }

    /** Sorts the tuples that fill the array from index {@code from} up to {@code to}. */
    public void sort(int from, int to, int threads) {
        sort(from, to, 0, 0, threads);
    }

    private void sort(int from, int to, int firstColumn, int depth, int threads) {
        if (to - from <= FEW * width) {
            insertionSort(from, to);
            return;
        }
        if (isSorted(from, to, firstColumn)) {
            return;
        }
        for (int column = firstColumn; column < width; column++) {
            long least = Long.MAX_VALUE;
            long most = Long.MIN_VALUE;
            for (int i = from + column; i < to; i += width) {
                least = Math.min(least, tuples[i]);
                most = Math.max(most, tuples[i]);
            }
            if (least != most) {
                split(from, to, column, least, most - least, depth, threads);
                return;
            }
        }
    }

    private void split(int from, int to, int column, long least, long span, int depth, int threads) {
        int count = (to - from) / width;
        int digitBits = Math.min(MOST_DIGIT_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(count));
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(span) - digitBits);
        int buckets = (int) (span >>> shift) + 1;
        int[] ends = emptyBuckets(depth, buckets);
        distribute(from, to, column, least, shift, ends, buckets);
        int nextColumn = shift == 0 ? column + 1 : column;
        if (nextColumn == width) {
            return;
        }
        if (threads > 1 && count >= WORTH_THREADS) {
            sortBucketsTogether(from, Arrays.copyOf(ends, buckets), nextColumn, threads);
            return;
        }
        for (int bucket = 0, start = from; bucket < buckets; start = ends[bucket++]) {
            if (ends[bucket] - start > width) {
                sort(start, ends[bucket], nextColumn, depth + 1, 1);
            }
        }
    }

    /** Groups the tuples by their digit, keeping their order otherwise, and leaves in {@code ends} where groups end. */
    private void distribute(int from, int to, int column, long least, int shift, int[] ends, int buckets) {
        for (int i = from + column; i < to; i += width) {
            ends[(int) ((tuples[i] - least) >>> shift)] += width;
        }
        for (int bucket = 0, start = from; bucket < buckets; bucket++) {
            int length = ends[bucket];
            ends[bucket] = start;
            start += length;
        }
        for (int i = from; i < to; i += width) {
            int bucket = (int) ((tuples[i + column] - least) >>> shift);
            Tuples.copy(tuples, i, spare, ends[bucket], width);
            ends[bucket] += width;
        }
        System.arraycopy(spare, from, tuples, from, to - from);
    }

    private void sortBucketsTogether(int from, int[] ends, int column, int threads) {
        AtomicInteger taken = new AtomicInteger();
        Runnable work = () -> {
            RadixSort own = new RadixSort(tuples, spare, width);
            for (int bucket = taken.getAndIncrement(); bucket < ends.length; bucket = taken.getAndIncrement()) {
                own.sort(bucket == 0 ? from : ends[bucket - 1], ends[bucket], column, 0, 1);
            }
        };
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, ends.length); i++) {
            helpers.add(CompletableFuture.runAsync(
                    work, Thread.ofPlatform().name("fairseek-sort").daemon()::start));
        }
        work.run();
        helpers.forEach(CompletableFuture::join);
    }

    private int[] emptyBuckets(int depth, int buckets) {
        if (depth == endsByDepth.size()) {
            endsByDepth.add(new int[buckets]);
        } else if (endsByDepth.get(depth).length < buckets) {
            endsByDepth.set(depth, new int[buckets]);
        } else {
            Arrays.fill(endsByDepth.get(depth), 0, buckets, 0);
        }
        return endsByDepth.get(depth);
    }

    private boolean isSorted(int from, int to, int column) {
        for (int i = from + width + column; i < to; i += width) {
            if (Tuples.compare(tuples, i - width, tuples, i, width - column) > 0) {
                return false;
            }
        }
        return true;
    }

    private void insertionSort(int from, int to) {
        for (int i = from + width; i < to; i += width) {
            if (Tuples.compare(tuples, i - width, tuples, i, width) > 0) {
                Tuples.copy(tuples, i, spare, from, width);
                int place = i;
                do {
                    Tuples.copy(tuples, place - width, tuples, place, width);
                    place -= width;
                } while (place > from && Tuples.compare(tuples, place - width, spare, from, width) > 0);
                Tuples.copy(spare, from, tuples, place, width);
            }
        }
    }
}
