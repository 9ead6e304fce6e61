package io.fairseek.query.rows;

import io.fairseek.index.scratch.TemporarySink;
import io.fairseek.index.sort.Tuples;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes one run after another. A run starts in a reused array, and moves off the heap only if it outgrows that. */
final class RowWriter {
    private final int width;
    private final Space space;
    private long[] buffer;
    private int held;
    private @Nullable TemporarySink sink;
    private long start;

    RowWriter(int width, Space space) {
        this.width = width;
        this.space = space;
        this.buffer = new long[width];
    }

    void add(long[] tuple) {
        if (held == buffer.length) {
            makeRoom();
        }
        Tuples.copy(tuple, 0, buffer, held, width);
        held += width;
    }

    /** Writes all of {@code tuples} as one run. */
    Rows write(Tuples tuples) {
        for (long count = 1; tuples.next(); count++) {
            add(tuples.tuple);
            space.pace(count);
        }
        return finish();
    }

    Rows finish() {
        TemporarySink full = sink;
        if (full == null && held <= space.heapNumbers()) {
            Rows rows = new Rows(width, Arrays.copyOf(buffer, held));
            space.charge((long) held * Long.BYTES);
            held = 0;
            return rows;
        }
        full = drain();
        sink = null;
        return new Rows(width, space.finish(full).memory().asSlice(start), full);
    }

    private void makeRoom() {
        if (2 * held <= space.heapNumbers()) {
            buffer = Arrays.copyOf(buffer, 2 * held);
        } else {
            drain();
        }
    }

    private TemporarySink drain() {
        TemporarySink target = sink;
        if (target == null) {
            target = space.newSink();
            start = target.position();
            sink = target;
        }
        for (int i = 0; i < held; i++) {
            target.writeLong(buffer[i]);
        }
        held = 0;
        return target;
    }
}
