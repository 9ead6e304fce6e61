package io.fairseek.tools.bench.peer;

import io.fairseek.tools.bench.peer.Tree.Operator;
import java.util.Arrays;
import org.roaringbitmap.FastAggregation;
import org.roaringbitmap.RoaringBitmap;

/** Roaring's calls for bitmaps on the heap. For one thread. */
final class HeapBitmaps implements Bitmaps<RoaringBitmap> {
    private final long[] buffer = new long[1024];

    @Override
    public RoaringBitmap[] newArray(int length) {
        return new RoaringBitmap[length];
    }

    @Override
    public RoaringBitmap range(long from, long to) {
        return RoaringBitmap.bitmapOfRange(from, to);
    }

    @Override
    public RoaringBitmap copy(RoaringBitmap bitmap) {
        return bitmap.clone();
    }

    @Override
    public RoaringBitmap combine(Operator operator, RoaringBitmap left, RoaringBitmap right) {
        return switch (operator) {
            case AND -> RoaringBitmap.and(left, right);
            case OR -> RoaringBitmap.or(left, right);
            case EXCEPT -> RoaringBitmap.andNot(left, right);
        };
    }

    @Override
    public RoaringBitmap combineInPlace(Operator operator, RoaringBitmap left, RoaringBitmap right) {
        switch (operator) {
            case AND -> left.and(right);
            case OR -> left.or(right);
            case EXCEPT -> left.andNot(right);
        }
        return left;
    }

    @Override
    public int count(Operator operator, RoaringBitmap left, RoaringBitmap right) {
        return switch (operator) {
            case AND -> RoaringBitmap.andCardinality(left, right);
            case OR -> RoaringBitmap.orCardinality(left, right);
            case EXCEPT -> RoaringBitmap.andNotCardinality(left, right);
        };
    }

    @Override
    public RoaringBitmap andAll(RoaringBitmap[] inputs, Strategy strategy) {
        if (strategy != Strategy.WORK_SHY) {
            return FastAggregation.and(inputs);
        }
        Arrays.fill(buffer, 0);
        return FastAggregation.workShyAnd(buffer, inputs);
    }

    @Override
    public RoaringBitmap orAll(RoaringBitmap[] inputs, Strategy strategy) {
        return switch (strategy) {
            case HORIZONTAL -> FastAggregation.horizontal_or(inputs);
            case PRIORITY_QUEUE -> FastAggregation.priorityqueue_or(inputs);
            default -> FastAggregation.or(inputs);
        };
    }

    @Override
    public int countAll(Operator operator, RoaringBitmap[] inputs) {
        return operator == Operator.AND
                ? FastAggregation.andCardinality(inputs)
                : FastAggregation.orCardinality(inputs);
    }
}
