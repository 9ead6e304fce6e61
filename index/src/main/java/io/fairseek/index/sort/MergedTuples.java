package io.fairseek.index.sort;

import java.util.List;

/** Several cursors over tuples, read as one. */
final class MergedTuples extends Tuples {
    private final Merge<Tuples> merge;
    private final boolean distinct;
    private boolean started;

    MergedTuples(int width, List<? extends Tuples> inputs, boolean distinct) {
        super(width);
        this.merge = new Merge<>(inputs);
        this.distinct = distinct;
    }

    @Override
    public boolean next() {
        while (merge.next()) {
            Tuples input = merge.current();
            if (!distinct || !started || input.compareCurrent(this) != 0) {
                copy(input.tuple, 0, tuple, 0, tuple.length);
                started = true;
                return true;
            }
        }
        return false;
    }
}
