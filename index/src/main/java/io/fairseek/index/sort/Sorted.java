package io.fairseek.index.sort;

/** A cursor over items in ascending order, which starts before the first. It is what a {@link Merge} takes. */
public interface Sorted<T extends Sorted<T>> {
    /** Moves to the next item, and returns whether there is one. After {@code false} it is not called again. */
    boolean next();

    /** Returns a number that never falls as items rise, and so settles most comparisons. */
    long lead();

    /** Compares the current item with that of {@code other}, which has the same lead. */
    int compareCurrent(T other);
}
