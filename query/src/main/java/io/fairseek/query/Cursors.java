package io.fairseek.query;

import io.fairseek.query.cursor.AtLeast;
import io.fairseek.query.cursor.Chain;
import io.fairseek.query.cursor.Difference;
import io.fairseek.query.cursor.Filtered;
import io.fairseek.query.cursor.Intersection;
import io.fairseek.query.cursor.Union;
import io.fairseek.query.source.GeneratedSeek;
import io.fairseek.query.source.IndexedSeek;
import io.fairseek.query.source.RangeSeek;
import io.fairseek.query.source.RoaringSeeks;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.Seek;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.kernel.BitOperation;
import java.nio.ByteOrder;
import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import net.openhft.chronicle.bytes.BytesStore;
import org.agrona.DirectBuffer;
import org.roaringbitmap.ImmutableBitmapDataProvider;
import org.roaringbitmap.longlong.ImmutableLongBitmapDataProvider;

/**
 * Makes and combines {@link Seek} cursors by hand. {@link Query#of} consumes one, and {@link Filter#keys} mixes it
 * with stored sets.
 *
 * <p>Nothing here copies keys, flattens or reorders: the tree that you write is the tree that runs, and it is fair
 * however you bracket it. A combinator owns its inputs from then on, so give each cursor to one only. What a cursor
 * reads must not change while it is in use.
 */
public final class Cursors {
    private Cursors() {}

    /**
     * Reads an array in place, after one pass to check its order.
     *
     * @throws InvalidInputException unless the keys ascend strictly
     */
    public static Seek of(long... keys) {
        return IndexedSeek.of(IndexedSeek.requireAscending(keys));
    }

    /** Reads a 32-bit Roaring bitmap, heap or immutable, whose values are the keys from 0 to 2<sup>32</sup> - 1. */
    public static Seek of(ImmutableBitmapDataProvider bitmap) {
        return RoaringSeeks.of(bitmap);
    }

    /**
     * Reads a 64-bit Roaring bitmap. A {@code Roaring64Bitmap} is the faster and may be shared between threads; a
     * {@code Roaring64NavigableMap} is read by rank, which updates a cache inside it.
     */
    public static Seek of(ImmutableLongBitmapDataProvider bitmap) {
        return RoaringSeeks.of(bitmap);
    }

    /**
     * Reads {@code count} strictly ascending little-endian keys that start at byte {@code offset} of an Agrona buffer.
     * Their order is checked only where they are read one after another.
     */
    public static Seek of(DirectBuffer buffer, int offset, int count) {
        Objects.checkFromIndexSize(offset, (long) count * Long.BYTES, buffer.capacity());
        return new IndexedSeek(count, i -> buffer.getLong(offset + (int) i * Long.BYTES, ByteOrder.LITTLE_ENDIAN));
    }

    /**
     * Reads {@code count} strictly ascending keys, as {@code writeLong} stores them, that start at byte {@code offset}
     * of Chronicle bytes. Their order is checked only where they are read one after another.
     */
    public static Seek of(BytesStore<?, ?> bytes, long offset, long count) {
        Objects.checkFromIndexSize(offset, Math.multiplyExact(count, Long.BYTES), bytes.readLimit());
        return new IndexedSeek(count, i -> bytes.readLong(offset + i * Long.BYTES));
    }

    /** Returns every key from {@code first} to {@code last}, both included. */
    public static Seek range(long first, long last) {
        return new RangeSeek(first, last);
    }

    /**
     * Returns keys that are computed on demand and need never end.
     *
     * @param ceiling gives the first member at or above its argument, or any lower number if there is none
     */
    public static Seek generate(LongUnaryOperator ceiling) {
        return new GeneratedSeek(ceiling);
    }

    /** Returns the keys that all the inputs hold. There must be at least one. */
    public static Seek intersect(Seek... inputs) {
        if (inputs.length == 0) {
            throw new IllegalArgumentException("an intersection needs at least one input");
        }
        return new Intersection(blockSeeks(inputs));
    }

    /** Returns the keys that any input holds. A seek touches only the inputs that are behind its target. */
    public static Seek union(Seek... inputs) {
        return inputs.length == 0 ? of() : Union.of(blockSeeks(inputs));
    }

    /** Returns the keys of {@code left} that {@code right} does not hold. */
    public static Seek except(Seek left, Seek right) {
        return new Difference(BlockSeek.of(left), BlockSeek.of(right));
    }

    /** Returns the keys that exactly one of the two holds. */
    public static Seek xor(Seek left, Seek right) {
        return new Chain(blockSeeks(left, right), new BitOperation[] {BitOperation.OR, BitOperation.XOR});
    }

    /** Returns the keys that at least {@code needed} of the inputs hold, where {@code needed} is at least one. */
    public static Seek atLeast(int needed, Seek... inputs) {
        if (needed < 1) {
            throw new IllegalArgumentException("needed must be at least 1, not " + needed);
        }
        return needed > inputs.length ? of() : new AtLeast(needed, blockSeeks(inputs));
    }

    /** Returns the keys of {@code input} that pass {@code test}, which may be asked about a key more than once. */
    public static Seek filter(Seek input, LongPredicate test) {
        return new Filtered(BlockSeek.of(input), test);
    }

    private static BlockSeek[] blockSeeks(Seek... cursors) {
        BlockSeek[] blockSeeks = new BlockSeek[cursors.length];
        for (int i = 0; i < cursors.length; i++) {
            blockSeeks[i] = BlockSeek.of(cursors[i]);
        }
        return blockSeeks;
    }
}
