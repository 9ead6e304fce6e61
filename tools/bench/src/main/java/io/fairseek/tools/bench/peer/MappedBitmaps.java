package io.fairseek.tools.bench.peer;

import io.fairseek.tools.bench.peer.Tree.Operator;
import java.util.Arrays;
import org.roaringbitmap.buffer.BufferFastAggregation;
import org.roaringbitmap.buffer.ImmutableRoaringBitmap;
import org.roaringbitmap.buffer.MutableRoaringBitmap;

/** Roaring's calls for mapped bitmaps. For one thread. */
final class MappedBitmaps implements Bitmaps<ImmutableRoaringBitmap> {
    private final long[] buffer = new long[1024];

    @Override
    public ImmutableRoaringBitmap[] newArray(int length) {
        return new ImmutableRoaringBitmap[length];
    }

    @Override
    public ImmutableRoaringBitmap range(long from, long to) {
        return MutableRoaringBitmap.bitmapOfRange(from, to);
    }

    @Override
    public ImmutableRoaringBitmap copy(ImmutableRoaringBitmap bitmap) {
        return bitmap.toMutableRoaringBitmap();
    }

    @Override
    public ImmutableRoaringBitmap combine(
            Operator operator, ImmutableRoaringBitmap left, ImmutableRoaringBitmap right) {
        return switch (operator) {
            case AND -> ImmutableRoaringBitmap.and(left, right);
            case OR -> ImmutableRoaringBitmap.or(left, right);
            case EXCEPT -> ImmutableRoaringBitmap.andNot(left, right);
        };
    }

    @Override
    public ImmutableRoaringBitmap combineInPlace(
            Operator operator, ImmutableRoaringBitmap left, ImmutableRoaringBitmap right) {
        MutableRoaringBitmap result = (MutableRoaringBitmap) left;
        switch (operator) {
            case AND -> result.and(right);
            case OR -> result.or(right);
            case EXCEPT -> result.andNot(right);
        }
        return result;
    }

    @Override
    public int count(Operator operator, ImmutableRoaringBitmap left, ImmutableRoaringBitmap right) {
        return switch (operator) {
            case AND -> ImmutableRoaringBitmap.andCardinality(left, right);
            case OR -> ImmutableRoaringBitmap.orCardinality(left, right);
            case EXCEPT -> ImmutableRoaringBitmap.andNotCardinality(left, right);
        };
    }

    @Override
    public ImmutableRoaringBitmap andAll(ImmutableRoaringBitmap[] inputs, Strategy strategy) {
        if (strategy != Strategy.WORK_SHY) {
            return BufferFastAggregation.and(inputs);
        }
        Arrays.fill(buffer, 0);
        return BufferFastAggregation.workAndMemoryShyAnd(buffer, inputs);
    }

    @Override
    public ImmutableRoaringBitmap orAll(ImmutableRoaringBitmap[] inputs, Strategy strategy) {
        return switch (strategy) {
            case HORIZONTAL -> BufferFastAggregation.horizontal_or(inputs);
            case PRIORITY_QUEUE -> BufferFastAggregation.priorityqueue_or(inputs);
            default -> BufferFastAggregation.or(inputs);
        };
    }

    @Override
    public int countAll(Operator operator, ImmutableRoaringBitmap[] inputs) {
        return operator == Operator.AND
                ? BufferFastAggregation.andCardinality(inputs)
                : BufferFastAggregation.orCardinality(inputs);
    }
}
