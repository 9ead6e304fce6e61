package io.fairseek.query.join;

import io.fairseek.query.cursor.Intersection;
import io.fairseek.store.block.Batch;
import io.fairseek.store.block.BlockSeek;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Gathers cursors into an {@link Intersection} that is used again and again, with the smallest of them leading. */
final class Meet {
    private final BlockSeek[] cursors;

    // One intersection for each number of inputs that has occurred, and the array that it reads them from.
    private final @Nullable Intersection[] intersections;
    private final BlockSeek[][] inputs;
    private int count;
    private int smallest;
    private long fewest = Long.MAX_VALUE;

    Meet(int most) {
        this.cursors = new BlockSeek[most];
        this.intersections = new Intersection[most + 1];
        this.inputs = new BlockSeek[most + 1][];
    }

    void clear() {
        count = 0;
        smallest = 0;
        fewest = Long.MAX_VALUE;
    }

    void add(Level level) {
        BlockSeek cursor = level.open();
        long estimate = cursor.estimate();
        add(cursor, estimate == Long.MAX_VALUE ? level.size() : estimate);
    }

    void add(BlockSeek cursor, long size) {
        if (size < fewest) {
            fewest = size;
            smallest = count;
        }
        cursors[count++] = cursor;
    }

    /** Returns the size of the smallest input, or {@link Long#MAX_VALUE} if there is none. */
    long fewest() {
        return fewest;
    }

    /** Appends a block of about {@code keys} candidates from {@code first..last}, and returns its last key. */
    long collect(long first, long last, int keys, Batch out) {
        BlockSeek meet = count == 1 ? cursors[0] : intersection();
        meet.seek(first);
        if (meet.isDone() || meet.key() > last) {
            return last;
        }
        long start = meet.key();
        long end = Math.min(last, meet.reach(start, keys));
        meet.collect(start, end, out);
        return end;
    }

    private Intersection intersection() {
        Intersection intersection = intersections[count];
        if (intersection == null) {
            inputs[count] = Arrays.copyOf(cursors, count);
            intersection = new Intersection(inputs[count]);
            intersections[count] = intersection;
        }
        BlockSeek[] ordered = inputs[count];
        for (int i = 0; i < count; i++) {
            ordered[i] = cursors[i == 0 ? smallest : i == smallest ? 0 : i];
        }
        intersection.reopen();
        return intersection;
    }
}
