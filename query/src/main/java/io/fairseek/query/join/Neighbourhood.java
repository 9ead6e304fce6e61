package io.fairseek.query.join;

import io.fairseek.store.block.Batch;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The dense gear of a join. It counts the bindings of the last few variables where these all take their keys from one
 * node, as the other corners of a clique do from the neighbours of its first. That node is copied into a {@link Stencil},
 * and no variable is bound.
 *
 * <p>It counts exactly what the stages of those variables would. {@link Neighbours} says where it applies.
 */
abstract sealed class Neighbourhood permits PairCount, MatrixCount {
    /** The earlier variables that a variable must be above, and those that it must be below. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Limits(int[] floors, int[] ceilings) {}

    /** The two levels of an atom that joins two of the variables. */
    record Atom(TrieLevel from, TrieLevel to) {}

    /**
     * Where the keys come from.
     *
     * @param depth that of the first variable in the join
     * @param levels those that every variable is in
     * @param limits those that every variable has
     * @param fewestKeys how many keys it takes to have a binding at all
     */
    record Supply(int depth, List<Level> levels, Limits limits, int fewestKeys, Stencil keys, Batch batch) {}

    final int depth;
    final Stencil keys;

    /** The bindings that have been counted under the present keys of the earlier variables. */
    long count;

    /** Whether there are more to count. */
    boolean isBusy;

    private final Level[] levels;
    private final @Nullable TrieLevel lone;
    private final int[] floors;
    private final int[] ceilings;
    private final Atom[] atoms;
    private final int fewestKeys;
    private final int mostKeys;
    private final Meet meet;
    private final Batch batch;

    Neighbourhood(Supply supply, List<Atom> atoms, int mostKeys) {
        this.depth = supply.depth;
        this.keys = supply.keys;
        this.levels = supply.levels.toArray(Level[]::new);
        this.lone = levels.length == 1 && levels[0] instanceof TrieLevel level ? level : null;
        this.floors = supply.limits.floors;
        this.ceilings = supply.limits.ceilings;
        this.atoms = atoms.toArray(Atom[]::new);
        this.fewestKeys = supply.fewestKeys;
        this.mostKeys = mostKeys;
        this.meet = new Meet(levels.length);
        this.batch = supply.batch;
    }

    /** Starts counting under the present keys of the earlier variables, or returns false if the stages would do better. */
    final boolean open(long[] binding) {
        count = 0;
        batch.size = 0;
        long first = Long.MIN_VALUE;
        long last = Long.MAX_VALUE;
        for (int floor : floors) {
            if (binding[floor] == Long.MAX_VALUE) {
                return true;
            }
            first = Math.max(first, binding[floor] + 1);
        }
        for (int ceiling : ceilings) {
            if (binding[ceiling] == Long.MIN_VALUE) {
                return true;
            }
            last = Math.min(last, binding[ceiling] - 1);
        }
        if (first <= last && !collect(first, last)) {
            return false;
        }
        if (batch.size < fewestKeys) {
            return true;
        }
        isBusy = keys.load(batch);
        if (isBusy) {
            start(binding);
        }
        return isBusy;
    }

    /** Starts on the keys that were just loaded. */
    abstract void start(long[] binding);

    /** Counts on for about {@code budget} keys' worth of work, and returns how much it did. */
    abstract int advance(int budget);

    final long seeks() {
        return keys.seeks()
                + Arrays.stream(atoms)
                        .mapToLong(atom -> atom.from.seeks() + atom.to.seeks())
                        .sum();
    }

    private boolean collect(long first, long last) {
        if (lone != null && lone.isShort(mostKeys)) {
            lone.collectShort(first, last, batch);
            return true;
        }
        meet.clear();
        for (Level level : levels) {
            meet.add(level);
        }
        for (Atom atom : atoms) {
            // An atom with far fewer keys should lead, which only the stages let it do.
            if (atom.from.size() < Math.min(meet.fewest(), mostKeys) / Stencil.ADVANTAGE) {
                return false;
            }
        }
        return meet.collect(first, last, mostKeys, batch) == last && batch.size <= mostKeys;
    }
}
