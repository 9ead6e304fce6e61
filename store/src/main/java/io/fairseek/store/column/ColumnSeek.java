package io.fairseek.store.column;

import static io.fairseek.store.column.Directory.DESCRIPTOR;
import static io.fairseek.store.column.Directory.END_RANK;
import static io.fairseek.store.column.Directory.ENTRY_BYTES;
import static io.fairseek.store.column.Directory.LAST_KEY;
import static io.fairseek.store.file.Layouts.LONG;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.block.Window;
import io.fairseek.store.file.Pages;
import io.fairseek.store.kernel.BitOperation;
import io.fairseek.store.kernel.SortedKeys;
import java.lang.foreign.MemorySegment;

/**
 * The cursor over a stored column. A seek gallops through the directory and then through one block, in place, and
 * always ends found or done.
 */
public final class ColumnSeek extends BlockSeek {
    /** Listing a run costs as much as copying this many keys, and then each of its keys a fraction of one. */
    private static final int RUN_EFFORT = 4;

    /** With fewer candidates than this in a window, entering its block costs more than testing them. */
    private static final int FEW_CANDIDATES = 8;

    /** Entering a block costs about as much as reading this many directory entries. */
    private static final int MOST_WINDOWS_FOR_A_CANDIDATE = 16;

    private final Pages pages;
    final Block block;

    // The directory entries of this block and of the last one. In a bare column both are zero.
    private long entry;
    private long lastEntry;

    private long keysBeforeBlock;
    private long size;
    private long last;

    /** Makes a cursor over the column that {@link ColumnWriter#finish()} returned {@code reference} for. */
    public ColumnSeek(Pages pages, long reference) {
        this.pages = pages;
        this.block = new Block(pages.memory());
        open(reference);
    }

    private ColumnSeek(ColumnSeek other) {
        pages = other.pages;
        block = new Block(other.block);
        entry = other.entry;
        lastEntry = other.lastEntry;
        keysBeforeBlock = other.keysBeforeBlock;
        size = other.size;
        last = other.last;
        follow(other);
    }

    /** Returns an independent cursor at the same place, reading nothing. */
    public ColumnSeek copy() {
        return new ColumnSeek(this);
    }

    /** Becomes a fresh cursor over another column of the same pages, allocating nothing. */
    public void open(long reference) {
        bound(Long.MIN_VALUE);
        keysBeforeBlock = 0;
        if (Descriptor.encoding(reference) == Descriptor.DIRECTORY) {
            lastEntry = Directory.lastEntry(pages, reference);
            last = pages.getLong(lastEntry + LAST_KEY);
            size = pages.getLong(lastEntry + END_RANK);
            enter(Directory.firstEntry(reference));
            return;
        }
        entry = 0;
        lastEntry = 0;
        if (reference == Descriptor.EMPTY) {
            size = 0;
            last = Long.MIN_VALUE;
            done();
        } else {
            block.enterBare(pages, reference);
            size = block.count;
            last = block.last;
        }
    }

    /** Returns the number of keys in the whole column. */
    public long size() {
        return size;
    }

    /** Returns the largest key of a column that is not empty. */
    public long last() {
        return last;
    }

    /** Returns how many keys of the column lie below the one that is found. Constant time in a ranked column. */
    public long rank() {
        return keysBeforeBlock + block.rank(key());
    }

    /** Returns how many keys of the column lie at or above the one that is found, or 0 if the cursor is done. */
    public long remaining() {
        return isDone() ? 0 : size - rank();
    }

    /** Returns how many keys lie at or above {@code first}, without moving. The cursor has given up none. */
    public long countFrom(long first) {
        if (first <= key() || isDone()) {
            return size;
        }
        ColumnSeek probe = copy();
        probe.seek(first);
        return probe.remaining();
    }

    /** Returns whether the ranges that are left of this column and of {@code other} meet. */
    public boolean overlaps(ColumnSeek other) {
        return !isDone() && !other.isDone() && key() <= other.last && other.key() <= last;
    }

    @Override
    protected void advance(long target) {
        seeks++;
        move(target);
    }

    @Override
    public long estimate() {
        return size;
    }

    @Override
    public long reach(long first, int keys) {
        if (size - keysBeforeBlock <= keys) {
            return Long.MAX_VALUE;
        }
        seek(first);
        if (isDone()) {
            return Long.MAX_VALUE;
        }
        long reach = block.reach(key(), keys);
        if (reach < block.last) {
            return reach;
        }
        long endRank = keysBeforeBlock + Math.max(block.count, block.holdsOffsets() ? block.index + keys : keys);
        if (endRank >= size) {
            return Long.MAX_VALUE;
        }
        long tooFar = Directory.search(pages, entry, lastEntry, END_RANK, endRank + 1);
        return Window.lastOf(pages.getLong(tooFar - ENTRY_BYTES + LAST_KEY));
    }

    @Override
    public int effort(long first) {
        seek(first);
        long end = Window.lastOf(first);
        if (isDone() || key() > end) {
            return 0;
        }
        if (block.holdsOffsets()) {
            return Offsets.countThrough(block, end);
        }
        return block.encoding == Descriptor.RUNS ? block.length * RUN_EFFORT + block.count / RUN_EFFORT : block.count;
    }

    @Override
    protected void collectBlock(long first, long end, Batch out) {
        for (long next = first; catchUp(next) && key() <= end; next = block.last + 1) {
            if (key() > block.last) {
                throw new IllegalStateException("a block holds a key beyond its last");
            }
            block.collect(key(), Math.min(end, block.last), out);
            if (block.last >= end) {
                return;
            }
        }
    }

    @Override
    protected void siftBlock(Batch batch, int from, boolean keep) {
        long[] keys = batch.keys;
        int out = from;
        int next = from;
        while (next < batch.size && keys[next] <= last) {
            if (keys[next] > block.last) {
                enterBlockOf(keys[next]);
            }
            int start = SortedKeys.atLeast(keys, next, batch.size, Math.max(key(), block.floor()));
            if (!keep) {
                out = SortedKeys.moveDown(keys, next, start, out);
            }
            next = SortedKeys.above(keys, start, batch.size, block.last);
            if (start < next) {
                out = block.sift(batch, start, next, out, keep);
            }
            if (next - start < FEW_CANDIDATES && next < batch.size && DenseStretch.startsWith(block)) {
                DenseStretch stretch = stretch(windowsWorthReading(batch, next));
                int end = SortedKeys.above(keys, next, batch.size, stretch.last());
                out = stretch.sift(keys, next, end, out, keep);
                next = end;
            }
        }
        batch.size = keep ? out : SortedKeys.moveDown(keys, next, batch.size, out);
    }

    @Override
    protected void paintBlock(Window window, BitOperation operation) {
        if (catchUp(window.first()) && key() <= window.last()) {
            block.paint(key(), window, operation);
        } else if (operation.clearsGaps()) {
            window.clear();
        }
    }

    /** Returns how many more directory entries the candidates from {@code next} on may span, or 0 if they are too few. */
    private long windowsWorthReading(Batch batch, int next) {
        long spanned = (batch.keys[batch.size - 1] - block.base) >>> Character.SIZE;
        long windows = Math.min(spanned, (lastEntry - entry) / ENTRY_BYTES);
        return windows <= (long) MOST_WINDOWS_FOR_A_CANDIDATE * (batch.size - next) ? windows : 0;
    }

    /** Seeks as part of a block operation, and returns whether a key is found. */
    private boolean catchUp(long target) {
        if (!isFound() || key() < target) {
            move(Math.max(target, key()));
        }
        return isFound();
    }

    private void move(long target) {
        if (target > block.last) {
            if (target > last) {
                done();
                return;
            }
            enterBlockOf(target);
        }
        found(block.ceiling(target));
    }

    private void enterBlockOf(long target) {
        long next = entry + ENTRY_BYTES;
        if (pages.getLong(next + LAST_KEY) >= target) {
            keysBeforeBlock += block.count;
        } else {
            next = entryOf(target);
            keysBeforeBlock = pages.getLong(next - ENTRY_BYTES + END_RANK);
        }
        enter(next);
    }

    /** Every block takes at least one window, which bounds the search, and ends it at once if no window is empty. */
    private long entryOf(long target) {
        long windows = (Window.baseOf(target) - Window.baseOf(block.last)) >>> Character.SIZE;
        long guess = Math.min(lastEntry, entry + windows * ENTRY_BYTES);
        if (pages.getLong(guess + LAST_KEY) < target) {
            return guess + ENTRY_BYTES;
        }
        long before = guess - ENTRY_BYTES;
        return pages.getLong(before + LAST_KEY) < target
                ? guess
                : Directory.search(pages, entry, before, LAST_KEY, target);
    }

    /** Returns the stretch of at most so many more {@code windows} that the cursor's block starts. */
    DenseStretch stretch(long windows) {
        return DenseStretch.from(pages, block, entry, Math.min(windows, (lastEntry - entry) / ENTRY_BYTES));
    }

    /** Gives up the keys through {@code end} without looking for the next. */
    void skipThrough(long end) {
        if (!isDone() && key() <= end) {
            past(end);
        }
    }

    private void enter(long next) {
        entry = next;
        pages.checkShort(next, ENTRY_BYTES);
        MemorySegment memory = block.memory;
        int keys = (int) (memory.get(LONG, next + END_RANK) - keysBeforeBlock);
        block.enter(pages, memory.get(LONG, next + DESCRIPTOR), memory.get(LONG, next + LAST_KEY), keys);
    }
}
