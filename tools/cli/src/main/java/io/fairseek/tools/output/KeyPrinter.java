package io.fairseek.tools.output;

import io.fairseek.index.KeyType;
import io.fairseek.query.Query;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.StorageException;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import org.roaringbitmap.RoaringBitmap;
import org.roaringbitmap.longlong.Roaring64NavigableMap;

/** Writes the keys of a query, as rows or as a Roaring bitmap. */
public final class KeyPrinter {
    private KeyPrinter() {}

    /** Returns how many keys it wrote. */
    public static long print(Query query, Printer printer) {
        if (printer.format().isRoaring()) {
            return printBitmap(query, printer);
        }
        KeyType type = query.keyType();
        return printer.printRows(Heading.KEYS, rows -> {
            if (type == KeyType.TEXT) {
                query.forEachText(key -> rows.row(List.of(key)));
            } else {
                query.forEach(key -> write(key, type, rows));
            }
        });
    }

    private static void write(long key, KeyType type, RowWriter rows) {
        if (key < 0 && type == KeyType.UINT64) {
            rows.cell(new BigInteger(Long.toUnsignedString(key)));
        } else {
            rows.integer(key);
        }
        rows.endRow();
    }

    private static long printBitmap(Query query, Printer printer) {
        DataOutputStream out = new DataOutputStream(printer.out());
        try {
            if (printer.format() == Format.ROARING) {
                RoaringBitmap bitmap = query.toRoaring();
                bitmap.runOptimize();
                bitmap.serialize(out);
                return bitmap.getLongCardinality();
            }
            Roaring64NavigableMap bitmap = wideBitmap(query);
            bitmap.serializePortable(out);
            return bitmap.getLongCardinality();
        } catch (IOException e) {
            throw new StorageException("write the bitmap", e);
        }
    }

    /** Of Roaring's two 64-bit classes, only this one writes the format that other languages read. */
    private static Roaring64NavigableMap wideBitmap(Query query) {
        KeyType type = query.keyType();
        if (type == KeyType.TEXT) {
            throw new InvalidInputException("a Roaring bitmap holds integers, and these keys are text");
        }
        Roaring64NavigableMap bitmap = new Roaring64NavigableMap();
        query.forEach(key -> {
            if (key < 0 && type == KeyType.INT64) {
                throw new InvalidInputException("a Roaring file holds unsigned values, so the key " + key
                        + " would come back as another. Add AND key >= 0, or use another --format");
            }
            bitmap.addLong(key);
        });
        bitmap.runOptimize();
        return bitmap;
    }
}
