package io.fairseek.query.drive;

import io.fairseek.query.cursor.Intersection;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.column.ColumnSeek;
import io.fairseek.store.column.Overlap;
import java.util.OptionalLong;

/**
 * How many keys a cursor has, or how many it has below {@code rest} if the budget was spent first.
 *
 * @param blocks how many blocks it took
 */
public record Count(long keys, OptionalLong rest, long blocks) {
    private static final Count NONE = new Count(0, OptionalLong.empty(), 0);

    /** Counts the keys from {@code first} on, up to {@code limit}. */
    public static Count of(BlockSeek root, long first, long limit, Budget budget) {
        if (root.isDone()) {
            return NONE;
        }
        if (limit == Long.MAX_VALUE
                && root instanceof Intersection pair
                && pair.size() == 2
                && pair.input(0) instanceof ColumnSeek left
                && pair.input(1) instanceof ColumnSeek right) {
            left.seek(first);
            return left.overlaps(right) ? ofOverlap(left, right, budget) : NONE;
        }
        if (Driver.provesEmpty(root, first)) {
            return NONE;
        }
        try (Driver driver = new Driver(root, first, Driver.batchFor(limit), budget)) {
            return new Count(Math.min(limit, driver.count(limit)), driver.rest(), driver.blocks());
        }
    }

    private static Count ofOverlap(ColumnSeek left, ColumnSeek right, Budget budget) {
        long shared = 0;
        long blocks = 0;
        for (; left.overlaps(right); blocks++) {
            if (budget.isSpentAfter(blocks)) {
                return new Count(shared, OptionalLong.of(Math.max(left.key(), right.key())), blocks);
            }
            shared += Overlap.step(left, right);
        }
        return new Count(shared, OptionalLong.empty(), blocks);
    }
}
