package io.fairseek.store;

/**
 * A forward cursor over a set of {@code long} keys in signed order, which may answer a seek with only a lower bound.
 *
 * <p>An ordinary iterator must come back with a match, however long that takes. This one does a bounded amount of work
 * and reports how far it got, so that its neighbours in a query can use what it learned. The idea is from Michael
 * Arntzenius, <i>Fair intersection of seekable iterators</i> (miniKanren 2025).
 *
 * <p>Every cursor obeys five laws:
 *
 * <ol>
 *   <li><b>Sound.</b> A seek skips no member at or above its target.
 *   <li><b>Monotone and idempotent.</b> The bound never falls. Seeking backwards, to the current key or after
 *       {@code DONE} is legal, and keeps a found key found.
 *   <li><b>Bounded.</b> One seek makes at most one seek on each leaf below it, and a leaf seek costs O(log distance).
 *   <li><b>Progress.</b> Seeking a cursor to its own bound reaches {@code FOUND} or a larger bound within as many calls
 *       as the tree is deep.
 *   <li><b>No reserved key.</b> Every 64-bit value can be a member. Seeking past the largest gives {@code DONE}.
 * </ol>
 *
 * <p>This class keeps the second and the fifth, so a cursor of your own is one method:
 *
 * {@snippet :
 * final class Evens extends Seek {
 *     protected void advance(long target) {
 *         if (target % 2 == 0) found(target); else past(target);
 *     }
 * }
 * }
 *
 * <p>A new cursor stands at the bound {@link Long#MIN_VALUE}. A cursor is used by one thread at a time.
 */
public abstract class Seek {
    /** What a cursor knows about its {@link #key()}. */
    public enum Position {
        /** The key is a member. */
        FOUND,
        /** No member below the key is left. The key itself is undecided. */
        BOUND,
        /** No member is left. */
        DONE
    }

    // A byte, not a Position: storing a reference costs a garbage collector's barrier on every seek.
    private static final byte AT_BOUND = 0;
    private static final byte AT_MEMBER = 1;
    private static final byte AT_END = 2;

    private long key = Long.MIN_VALUE;
    private byte state = AT_BOUND;

    /** Makes a cursor that stands at the lowest bound. */
    protected Seek() {}

    /** Returns the bound: no member below it is left. It is {@link Long#MAX_VALUE} once the cursor is done. */
    public final long key() {
        return key;
    }

    /** Returns what is known about {@link #key()}. */
    public final Position position() {
        return isFound() ? Position.FOUND : isDone() ? Position.DONE : Position.BOUND;
    }

    /** Returns whether {@link #key()} is known to be a member. */
    public final boolean isFound() {
        return state == AT_MEMBER;
    }

    /** Returns whether no member is left. */
    public final boolean isDone() {
        return state == AT_END;
    }

    /** Gives up the members below {@code target} and takes one bounded step toward the first that is left. */
    public final void seek(long target) {
        if (state == AT_BOUND || (state == AT_MEMBER && target > key)) {
            advance(Math.max(target, key));
        }
    }

    /** Gives up the members up to and including {@code target}, and takes one bounded step. */
    public final void seekPast(long target) {
        if (target == Long.MAX_VALUE) {
            done();
        } else {
            seek(target + 1);
        }
    }

    /**
     * Takes one bounded step, and reports it through {@link #found}, {@link #bound}, {@link #past} or {@link #done}.
     *
     * @param target at least {@link #key()}, and above it if that is found; the cursor is not done
     */
    protected abstract void advance(long target);

    /** Reports that {@code member} is the first member at or above the target. */
    protected final void found(long member) {
        key = member;
        state = AT_MEMBER;
    }

    /** Reports that no member lies from the target up to {@code bound}, which is itself undecided. */
    protected final void bound(long bound) {
        key = bound;
        state = AT_BOUND;
    }

    /** Reports that no member lies from the target up to and including {@code last}. */
    protected final void past(long last) {
        if (last == Long.MAX_VALUE) {
            done();
        } else {
            bound(last + 1);
        }
    }

    /** Reports that no member lies at or above the target. */
    protected final void done() {
        key = Long.MAX_VALUE;
        state = AT_END;
    }
}
