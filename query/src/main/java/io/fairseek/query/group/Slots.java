package io.fairseek.query.group;

/** Gives each combination of ids a slot, which is where a {@link Tally} keeps the state of that group. */
sealed interface Slots permits DenseSlots, HashedSlots {
    /** Puts the slot of each of {@code size} combinations, times {@code cells}, into {@code places}. */
    void place(long[][] ids, int size, int cells, int[] places);

    /** Returns a number that every slot given out so far is below. */
    int end();

    /** Returns the id that the group in {@code slot} has in the field at {@code position}. */
    long id(int slot, int position);

    /** Forgets the slots that were given out. */
    void clear();
}
