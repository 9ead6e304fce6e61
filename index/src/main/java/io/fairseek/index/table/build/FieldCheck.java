package io.fairseek.index.table.build;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.table.FieldHeader;
import io.fairseek.index.table.FieldLayer;
import io.fairseek.index.table.Zones;
import io.fairseek.store.column.Columns;
import io.fairseek.store.column.Ranks;
import io.fairseek.store.file.Pages;

/** Reads all of one field in one layer, and throws {@link IllegalStateException} where its parts disagree. */
final class FieldCheck {
    private static final long MULTIPLIER = 0x9e3779b97f4a7c15L;

    private final Field field;
    private final FieldLayer values;
    private final Pages pages;

    /** The postings add a hash of each key with its code, and the codes take it away. */
    private long balance;

    private long rank;

    FieldCheck(Field field, FieldLayer values) {
        this.field = field;
        this.values = values;
        this.pages = values.pages();
    }

    void verify(long layerKeys) {
        verifyValues();
        verifyPostings();
        FieldHeader header = values.header();
        Columns.verify(pages, header.present());
        Columns.verify(pages, header.repeated());
        Ranks keys = new Ranks(pages, layerKeys);
        Ranks present = new Ranks(pages, header.present());
        Columns.forEach(pages, header.domain(), key -> {
            require(keys.meets(key, key), "has a value for a key that the table lacks");
            verifyCodes(key, present.meets(key, key));
        });
        require(balance == 0, "has postings that disagree with its codes");
    }

    private void verifyValues() {
        if (field.type() == FieldType.TEXT) {
            values.texts().verify();
            require(values.texts().size() == values.distinct(), "has a dictionary of the wrong size");
            return;
        }
        for (long code = 1; code < values.distinct(); code++) {
            require(values.number(code - 1) < values.number(code), "has values out of order");
        }
    }

    private void verifyPostings() {
        for (long code = 0; code < values.distinct(); code++) {
            long keys = Columns.verify(pages, values.posting(code));
            require(keys > 0 && keys == values.before(code + 1) - values.before(code), "has a wrong count of keys");
            long current = code;
            Columns.forEach(pages, values.posting(code), key -> balance += hash(key, current));
        }
    }

    private void verifyCodes(long key, boolean present) {
        Zones zones = values.zones();
        long zone = rank >>> Zones.SHIFT;
        long previous = -1;
        for (long at = values.start(rank), end = values.start(rank + 1); at < end; at++) {
            long code = values.codes().get(at);
            require(code > previous && present == (code < values.distinct()), "has a wrong code");
            require(
                    zones.least(zone) <= code && code <= zones.greatest(zone) && key <= zones.lastKey(zone),
                    "has a wrong zone");
            require(values.hasSeveral() || values.sketch().get(rank) == values.bin(code), "has a wrong sketch");
            balance -= present ? hash(key, code) : 0;
            previous = code;
        }
        rank++;
    }

    private static long hash(long key, long code) {
        long mixed = key * MULTIPLIER + code;
        return (mixed ^ (mixed >>> Integer.SIZE)) * MULTIPLIER;
    }

    private void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalStateException("the field " + field.name() + " " + fault);
        }
    }
}
