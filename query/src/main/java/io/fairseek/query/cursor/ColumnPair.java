package io.fairseek.query.cursor;

import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.column.ColumnSeek;
import io.fairseek.store.kernel.BitOperation;
import org.jspecify.annotations.Nullable;

/** Two stored columns under one operator, whose count follows from their sizes and their overlap. */
public record ColumnPair(ColumnSeek left, BitOperation operation, ColumnSeek right) {
    /** Returns the pair that {@code cursor} combines, if it is nothing more than that. */
    public static @Nullable ColumnPair of(BlockSeek cursor) {
        if (cursor instanceof Intersection intersection && intersection.inputs.length == 2) {
            return of(intersection.inputs[0], BitOperation.AND, intersection.inputs[1]);
        }
        if (cursor instanceof Union union && union.inputs.length == 2) {
            return of(union.inputs[0], BitOperation.OR, union.inputs[1]);
        }
        if (cursor instanceof Chain chain && chain.inputs.length == 2) {
            return of(chain.inputs[0], chain.operations[1], chain.inputs[1]);
        }
        if (cursor instanceof Difference difference) {
            return of(difference.left, BitOperation.AND_NOT, difference.right);
        }
        return null;
    }

    private static @Nullable ColumnPair of(BlockSeek left, BitOperation operation, BlockSeek right) {
        return left instanceof ColumnSeek a && right instanceof ColumnSeek b ? new ColumnPair(a, operation, b) : null;
    }

    /** Returns the size of the result, given those of the two sides and of their intersection. */
    public long count(long leftKeys, long rightKeys, long shared) {
        return switch (operation) {
            case COPY -> rightKeys;
            case AND -> shared;
            case OR -> leftKeys + rightKeys - shared;
            case XOR -> leftKeys + rightKeys - 2 * shared;
            case AND_NOT -> leftKeys - shared;
        };
    }
}
