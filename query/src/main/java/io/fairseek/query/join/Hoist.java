package io.fairseek.query.join;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.Scratch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The inputs of a variable that do not depend on the variable just before it. They are intersected once, into a
 * {@link Stencil}, as soon as the work done without one would have paid a fair part of that. So the copy never costs
 * more than a constant times what leading with the smallest input does, and a hub stays linear.
 */
final class Hoist {
    /** The copy is made once the work without it reaches its size divided by this. */
    private static final int PATIENCE = 4;

    /** Aiming a cursor costs about as much as copying this many keys. */
    private static final int OPENING = 16;

    final Level[] levels;
    private final Stencil stencil = new Stencil();
    private final Meet meet;

    /** The first key that the stencil speaks for, if it is loaded. */
    private long from;

    private boolean loaded;
    private boolean unfit;
    private long spent;
    private long price = -1;

    Hoist(List<Level> levels) {
        this.levels = levels.toArray(Level[]::new);
        this.meet = new Meet(levels.size());
    }

    /** Notes that a variable on which the inputs depend has moved. */
    void forget() {
        loaded = false;
        unfit = false;
        spent = 0;
        price = -1;
    }

    /** Notes that about {@code keys} were read without the stencil. */
    void spend(long keys) {
        spent += keys;
    }

    /** Returns the stencil for the keys from {@code first} on, if it is there or now worth making. */
    @Nullable
    Stencil stencil(long first, Scratch scratch) {
        if (loaded && first >= from) {
            return stencil;
        }
        return unfit ? null : load(first, scratch);
    }

    /** Takes the intersection of the inputs from {@code first} on, which the variable before has worked out anyway. */
    void inherit(Batch keys, long first) {
        from = first;
        loaded = stencil.load(keys);
    }

    long seeks() {
        return stencil.seeks();
    }

    private @Nullable Stencil load(long first, Scratch scratch) {
        spent += OPENING;
        if (price > PATIENCE * spent) {
            return null;
        }
        meet.clear();
        for (Level level : levels) {
            meet.add(level);
        }
        price = meet.fewest();
        unfit = price > Stencil.MOST_KEYS;
        if (unfit || price > PATIENCE * spent) {
            return null;
        }
        // A lower bound that has fallen once may fall again, so the second copy takes everything.
        from = loaded ? Long.MIN_VALUE : first;
        try (Batch batch = scratch.batch()) {
            for (long next = from, end = 0; end != Long.MAX_VALUE; next = end + 1) {
                end = meet.collect(next, Long.MAX_VALUE, Stencil.MOST_KEYS, batch);
            }
            loaded = stencil.load(batch);
        }
        unfit = !loaded;
        return loaded ? stencil : null;
    }
}
