package io.fairseek.store.column;

import static io.fairseek.store.file.Layouts.CHAR;
import static io.fairseek.store.file.Layouts.INT;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.Window;
import io.fairseek.store.kernel.BitOperation;

/** The operations of a {@link Block} that lists runs of consecutive keys. */
final class Runs {
    /** A search looks at this many runs one by one before it gallops, since most targets are among them. */
    private static final int NEAR = 8;

    private Runs() {}

    static long ceiling(Block block, long target) {
        if (lastOfRun(block) < target) {
            block.index = search(block, block.index, (int) (target - block.base));
        }
        return Math.max(target, block.base + first(block, block.index));
    }

    /** Returns the last key of the run that the cursor is in. */
    static long lastOfRun(Block block) {
        return block.base + last(block, block.index);
    }

    static int rank(Block block, long key) {
        int rank = (int) (key - block.base) - first(block, block.index);
        for (int run = 0; run < block.index; run++) {
            rank += last(block, run) - first(block, run) + 1;
        }
        return rank;
    }

    static long reach(Block block, long key, int keys) {
        int from = (int) (key - block.base);
        int wanted = keys;
        for (int run = block.index; run < block.length; run++) {
            int last = last(block, run);
            wanted -= last - Math.max(from, first(block, run)) + 1;
            if (wanted <= 0) {
                return block.base + last + wanted;
            }
            if (2 * wanted < keys && run + 1 < block.length) {
                // The gap costs nothing, and the next run is left to a seek, which may rule it out.
                return block.base + first(block, run + 1) - 1;
            }
        }
        return block.last;
    }

    static void collect(Block block, long key, long end, Batch out) {
        int from = (int) (key - block.base);
        int to = (int) (end - block.base);
        for (int run = block.index; run < block.length && first(block, run) <= to; run++) {
            int first = Math.max(from, first(block, run));
            out.addRun(block.base + first, Math.min(to, last(block, run)) - first + 1);
            block.index = run;
        }
    }

    static void paint(Block block, long key, Window window, BitOperation operation) {
        if (operation == BitOperation.AND) {
            clearGaps(block, key, window);
            return;
        }
        BitOperation change = operation;
        if (operation == BitOperation.COPY) {
            window.clear();
            change = BitOperation.OR;
        }
        window.changeRange(change, key, lastOfRun(block));
        for (int run = block.index + 1; run < block.length; run++) {
            window.changeRange(change, first(block, run), last(block, run));
        }
    }

    /** Counts the members from {@code key} on that two blocks in one window share. Both stand at or above it. */
    static int countCommon(Block left, Block right, long key) {
        int from = (int) (key - left.base);
        int leftEnd = (int) (left.last - left.base);
        int rightEnd = (int) (right.last - right.base);
        int common = 0;
        for (int i = left.index, j = right.index; i < left.length && j < right.length; ) {
            int leftRun = left.memory.get(INT, left.at + 4L * i);
            int rightRun = right.memory.get(INT, right.at + 4L * j);
            int leftFirst = (char) leftRun;
            int leftLast = leftRun >>> Character.SIZE;
            int rightFirst = (char) rightRun;
            int rightLast = rightRun >>> Character.SIZE;
            if (leftLast < rightFirst) {
                i = rightFirst > leftEnd ? left.length : search(left, i, rightFirst);
            } else if (rightLast < leftFirst) {
                j = leftFirst > rightEnd ? right.length : search(right, j, leftFirst);
            } else {
                int first = Math.max(from, Math.max(leftFirst, rightFirst));
                common += Math.max(0, Math.min(leftLast, rightLast) - first + 1);
                i += leftLast <= rightLast ? 1 : 0;
                j += rightLast <= leftLast ? 1 : 0;
            }
        }
        return common;
    }

    /** Counts the members from {@code key} on that a block of runs shares with a block of offsets. */
    static int countCommonOffsets(Block runs, Block offsets, long key) {
        long end = Math.min(runs.last, offsets.last);
        int common = 0;
        for (long next = key; ; ) {
            long start = ceiling(runs, next);
            if (start > end) {
                return common;
            }
            long member = Offsets.ceiling(offsets, start);
            long last = lastOfRun(runs);
            if (member <= last) {
                common += Offsets.countThrough(offsets, last);
            }
            if (last >= end || member > end) {
                return common;
            }
            next = Math.max(member, last + 1);
        }
    }

    private static void clearGaps(Block block, long key, Window window) {
        window.applyRange(BitOperation.AND, key, block.last);
        for (int run = block.index + 1; run < block.length; run++) {
            window.changeRange(BitOperation.AND_NOT, last(block, run - 1) + 1, first(block, run) - 1);
        }
    }

    /** Gallops from the run {@code below}, which ends under {@code offset}, to the first that does not. */
    private static int search(Block block, int below, int offset) {
        for (int end = Math.min(block.length, below + NEAR); below + 1 < end; below++) {
            if (last(block, below + 1) >= offset) {
                return below + 1;
            }
        }
        int step = NEAR;
        while (below + step < block.length && last(block, below + step) < offset) {
            below += step;
            step <<= 2;
        }
        for (int span = Math.min(step, block.length - 1 - below); span > 1; ) {
            int half = span >>> 1;
            below += last(block, below + half) < offset ? half : 0;
            span -= half;
        }
        return below + 1;
    }

    private static int first(Block block, int run) {
        return block.memory.get(CHAR, block.at + 4L * run);
    }

    private static int last(Block block, int run) {
        return block.memory.get(CHAR, block.at + 4L * run + 2);
    }
}
