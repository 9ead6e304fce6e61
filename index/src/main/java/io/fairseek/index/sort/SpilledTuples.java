package io.fairseek.index.sort;

import io.fairseek.index.scratch.RunReader;
import io.fairseek.index.scratch.RunWriter;

/** Tuples in a spilled run, where each column is its difference from the tuple before. */
final class SpilledTuples extends Tuples {
    private final RunReader run;

    SpilledTuples(int width, RunReader run) {
        super(width);
        this.run = run;
    }

    static void write(Tuples tuples, RunWriter run) {
        long[] tuple = tuples.tuple;
        long[] previous = new long[tuple.length];
        while (tuples.next()) {
            for (int i = 0; i < tuple.length; i++) {
                run.writeSigned(tuple[i] - previous[i]);
                previous[i] = tuple[i];
            }
        }
    }

    @Override
    public boolean next() {
        if (!run.hasMore()) {
            return false;
        }
        for (int i = 0; i < tuple.length; i++) {
            tuple[i] += run.readSigned();
        }
        return true;
    }
}
