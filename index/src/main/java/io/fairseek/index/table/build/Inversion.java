package io.fairseek.index.table.build;

import io.fairseek.index.scratch.Workspace;

/** The pairs of a field in the two orders that it is stored in. Repeated pairs stay in both. */
sealed interface Inversion extends AutoCloseable permits CountedInversion, SortedInversion {
    /** Orders the pairs of a layer of so many {@code keys} by number, in the cheapest way that they allow. */
    static Inversion of(FieldSource source, long keys, Workspace workspace) {
        return CountedInversion.suits(source)
                ? new CountedInversion(source, keys, workspace)
                : new SortedInversion(source, workspace);
    }

    /** Returns the pairs by number and then by rank. It is called once, and read to its end. */
    Pairs byValue();

    /** After that, returns a new cursor over the pairs by rank, with codes in the place of numbers. */
    Pairs byRank();

    /** Returns what {@link #byRank} does, for a caller that reads only the ranks. */
    default Pairs ranks() {
        return byRank();
    }

    @Override
    void close();
}
