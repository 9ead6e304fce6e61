package io.fairseek.query.group;

import io.fairseek.index.sort.Tuples;
import java.util.Arrays;

/** A slot for each combination that occurs, in the order in which they do, found through an open hash table. */
final class HashedSlots implements Slots {
    private static final long MULTIPLIER = 0x9e3779b97f4a7c15L;
    private static final int FIRST_SLOTS = 64;

    private final int width;

    /** The ids of each slot, and after them those that are being looked up. */
    private long[] combinations;

    /** A slot plus one, or 0 where it is free. At most half of it is taken. */
    private int[] table = new int[2 * FIRST_SLOTS];

    private int end;

    HashedSlots(int width) {
        this.width = width;
        this.combinations = new long[FIRST_SLOTS * width];
    }

    @Override
    public void place(long[][] ids, int size, int cells, int[] places) {
        for (int i = 0; i < size; i++) {
            if (2 * end == table.length) {
                grow();
            }
            for (int position = 0; position < width; position++) {
                combinations[end * width + position] = ids[position][i];
            }
            int slot = find(end);
            end += slot == end ? 1 : 0;
            places[i] = slot * cells;
        }
    }

    @Override
    public int end() {
        return end;
    }

    @Override
    public long id(int slot, int position) {
        return combinations[slot * width + position];
    }

    @Override
    public void clear() {
        Arrays.fill(table, 0);
        end = 0;
    }

    /** Returns the slot with the same ids as {@code wanted}, entering that one if there is no other. */
    private int find(int wanted) {
        long hash = 0;
        for (int position = 0; position < width; position++) {
            hash = (Long.rotateLeft(hash, Integer.SIZE) + id(wanted, position)) * MULTIPLIER;
        }
        int mask = table.length - 1;
        for (int at = (int) (hash >>> Long.numberOfLeadingZeros(mask)); ; at = (at + 1) & mask) {
            int slot = table[at] - 1;
            if (slot < 0) {
                table[at] = wanted + 1;
                return wanted;
            }
            if (Tuples.compare(combinations, slot * width, combinations, wanted * width, width) == 0) {
                return slot;
            }
        }
    }

    private void grow() {
        combinations = Arrays.copyOf(combinations, 2 * combinations.length);
        table = new int[2 * table.length];
        for (int slot = 0; slot < end; slot++) {
            find(slot);
        }
    }
}
