package io.fairseek.index.commit;

import java.util.concurrent.atomic.AtomicIntegerArray;

/** A count of holders that starts at one and stays at zero once it gets there. It has a cache line to itself. */
final class Holders {
    /** The count lies in the middle of an array, with this many unused numbers on each side. */
    private static final int MIDDLE = 16;

    private final AtomicIntegerArray padded = new AtomicIntegerArray(2 * MIDDLE + 1);

    Holders() {
        padded.setPlain(MIDDLE, 1);
    }

    /** Adds a holder, unless the last has already let go. */
    boolean tryAdd() {
        for (int count = padded.get(MIDDLE); count > 0; count = padded.get(MIDDLE)) {
            if (padded.compareAndSet(MIDDLE, count, count + 1)) {
                return true;
            }
        }
        return false;
    }

    /** Takes a holder away, and says whether that was the last. */
    boolean remove() {
        return padded.decrementAndGet(MIDDLE) == 0;
    }
}
