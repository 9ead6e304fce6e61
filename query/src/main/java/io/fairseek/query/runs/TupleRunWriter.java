package io.fairseek.query.runs;

import io.fairseek.index.scratch.TemporarySink;
import io.fairseek.index.sort.Tuples;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes one run after another. A run starts in a reused array, and moves off the heap only if it outgrows that. */
final class TupleRunWriter {
    private final int width;
    private final Space space;
    private long[] buffer;
    private int held;
    private @Nullable TemporarySink sink;
    private long start;
    private long expected;

    TupleRunWriter(int width, Space space) {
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

    /** Adds the rows {@code from..to} of {@code rows}. */
    void add(TupleRun rows, long from, long to) {
        for (long index = from * width; index < to * width; ) {
            if (held == buffer.length) {
                makeRoom();
            }
            int count = (int) Math.min(buffer.length - held, to * width - index);
            rows.copy(index, buffer, held, count);
            held += count;
            index += count;
        }
    }

    /** Says that the coming run will have about this many rows, so that its memory need not grow step by step. */
    void expect(long rows) {
        expected = rows * width * Long.BYTES;
    }

    /** Writes all of {@code tuples} as one run. */
    TupleRun write(Tuples tuples) {
        while (tuples.next()) {
            add(tuples.tuple);
        }
        return finish();
    }

    TupleRun finish() {
        TupleRun rows;
        if (sink == null && held <= space.heapNumbers()) {
            rows = held == 0 ? TupleRun.EMPTY : new TupleRun(width, Arrays.copyOf(buffer, held));
            space.charge((long) held * Long.BYTES);
        } else {
            TemporarySink full = drain();
            rows = new TupleRun(width, space.finish(full).memory().asSlice(start), full);
        }
        held = 0;
        expected = 0;
        sink = null;
        return rows;
    }

    private void makeRoom() {
        if (2 * held <= space.heapNumbers()) {
            buffer = Arrays.copyOf(buffer, 2 * held);
        } else {
            drain();
        }
    }

    private TemporarySink drain() {
        space.budget().check();
        TemporarySink target = sink;
        if (target == null) {
            target = space.newSink();
            start = target.position();
            target.reserve(start + expected);
            sink = target;
        }
        target.writeLongs(buffer, held);
        held = 0;
        return target;
    }
}
