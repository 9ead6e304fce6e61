package io.fairseek.tools.bench.peer;

import io.fairseek.tools.bench.peer.Tree.Operator;
import org.roaringbitmap.ImmutableBitmapDataProvider;

/** The calls that Roaring has twice: once for bitmaps on the heap, and once for mapped ones. */
interface Bitmaps<B extends ImmutableBitmapDataProvider> {
    B[] newArray(int length);

    B range(long from, long to);

    B copy(B bitmap);

    /** Returns a new bitmap. */
    B combine(Operator operator, B left, B right);

    /** Changes and returns {@code left}, which must have come from a method of this interface. */
    B combineInPlace(Operator operator, B left, B right);

    int count(Operator operator, B left, B right);

    B andAll(B[] inputs, Strategy strategy);

    B orAll(B[] inputs, Strategy strategy);

    int countAll(Operator operator, B[] inputs);
}
