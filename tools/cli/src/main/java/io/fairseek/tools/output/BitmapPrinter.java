package io.fairseek.tools.output;

import io.fairseek.index.KeyType;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.StorageException;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.roaringbitmap.RoaringBitmap;
import org.roaringbitmap.longlong.Roaring64NavigableMap;

/** Writes integer keys as a portable Roaring bitmap. */
final class BitmapPrinter {
    private BitmapPrinter() {}

    /** Takes the keys that {@code keys} hands out, in any order, and returns how many it wrote. */
    static long print(KeyType type, Consumer<LongConsumer> keys, Printer printer) {
        if (type == KeyType.TEXT) {
            throw new InvalidInputException("a Roaring bitmap holds integers, and these keys are text");
        }
        DataOutputStream out = new DataOutputStream(printer.out());
        try {
            if (printer.format() == Format.ROARING) {
                RoaringBitmap bitmap = new RoaringBitmap();
                keys.accept(key -> bitmap.add(narrow(unsigned(key, type))));
                bitmap.runOptimize();
                bitmap.serialize(out);
                return bitmap.getLongCardinality();
            }
            // Of Roaring's two 64-bit classes, only this one writes the format that other languages read.
            Roaring64NavigableMap bitmap = new Roaring64NavigableMap();
            keys.accept(key -> bitmap.addLong(unsigned(key, type)));
            bitmap.runOptimize();
            bitmap.serializePortable(out);
            return bitmap.getLongCardinality();
        } catch (IOException e) {
            throw new StorageException("write the bitmap", e);
        }
    }

    private static long unsigned(long key, KeyType type) {
        if (key < 0 && type == KeyType.INT64) {
            throw new InvalidInputException("a Roaring file holds unsigned values, so the key " + key
                    + " would come back as another. Leave out the keys below 0, or use another --format");
        }
        return key;
    }

    private static int narrow(long key) {
        if (key >>> Integer.SIZE != 0) {
            throw new InvalidInputException("the key " + Long.toUnsignedString(key)
                    + " does not fit in a 32-bit Roaring bitmap. Use --format roaring64");
        }
        return (int) key;
    }
}
