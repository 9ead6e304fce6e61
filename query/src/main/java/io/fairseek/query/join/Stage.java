package io.fairseek.query.join;

import io.fairseek.query.drive.Driver;
import io.fairseek.query.join.Pattern.Constraint;
import io.fairseek.query.syntax.Comparison;
import io.fairseek.store.block.Batch;
import io.fairseek.store.block.Scratch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One variable of a running join: the range that is left of its keys, a block of them, and what they add up to. */
final class Stage {
    /** The first block where one witness is enough. Each further one is four times as large. */
    private static final int FEW = 4;

    final int variable;
    final Candidates candidates;
    final Batch block;
    final @Nullable Memo memo;

    /** Whether every candidate is a binding of weight one, with nothing to choose. */
    final boolean isPlain;

    private final long[] binding;
    private final Pattern.Variable range;
    private final Constraint[] bounds;
    private final Constraint[] tests;

    /** The entered level that chooses a whole block at once, if one can and all keys are wanted, and what it found under each key. */
    private final @Nullable TrieLevel gate;

    private final Batch children;

    /** The other entered levels. */
    private final Level[] entered;

    private final Level[] followed;
    private final Level[] weighted;
    private final Hoist[] dependents;
    private final int firstBlockKeys;

    /** The hoist of the next variable, if it intersects the same inputs as this one. */
    private final @Nullable Hoist heir;

    // The part of the range that this run covers, as threads share the work.
    private long lowest;
    private long highest;

    // The keys next..last are still to be looked at, if there are more.
    private long next;
    private long last;
    private boolean more;
    private int blockKeys;
    private int position;

    boolean hasSum;
    long sum;
    long blocks;

    Stage(Wiring.Parts parts, long[] binding, Scratch scratch) {
        this.heir = parts.heir;
        this.variable = parts.variable;
        this.candidates = new Candidates(parts.moving, parts.hoist, parts.entered, parts.excluded, scratch);
        this.block = scratch.batch();
        this.memo = parts.memo;
        this.binding = binding;
        this.range = parts.range;
        this.bounds = parts.constraints.stream().filter(Constraint::isBound).toArray(Constraint[]::new);
        this.tests = parts.constraints.stream().filter(each -> !each.isBound()).toArray(Constraint[]::new);
        List<Level> ungated = new ArrayList<>(parts.entered);
        this.gate = parts.wantsOne ? null : takeGate(ungated);
        this.children = scratch.batch();
        this.entered = ungated.toArray(Level[]::new);
        this.followed = parts.followed.toArray(Level[]::new);
        this.weighted = parts.weighted.toArray(Level[]::new);
        this.dependents = parts.dependents.toArray(Hoist[]::new);
        this.firstBlockKeys = parts.wantsOne ? FEW : Driver.FULL_BATCH;
        this.isPlain = parts.entered.isEmpty();
    }

    /** Limits the coming run to the keys in {@code low..high}. */
    void confine(long low, long high) {
        lowest = Math.max(low, range.low());
        highest = Math.min(high, range.high());
    }

    /** Starts over under the present keys of the earlier variables, and returns whether the bounds leave any key. */
    boolean open() {
        next = lowest;
        last = highest;
        more = true;
        for (Constraint bound : bounds) {
            narrow(bound.comparison(), binding[bound.right()]);
        }
        blockKeys = firstBlockKeys;
        block.size = 0;
        position = 0;
        hasSum = false;
        more &= next <= last;
        return more;
    }

    /** Counts the keys of a plain stage that was just opened, or returns {@link Candidates#UNKNOWN}. */
    long count() {
        return tests.length == 0 ? candidates.count(next, last) : Candidates.UNKNOWN;
    }

    boolean hasMoreBlocks() {
        return more;
    }

    void nextBlock() {
        blocks++;
        block.size = 0;
        position = 0;
        long end = candidates.collect(next, last, blockKeys, block);
        if (heir != null && end == Long.MAX_VALUE && block.size > 0 && candidates.isExact) {
            heir.inherit(block, next);
        }
        blockKeys = Math.min(Driver.FULL_BATCH, 4 * blockKeys);
        more = end < last;
        if (more) {
            next = candidates.skip(end + 1);
            more = next <= last;
        }
        for (Constraint test : tests) {
            keepPassing(test);
        }
        if (gate != null) {
            gate.chooseAll(block, children);
        }
    }

    boolean hasCandidate() {
        return position < block.size;
    }

    /** Binds the next candidate, and returns whether every input has it. */
    boolean bindNext() {
        if (gate != null) {
            gate.enter(children.keys[position]);
        }
        long key = block.keys[position++];
        for (Level level : entered) {
            if (!level.choose(key)) {
                return false;
            }
        }
        for (Level level : followed) {
            level.choose(key);
        }
        for (Hoist dependent : dependents) {
            dependent.forget();
        }
        binding[variable] = key;
        return true;
    }

    void skipBlock() {
        position = block.size;
    }

    /** Gives up the keys that are left. */
    void finish() {
        skipBlock();
        more = false;
    }

    /** Returns {@code factor} times the weights that the present key completes. */
    long weigh(long factor, Arithmetic arithmetic) {
        long product = factor;
        for (Level level : weighted) {
            product = arithmetic.multiply(level.weight(), product);
        }
        return product;
    }

    void add(long term, Arithmetic arithmetic) {
        sum = hasSum ? arithmetic.add(sum, term) : term;
        hasSum = true;
    }

    /** Gives up the later part of the keys that are left, for another thread, if there is any to spare. */
    @Nullable
    Share spare(long[] prefix) {
        if (position == 0 || (!more && !hasCandidate())) {
            return null;
        }
        long first = next;
        if (!more) {
            block.size = (position + block.size) >>> 1;
            first = block.keys[block.size];
        }
        Share share = new Share(prefix, first, last);
        last = first - 1;
        more = false;
        return share;
    }

    private static @Nullable TrieLevel takeGate(List<Level> entered) {
        for (int i = 0; i < entered.size(); i++) {
            if (entered.get(i) instanceof TrieLevel level && level.hasNodes()) {
                entered.remove(i);
                return level;
            }
        }
        return null;
    }

    private void narrow(Comparison comparison, long key) {
        if (comparison == Comparison.GREATER) {
            more &= key != Long.MAX_VALUE;
            next = Math.max(next, key + 1);
        } else if (comparison == Comparison.LESS) {
            more &= key != Long.MIN_VALUE;
            last = Math.min(last, key - 1);
        } else {
            next = comparison == Comparison.AT_MOST ? next : Math.max(next, key);
            last = comparison == Comparison.AT_LEAST ? last : Math.min(last, key);
        }
    }

    private void keepPassing(Constraint test) {
        int out = 0;
        for (int i = 0; i < block.size; i++) {
            long key = block.keys[i];
            block.keys[out] = key;
            out += test.holds(key, test.right() == variable ? key : binding[test.right()]) ? 1 : 0;
        }
        block.size = out;
    }
}
