package io.fairseek.query.source;

import io.fairseek.store.block.BlockSeek;
import org.roaringbitmap.ImmutableBitmapDataProvider;
import org.roaringbitmap.PeekableIntIterator;
import org.roaringbitmap.longlong.ImmutableLongBitmapDataProvider;
import org.roaringbitmap.longlong.LongIterator;
import org.roaringbitmap.longlong.Roaring64Bitmap;

/** Cursors over a caller's live Roaring bitmaps. */
public final class RoaringSeeks {
    private RoaringSeeks() {}

    /** Reads a 32-bit bitmap, whose values are unsigned. */
    public static BlockSeek of(ImmutableBitmapDataProvider bitmap) {
        return new Narrow(bitmap);
    }

    /** Reads a 64-bit bitmap, whose values come out in signed order whichever order it keeps them in. */
    public static BlockSeek of(ImmutableLongBitmapDataProvider bitmap) {
        return new Wide(bitmap);
    }

    private static final class Narrow extends ReadAheadSeek {
        private final ImmutableBitmapDataProvider bitmap;
        private final PeekableIntIterator values;

        Narrow(ImmutableBitmapDataProvider bitmap) {
            this.bitmap = bitmap;
            this.values = bitmap.getIntIterator();
        }

        @Override
        public long estimate() {
            return bitmap.getLongCardinality();
        }

        @Override
        int read(long from, long[] keys, int count) {
            if (from >= 1L << Integer.SIZE) {
                return 0;
            }
            values.advanceIfNeeded((int) Math.max(0, from));
            int read = 0;
            while (read < count && values.hasNext()) {
                keys[read++] = Integer.toUnsignedLong(values.next());
            }
            return read;
        }

        @Override
        boolean contains(long key) {
            return key >>> Integer.SIZE == 0 && bitmap.contains((int) key);
        }
    }

    private static final class Wide extends ReadAheadSeek {
        private final ImmutableLongBitmapDataProvider bitmap;

        Wide(ImmutableLongBitmapDataProvider bitmap) {
            this.bitmap = bitmap;
        }

        /** Within one sign the signed and the unsigned order agree, so a read stays within one. */
        @Override
        int read(long from, long[] keys, int count) {
            LongIterator values = from(from);
            int read = 0;
            while (read < count && values.hasNext()) {
                keys[read] = values.next();
                if ((keys[read] ^ from) < 0) {
                    break;
                }
                read++;
            }
            return read == 0 && from < 0 ? read(0, keys, count) : read;
        }

        private LongIterator from(long from) {
            if (bitmap instanceof Roaring64Bitmap tree) {
                return tree.getLongIteratorFrom(from);
            }
            return new Selecting(bitmap, bitmap.rankLong(from) - (bitmap.contains(from) ? 1 : 0));
        }

        @Override
        boolean contains(long key) {
            return bitmap.contains(key);
        }
    }

    /** Iterates from a rank, for the 64-bit bitmaps whose own iterators cannot start in the middle. */
    private static final class Selecting implements LongIterator {
        private final ImmutableLongBitmapDataProvider bitmap;
        private final long size;
        private long rank;

        Selecting(ImmutableLongBitmapDataProvider bitmap, long rank) {
            this.bitmap = bitmap;
            this.size = bitmap.getLongCardinality();
            this.rank = rank;
        }

        @Override
        public boolean hasNext() {
            return rank < size;
        }

        @Override
        public long next() {
            return bitmap.select(rank++);
        }

        @Override
        public LongIterator clone() {
            return new Selecting(bitmap, rank);
        }
    }
}
