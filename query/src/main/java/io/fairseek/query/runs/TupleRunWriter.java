package io.fairseek.query.runs;

import io.fairseek.index.scratch.TemporarySink;
import io.fairseek.index.sort.Tuples;
import io.fairseek.store.file.Layouts;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes one run after another. A run starts in a reused array. If it outgrows that it moves into chunks, and once the
 * space has no more of those, goes on in a temporary file.
 */
final class TupleRunWriter {
    private final int width;
    private final Space space;
    private final List<MemorySegment> chunks = new ArrayList<>();
    private long[] buffer;
    private int held;
    private long drained;
    private @Nullable TemporarySink file;
    private long start;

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

    /** Writes all of {@code tuples} as one run. */
    TupleRun write(Tuples tuples) {
        while (tuples.next()) {
            add(tuples.tuple);
        }
        return finish();
    }

    TupleRun finish() {
        TupleRun rows;
        if (drained == 0 && held <= space.heapNumbers()) {
            rows = held == 0 ? TupleRun.EMPTY : new TupleRun(width, Arrays.copyOf(buffer, held));
            space.charge((long) held * Long.BYTES);
        } else {
            drain();
            int borrowed = chunks.size();
            if (file != null) {
                addChunks(space.finish(file).memory().asSlice(start));
            }
            rows = new TupleRun(width, drained / width, chunks.toArray(MemorySegment[]::new), borrowed, file);
        }
        chunks.clear();
        held = 0;
        drained = 0;
        file = null;
        return rows;
    }

    private void makeRoom() {
        if (2 * held <= space.heapNumbers()) {
            buffer = Arrays.copyOf(buffer, 2 * held);
        } else {
            drain();
        }
    }

    private void drain() {
        space.budget().check();
        int done = 0;
        while (done < held && file == null) {
            int place = (int) drained & (Space.CHUNK_NUMBERS - 1);
            if (place > 0 || addChunk()) {
                int count = Math.min(held - done, Space.CHUNK_NUMBERS - place);
                MemorySegment.copy(buffer, done, chunks.getLast(), Layouts.LONG, (long) place * Long.BYTES, count);
                done += count;
                drained += count;
            }
        }
        if (file != null) {
            file.writeLongs(buffer, done, held);
            drained += held - done;
        }
        held = 0;
    }

    /** Borrows another chunk, or if there is none, opens the file and returns false. */
    private boolean addChunk() {
        MemorySegment chunk = space.borrow();
        if (chunk != null) {
            return chunks.add(chunk);
        }
        file = space.newSink();
        start = file.position();
        return false;
    }

    private void addChunks(MemorySegment memory) {
        for (long at = 0; at < memory.byteSize(); at += Space.CHUNK_BYTES) {
            chunks.add(memory.asSlice(at));
        }
    }
}
