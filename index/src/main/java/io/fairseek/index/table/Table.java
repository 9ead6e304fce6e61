package io.fairseek.index.table;

import io.fairseek.index.TableSchema;
import io.fairseek.index.catalog.Layer;
import io.fairseek.index.sort.ColumnTuples;
import io.fairseek.index.sort.Merge;
import io.fairseek.index.sort.Tuples;
import io.fairseek.store.column.ColumnSeek;
import io.fairseek.store.column.Columns;
import io.fairseek.store.column.Ranks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;

/**
 * Consecutive layers of a table, read as one. Safe to share.
 *
 * @param layers oldest first, at least one
 */
public record Table(List<TableLayer> layers) {
    public static Table of(List<Layer> stored) {
        List<TableLayer> layers = new ArrayList<>();
        for (Layer layer : stored) {
            layers.add(TableLayer.of(layer));
        }
        return new Table(layers);
    }

    public TableSchema schema() {
        return layers.getLast().schema();
    }

    /** Returns the number of keys, if the first layer is the table's base. */
    public long size() {
        long size = 0;
        for (TableLayer layer : layers) {
            size += new ColumnSeek(layer.pages(), layer.keys()).size();
            size -= new ColumnSeek(layer.pages(), layer.deleted()).size();
        }
        return size;
    }

    public TableField field(int position) {
        return new TableField(this, position);
    }

    /** Returns a test of whether the table has a key, for one thread and keys that do not descend. */
    public LongPredicate membership() {
        List<Ranks> newestFirst = new ArrayList<>();
        for (TableLayer layer : layers.reversed()) {
            newestFirst.add(new Ranks(layer.pages(), layer.keys()));
            newestFirst.add(new Ranks(layer.pages(), layer.deleted()));
        }
        return key -> {
            for (int i = 0; i < newestFirst.size(); i++) {
                if (newestFirst.get(i).meets(key, key)) {
                    return i % 2 == 0;
                }
            }
            return false;
        };
    }

    /** Gives {@code action} every key in order. */
    public void forEachKey(LongConsumer action) {
        if (layers.size() == 1) {
            Columns.forEach(layers.getFirst().pages(), layers.getFirst().keys(), action);
        } else {
            forEachFirstMention(layers.reversed(), true, action);
        }
    }

    /** Gives {@code action}, in order, the keys that these layers together take from those beneath them. */
    public void forEachDeleted(LongConsumer action) {
        forEachFirstMention(layers, false, action);
    }

    /** Gives the keys that are first mentioned as {@code added}, or else as deleted. In a layer that side goes first. */
    private static void forEachFirstMention(List<TableLayer> layers, boolean added, LongConsumer action) {
        List<Tuples> columns = new ArrayList<>();
        for (TableLayer layer : layers) {
            columns.add(new ColumnTuples(layer.pages(), added ? layer.keys() : layer.deleted()));
            columns.add(new ColumnTuples(layer.pages(), added ? layer.deleted() : layer.keys()));
        }
        Merge<Tuples> merge = new Merge<>(columns);
        long previous = 0;
        for (boolean first = true; merge.next(); first = false) {
            long key = merge.current().lead();
            if ((first || key != previous) && merge.source() % 2 == 0) {
                action.accept(key);
            }
            previous = key;
        }
    }
}
