package io.fairseek.query.drive;

import io.fairseek.query.cursor.ColumnPair;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.block.Scratch;
import io.fairseek.store.column.ColumnSeek;
import io.fairseek.store.column.Overlap;
import java.util.OptionalLong;

/**
 * How many keys a cursor has, or how many it has below {@code rest} if the budget was spent first.
 *
 * @param blocks how many blocks it took
 */
public record Count(long keys, OptionalLong rest, long blocks) {
    /** Counts the keys from {@code first} on, up to {@code limit}, reading as few of them as it can. */
    public static Count of(BlockSeek root, long first, long limit, Budget budget) {
        if (root instanceof ColumnSeek column) {
            column.seek(first);
            return new Count(Math.min(limit, column.remaining()), OptionalLong.empty(), 0);
        }
        ColumnPair pair = limit == Long.MAX_VALUE ? ColumnPair.of(root) : null;
        if (pair != null) {
            return ofPair(pair, first, budget);
        }
        try (Driver driver = new Driver(root, first, Driver.batchFor(limit), budget)) {
            return new Count(Math.min(limit, driver.count(limit)), driver.rest(), driver.blocks());
        }
    }

    private static Count ofPair(ColumnPair pair, long first, Budget budget) {
        ColumnSeek left = pair.left();
        ColumnSeek right = pair.right();
        left.seek(first);
        right.seek(first);
        long leftKeys = left.remaining();
        long rightKeys = right.remaining();
        long shared = 0;
        long blocks = 0;
        try (Scratch scratch = Scratch.acquire()) {
            for (; left.overlaps(right); blocks++) {
                if (budget.isSpent()) {
                    long rest = Math.max(left.key(), right.key());
                    left.seek(rest);
                    right.seek(rest);
                    long keys = pair.count(leftKeys - left.remaining(), rightKeys - right.remaining(), shared);
                    return new Count(keys, OptionalLong.of(rest), blocks);
                }
                shared += Overlap.step(left, right, scratch);
            }
        }
        return new Count(pair.count(leftKeys, rightKeys, shared), OptionalLong.empty(), blocks);
    }
}
