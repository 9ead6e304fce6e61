package io.fairseek.testdata;

import io.fairseek.store.Seek;
import io.fairseek.store.block.Batch;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.block.Window;
import io.fairseek.store.kernel.BitOperation;
import java.util.Arrays;
import java.util.List;

/**
 * Wraps a cursor whose members are known, and throws an {@link AssertionError} when it breaks one of the laws of
 * {@link Seek} or gives a wrong block, or when its caller breaks the contract.
 */
public final class LawChecker extends BlockSeek {
    private final BlockSeek cursor;
    private final long[] members;
    private final List<LawChecker> inputs;
    private final int depth;

    /** Members below this have been given up. */
    private long floor = Long.MIN_VALUE;

    private int undecidedSeeks;

    /** Checks a leaf. */
    public LawChecker(Seek cursor, long[] members) {
        this(cursor, members, List.of());
    }

    /** Checks a combinator that was made over {@code inputs}. */
    public LawChecker(Seek cursor, long[] members, List<LawChecker> inputs) {
        this.cursor = BlockSeek.of(cursor);
        this.members = members;
        this.inputs = inputs;
        this.depth = 1 + inputs.stream().mapToInt(input -> input.depth).max().orElse(0);
    }

    @Override
    protected void advance(long target) {
        seeks++;
        long before = cursor.key();
        long[] inputSeeks = inputs.stream().mapToLong(BlockSeek::seeks).toArray();
        cursor.seek(target);
        floor = Math.max(floor, target);
        require(cursor.key() >= Math.max(before, target), "monotone: the bound fell, or stayed below the target");
        checkSound();
        for (int i = 0; i < inputSeeks.length; i++) {
            require(inputs.get(i).seeks() <= inputSeeks[i] + 1, "bounded: one seek sought an input twice");
        }
        boolean stuck = cursor.position() == Position.BOUND && cursor.key() == target;
        undecidedSeeks = stuck ? (target == before ? undecidedSeeks + 1 : 1) : 0;
        require(undecidedSeeks <= depth, "progress: its own bound stays undecided");
        follow(cursor);
    }

    @Override
    public long estimate() {
        return cursor.estimate();
    }

    @Override
    public long reach(long first, int keys) {
        floor = Math.max(floor, first);
        long reach = cursor.reach(first, keys);
        require(reach >= first, "a block must reach at least its first key");
        return reach;
    }

    @Override
    public int effort(long first) {
        floor = Math.max(floor, first);
        return cursor.effort(first);
    }

    @Override
    protected void collectBlock(long first, long last, Batch out) {
        int from = out.size;
        long[] earlier = Arrays.copyOf(out.keys, from);
        cursor.collect(first, last, out);
        long[] expected = members(first, last);
        require(Arrays.equals(out.keys, 0, from, earlier, 0, from), "collecting changed earlier keys");
        require(Arrays.equals(out.keys, from, out.size, expected, 0, expected.length), "collected the wrong keys");
        checkPast(last);
    }

    @Override
    protected void siftBlock(Batch batch, int from, boolean keep) {
        long[] candidates = Arrays.copyOfRange(batch.keys, from, batch.size);
        for (int i = 1; i < candidates.length; i++) {
            require(candidates[i - 1] < candidates[i], "the caller's candidates are out of order");
        }
        long[] expected = Arrays.stream(candidates)
                .filter(key -> (key >= floor && Arrays.binarySearch(members, key) >= 0) == keep)
                .toArray();
        cursor.sift(batch, from, keep);
        require(Arrays.equals(batch.keys, from, batch.size, expected, 0, expected.length), "sifted wrongly");
        checkPast(candidates[candidates.length - 1]);
    }

    @Override
    protected void paintBlock(Window window, BitOperation operation) {
        long[] expected = new long[Window.WORDS];
        for (long key : members(window.first(), window.last())) {
            expected[Window.wordOf(key)] |= 1L << key;
        }
        Arrays.setAll(expected, i -> operation.apply(window.words[i], expected[i]));
        cursor.paint(window, operation);
        require(Arrays.equals(window.words, expected), "painted wrongly with " + operation);
        checkPast(window.last());
    }

    private void checkPast(long last) {
        require(cursor.isDone() || cursor.key() > last, "a block operation must leave the cursor past its block");
        if (last < Long.MAX_VALUE) {
            floor = Math.max(floor, last + 1);
            checkSound();
        }
    }

    private void checkSound() {
        int next = indexOf(floor);
        boolean anyLeft = next < members.length;
        require(!anyLeft || (!cursor.isDone() && cursor.key() <= members[next]), "sound: a member was skipped");
        require(!cursor.isFound() || (anyLeft && cursor.key() == members[next]), "sound: a member was invented");
    }

    private long[] members(long first, long last) {
        int from = indexOf(Math.max(first, floor));
        int to = last == Long.MAX_VALUE ? members.length : indexOf(last + 1);
        return Arrays.copyOfRange(members, from, Math.max(from, to));
    }

    private int indexOf(long key) {
        int index = Arrays.binarySearch(members, key);
        return index < 0 ? -index - 1 : index;
    }

    private void require(boolean holds, String law) {
        if (!holds) {
            throw new AssertionError(law + " (" + cursor.getClass().getSimpleName() + " is " + cursor.position()
                    + " at " + cursor.key() + ", having given up the keys below " + floor + ")");
        }
    }
}
