package io.fairseek.tools.output;

import io.fairseek.index.KeyType;
import io.fairseek.query.Query;
import java.math.BigInteger;
import java.util.List;

/** Writes the keys of a query, as rows or as a Roaring bitmap. */
public final class KeyPrinter {
    private KeyPrinter() {}

    /** Returns how many keys it wrote. */
    public static long print(Query query, Printer printer) {
        KeyType type = query.keyType();
        if (printer.format().isRoaring()) {
            return BitmapPrinter.print(type, query::forEach, printer);
        }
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
}
