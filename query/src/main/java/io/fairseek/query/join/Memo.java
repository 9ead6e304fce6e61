package io.fairseek.query.join;

/**
 * Remembers the sum over the last variables of a join, where it depends on one key only. That pushes the sum inside
 * the join: counting walks of any length then reads each edge once for each step. A newer key evicts an older one.
 */
final class Memo {
    private static final int SLOT_BYTES = 24;
    private static final int FIRST_BITS = 4;
    private static final int MOST_BITS = 24;
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    // A slot is three numbers. Its state is the generation that wrote it, negated if there was nothing to add up.
    private static final int KEY = 0;
    private static final int SUM = 1;
    private static final int STATE = 2;

    private final int context;
    private final int mostBits;
    private int bits = FIRST_BITS;
    private long[] slots = new long[3 << FIRST_BITS];
    private long generation = 1;
    private int stored;
    private int hit;

    /** Makes a memo on the variable {@code context}, or on none if that is negative. */
    Memo(int context, long bytes) {
        this.context = context;
        this.mostBits =
                Math.clamp(Long.SIZE - 1L - Long.numberOfLeadingZeros(bytes / SLOT_BYTES), FIRST_BITS, MOST_BITS);
    }

    void clear() {
        generation++;
        stored = 0;
    }

    /** Returns whether the sum under {@code binding} is known, as {@link #hasSum} and {@link #sum} then tell it. */
    boolean find(long[] binding) {
        long key = keyOf(binding);
        hit = slotOf(key);
        return slots[hit + KEY] == key && Math.abs(slots[hit + STATE]) == generation;
    }

    boolean hasSum() {
        return slots[hit + STATE] > 0;
    }

    long sum() {
        return slots[hit + SUM];
    }

    void store(long[] binding, boolean hasSum, long sum) {
        if (++stored > 1 << (bits - 2) && bits < mostBits) {
            grow();
        }
        put(keyOf(binding), sum, hasSum ? generation : -generation);
    }

    private void grow() {
        long[] old = slots;
        slots = new long[3 << ++bits];
        for (int slot = 0; slot < old.length; slot += 3) {
            if (Math.abs(old[slot + STATE]) == generation) {
                put(old[slot + KEY], old[slot + SUM], old[slot + STATE]);
            }
        }
    }

    private void put(long key, long sum, long state) {
        int slot = slotOf(key);
        slots[slot + KEY] = key;
        slots[slot + SUM] = sum;
        slots[slot + STATE] = state;
    }

    private long keyOf(long[] binding) {
        return context < 0 ? 0 : binding[context];
    }

    private int slotOf(long key) {
        return 3 * (int) ((key * SCATTER) >>> -bits);
    }
}
