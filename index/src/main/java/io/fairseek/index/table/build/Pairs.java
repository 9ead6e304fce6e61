package io.fairseek.index.table.build;

/** A cursor over the values of one field, each with the rank or the row that has it, a batch at a time. */
abstract class Pairs {
    static final int BATCH = 1024;

    final long[] ranks;
    final long[] values;

    /** Makes a cursor over no more than {@code most} pairs, so that a tiny field needs only tiny arrays. */
    Pairs(long most) {
        ranks = new long[Math.clamp(most, 1, BATCH)];
        values = new long[ranks.length];
    }

    /** Makes a cursor that changes the batches of {@code source} in place. */
    Pairs(Pairs source) {
        ranks = source.ranks;
        values = source.values;
    }

    /** Fills the arrays with the next batch, and returns its size, which is 0 only at the end. */
    abstract int next();
}
