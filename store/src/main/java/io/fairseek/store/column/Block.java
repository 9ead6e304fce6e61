package io.fairseek.store.column;

import static io.fairseek.store.column.Descriptor.BITMAP;
import static io.fairseek.store.column.Descriptor.RUNS;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.Window;
import io.fairseek.store.file.Pages;
import io.fairseek.store.kernel.BitOperation;
import io.fairseek.store.kernel.SortedKeys;
import java.lang.foreign.MemorySegment;

/**
 * The block that a cursor is in, and its place there.
 *
 * <p>One reusable object serves every encoding and switches to {@link Offsets}, {@link Runs} or {@link Bitmap}: a
 * class for each would cost an allocation for each block and a virtual call for each seek. Below, {@code key} is always
 * the member that {@link #ceiling} last returned.
 */
final class Block {
    final MemorySegment memory;

    int encoding;
    boolean ranked;

    /** The byte offset of the first element, and the number of offsets, runs or words. */
    long at;

    int length;

    long base;
    long last;

    /** The number of keys. */
    int count;

    /** The offset or run that holds the cursor's key. It only grows. A bitmap needs none. */
    int index;

    /** Whether many candidates have been passing the screen of {@link Offsets#sift}, so that it is not worth making. */
    boolean isScreenUseless;

    Block(MemorySegment memory) {
        this.memory = memory;
    }

    Block(Block other) {
        memory = other.memory;
        encoding = other.encoding;
        ranked = other.ranked;
        at = other.at;
        length = other.length;
        base = other.base;
        last = other.last;
        count = other.count;
        index = other.index;
    }

    /** Checks the only block of a bare column, and stands at its start. */
    void enterBare(Pages pages, long descriptor) {
        enter(pages, descriptor, 0, Descriptor.length(descriptor));
        last = Offsets.keyAt(this, length - 1);
    }

    /** Checks a block that a directory describes, and stands at its start. */
    void enter(Pages pages, long descriptor, long lastKey, int keys) {
        encoding = Descriptor.encoding(descriptor);
        ranked = Descriptor.isRanked(descriptor);
        at = Descriptor.offset(descriptor);
        length = Descriptor.length(descriptor);
        base = Descriptor.base(encoding, length, lastKey);
        last = lastKey;
        count = keys;
        index = 0;
        pages.check(at, Descriptor.bytes(encoding, length, ranked));
    }

    /** Returns the lowest key that the encoding could express. */
    long floor() {
        return encoding == Descriptor.OFFSETS_64 ? Long.MIN_VALUE : base;
    }

    boolean holdsOffsets() {
        return encoding < RUNS;
    }

    /** Moves to the first member at or above {@code target}, which is at most {@link #last}, and returns it. */
    long ceiling(long target) {
        if (holdsOffsets()) {
            return Offsets.ceiling(this, target);
        }
        return encoding == RUNS ? Runs.ceiling(this, target) : Bitmap.ceiling(this, target);
    }

    /** Returns how many of the block's members lie below {@code key}. */
    int rank(long key) {
        if (holdsOffsets()) {
            return index;
        }
        return encoding == RUNS ? Runs.rank(this, key) : Bitmap.rank(this, key);
    }

    /** Returns the end of a range from {@code key} with about {@code keys} members, or {@link #last} if it is nearer. */
    long reach(long key, int keys) {
        if (holdsOffsets()) {
            return keys >= length - index ? last : Offsets.keyAt(this, index + keys - 1);
        }
        if (keys >= count) {
            return last;
        }
        return encoding == RUNS ? Runs.reach(this, key, keys) : Bitmap.reach(this, key, keys);
    }

    /** Appends the members in {@code key..end}, where {@code key <= end <= last}. */
    void collect(long key, long end, Batch out) {
        switch (encoding) {
            case RUNS -> Runs.collect(this, key, end, out);
            case BITMAP -> Bitmap.collect(this, key, end, out);
            default -> Offsets.collect(this, end, out);
        }
    }

    /** Applies the members from {@code key}, which is in the window, to the window's end. */
    void paint(long key, Window window, BitOperation operation) {
        switch (encoding) {
            case RUNS -> Runs.paint(this, key, window, operation);
            case BITMAP -> Bitmap.paint(this, key, window, operation);
            default -> Offsets.paint(this, window, operation);
        }
    }

    /**
     * Copies down to {@code keys[out]} the members among {@code keys[from..to)}, or if not {@code keep}, the others.
     * They all lie in {@code floor()..last}, and none has been given up. Returns the end of what it copied.
     */
    int sift(Batch batch, int from, int to, int out, boolean keep) {
        long[] keys = batch.keys;
        if (encoding == BITMAP) {
            return Bitmap.sift(this, keys, from, to, out, keep);
        }
        if (holdsOffsets() && Offsets.suitsProbing(to - from, length - index)) {
            return Offsets.sift(this, batch, from, to, out, keep);
        }
        for (int next = from; next < to; ) {
            long member = ceiling(keys[next]);
            int hits = SortedKeys.atLeast(keys, next, to, member);
            int end = SortedKeys.above(keys, hits, to, encoding == RUNS ? Runs.lastOfRun(this) : member);
            out = keep ? SortedKeys.moveDown(keys, hits, end, out) : SortedKeys.moveDown(keys, next, hits, out);
            next = end;
        }
        return out;
    }
}
