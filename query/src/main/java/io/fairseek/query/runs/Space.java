package io.fairseek.query.runs;

import io.fairseek.index.relation.Trie;
import io.fairseek.index.relation.TrieWriter;
import io.fairseek.index.scratch.TemporarySink;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.index.sort.Tuples;
import io.fairseek.query.drive.Budget;
import io.fairseek.query.drive.Driver;
import io.fairseek.store.file.Pages;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The memory of one run of a program. Half is for tuples that are kept, which go to temporary files once that is used
 * up, and half for sorting and remembering. Closing frees all that was kept. Safe to share between threads.
 */
public final class Space implements AutoCloseable {
    /**
     * Large runs lie in chunks of 256 KiB, which pass from one run to the next. Fresh memory costs a page fault for every
     * 4 KiB, which can take as long as deriving what goes there.
     */
    static final int CHUNK_SHIFT = 15;

    static final int CHUNK_NUMBERS = 1 << CHUNK_SHIFT;
    static final int CHUNK_BYTES = CHUNK_NUMBERS * Long.BYTES;

    /** A run of up to this many numbers is an array, since making and closing native memory would cost far more. */
    private static final int MOST_ON_HEAP = 1 << 15;

    /** Even with no memory left, a run this small is not worth a file. */
    private static final int ALWAYS_ON_HEAP = 1 << 9;

    private final Workspace workspace;
    private final Budget budget;
    private final Map<TemporarySink, Long> charges = new HashMap<>();
    private final AtomicLong free;
    private final Deque<MemorySegment> spareChunks = new ArrayDeque<>();
    private @Nullable Arena chunks;

    public Space(Workspace workspace, Budget budget) {
        this.workspace = workspace;
        this.budget = budget;
        this.free = new AtomicLong(workspace.memory() / 2);
    }

    public Budget budget() {
        return budget;
    }

    /** Returns the bytes that each of {@code users} may take on the heap at the same time. */
    public long share(long users) {
        return Math.min(workspace.memory(), Runtime.getRuntime().maxMemory() / 2) / 2 / users;
    }

    /** Writes {@code tuples} as a trie that lasts until this is closed. */
    public Trie trie(Tuples tuples, int arity, boolean weighted) {
        TemporarySink sink = newSink();
        long reference;
        try (TrieWriter writer = new TrieWriter(sink, arity, weighted)) {
            for (long count = 1; tuples.next(); count++) {
                writer.add(tuples.tuple);
                pace(count);
            }
            reference = writer.finish();
        }
        return new Trie(finish(sink), reference);
    }

    /** Writes {@code tuples} as a run that lasts until this is closed. */
    public TupleRun rows(Tuples tuples) {
        return new TupleRunWriter(tuples.tuple.length, this).write(tuples);
    }

    /** Checks the budget now and then, in a loop that has made {@code turns}. */
    public void pace(long turns) {
        if (turns % Driver.FULL_BATCH == 0) {
            budget.check();
        }
    }

    @Override
    public synchronized void close() {
        List.copyOf(charges.keySet()).forEach(this::release);
        if (chunks != null) {
            chunks.close();
            chunks = null;
        }
    }

    Workspace workspace(long bytes) {
        return workspace.withMemory(bytes);
    }

    /** Returns how many numbers a new run may keep on the heap. */
    int heapNumbers() {
        return Math.clamp(Math.min(free.get(), share(1)) / Long.BYTES / 16, ALWAYS_ON_HEAP, MOST_ON_HEAP);
    }

    void charge(long bytes) {
        free.addAndGet(-bytes);
    }

    /** Lends a chunk with arbitrary contents, or returns null if memory is short. A spare chunk stays charged for. */
    synchronized @Nullable MemorySegment borrow() {
        if (!spareChunks.isEmpty() || free.get() < 2 * CHUNK_BYTES) {
            return spareChunks.pollLast();
        }
        chunks = chunks == null ? Arena.ofShared() : chunks;
        charge(CHUNK_BYTES);
        return chunks.allocate(CHUNK_BYTES, Long.BYTES);
    }

    synchronized void giveBack(MemorySegment chunk) {
        spareChunks.add(chunk);
    }

    /** A sink doubles as it grows, and holds both copies for a moment, so it gets half of what is free. */
    synchronized TemporarySink newSink() {
        TemporarySink sink = new TemporarySink(workspace(Math.max(0, free.get() / 2)));
        charges.put(sink, 0L);
        return sink;
    }

    synchronized Pages finish(TemporarySink sink) {
        Pages pages = sink.finish();
        charges.put(sink, sink.memoryBytes());
        charge(sink.memoryBytes());
        return pages;
    }

    synchronized void release(TemporarySink sink) {
        Long bytes = charges.remove(sink);
        if (bytes != null) {
            charge(-bytes);
            sink.close();
        }
    }
}
