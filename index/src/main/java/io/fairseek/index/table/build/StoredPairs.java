package io.fairseek.index.table.build;

import io.fairseek.index.sort.Tuples;
import io.fairseek.index.table.FieldReader;
import io.fairseek.index.table.TableField;
import io.fairseek.store.column.Ranks;
import java.util.ArrayList;
import java.util.List;

/**
 * The values that some keys of a new layer have in older layers, as ids of the field and in rank order. The value of a
 * key that was given it more than once comes twice, so that the new layer knows that too.
 */
final class StoredPairs extends Pairs {
    private final FieldReader reader;
    private final Tuples candidates;
    private final LayerKeys layerKeys;
    private final List<Ranks> repeated = new ArrayList<>();

    private final long[] keys;
    private int keyCount;
    private int index;
    private long position;
    private long rank;

    /** Reads the keys of {@code candidates}, all of which that have a value being among {@code layerKeys}. */
    StoredPairs(TableField field, Tuples candidates, LayerKeys layerKeys) {
        super(2 * layerKeys.size());
        this.reader = new FieldReader(field);
        this.candidates = candidates;
        this.layerKeys = layerKeys;
        this.keys = new long[ranks.length];
        for (TableField.Part part : field.parts()) {
            repeated.add(new Ranks(part.values().pages(), part.values().header().repeated()));
        }
    }

    @Override
    int next() {
        int size = 0;
        while (size < ranks.length && (index < keyCount || loadKeys())) {
            long count = reader.count(index);
            if (position < count || (position == 1 && count == 1 && wasRepeated())) {
                rank = layerKeys.rank(keys[index], rank);
                ranks[size] = rank;
                values[size++] = reader.id(index, Math.min(position++, count - 1));
            } else {
                index++;
                position = 0;
            }
        }
        return size;
    }

    private boolean wasRepeated() {
        return repeated.get(reader.field().partIndex(reader.id(index, 0))).meets(keys[index], keys[index]);
    }

    private boolean loadKeys() {
        index = 0;
        for (keyCount = 0; keyCount < keys.length && candidates.next(); keyCount++) {
            keys[keyCount] = candidates.tuple[0];
        }
        if (keyCount > 0) {
            reader.load(keys, keyCount);
        }
        return keyCount > 0;
    }
}
