package io.fairseek.query.cursor;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.block.Window;
import io.fairseek.store.kernel.BitOperation;
import java.util.Arrays;

/**
 * The keys that any input holds.
 *
 * <p>A wide union is a tree of narrow ones. Each knows the least bound beneath it, so the tree is a tournament: work
 * that concerns one input of ten thousand passes four nodes, and work that concerns them all visits each once.
 */
public final class Union extends Merging {
    /** Scanning this many bounds costs less than the mispredicted branches of a deeper tree. */
    public static final int WIDEST = 16;

    /** Makes one node of the tournament, which goes on reading its inputs from this array. */
    public Union(BlockSeek[] inputs) {
        super(inputs);
    }

    /** Takes at least one input. */
    public static BlockSeek of(BlockSeek... inputs) {
        return inputs.length < WideUnion.FEWEST_INPUTS ? tree(inputs) : new WideUnion(inputs, tree(inputs));
    }

    private static BlockSeek tree(BlockSeek[] inputs) {
        if (inputs.length <= WIDEST) {
            return inputs.length == 1 ? inputs[0] : new Union(inputs);
        }
        BlockSeek[] groups = new BlockSeek[Math.ceilDiv(inputs.length, WIDEST)];
        for (int i = 0; i < groups.length; i++) {
            groups[i] = tree(Arrays.copyOfRange(inputs, i * WIDEST, Math.min(inputs.length, (i + 1) * WIDEST)));
        }
        return tree(groups);
    }

    /** Becomes a fresh cursor over inputs that have themselves been aimed afresh, allocating nothing. */
    public void reopen() {
        bound(Long.MIN_VALUE);
    }

    @Override
    protected void advance(long target) {
        seeks++;
        BlockSeek least = inputs[0];
        for (BlockSeek input : inputs) {
            bringUp(input, target);
            if (input.key() < least.key() || (input.key() == least.key() && (input.isFound() || least.isDone()))) {
                least = input;
            }
        }
        follow(least);
    }

    @Override
    protected void collectBlock(long first, long last, Batch out) {
        collect(0, inputs.length, first, last, out);
    }

    @Override
    protected void siftBlock(Batch batch, int from, boolean keep) {
        if (keep) {
            siftByComplement(batch, from, true);
            return;
        }
        for (BlockSeek input : inputs) {
            input.sift(batch, from, false);
        }
    }

    @Override
    protected void paintBlock(Window window, BitOperation operation) {
        if (operation == BitOperation.AND || operation == BitOperation.XOR) {
            paintByCopy(window, operation);
            return;
        }
        inputs[0].paint(window, operation);
        for (int i = 1; i < inputs.length; i++) {
            inputs[i].paint(window, operation == BitOperation.COPY ? BitOperation.OR : operation);
        }
        // The next step would seek these inputs anyway, and in a wide union they would have left the cache by then.
        seekPast(window.last());
    }

    /** Collects {@code inputs[from..to)}, merging halves as a merge sort does. */
    private void collect(int from, int to, long first, long last, Batch out) {
        if (to - from == 1) {
            inputs[from].collect(first, last, out);
            return;
        }
        int start = out.size;
        collect(from, (from + to) >>> 1, first, last, out);
        int middle = out.size;
        collect((from + to) >>> 1, to, first, last, out);
        out.mergeTails(start, middle, true);
    }
}
