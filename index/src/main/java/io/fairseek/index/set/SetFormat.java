package io.fairseek.index.set;

import io.fairseek.index.KeyType;
import io.fairseek.index.catalog.Layer;
import io.fairseek.index.catalog.LayerFormat;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.index.sort.ColumnTuples;
import io.fairseek.index.sort.Merge;
import io.fairseek.index.sort.Tuples;
import io.fairseek.store.column.ColumnSeek;
import io.fairseek.store.column.ColumnWriter;
import io.fairseek.store.column.Columns;
import io.fairseek.store.file.SegmentWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** Merges, verifies and counts the layers of a set. */
public final class SetFormat implements LayerFormat {
    @Override
    public long merge(List<Layer> layers, SegmentWriter sink, Workspace workspace) {
        boolean base = layers.getFirst().isBase();
        try (ColumnWriter column = new ColumnWriter(sink, false)) {
            forEachKey(layers, column::add);
            long added = column.finish();
            if (!base) {
                resolve(layers, _ -> {}, column::add);
            }
            return SetLayer.write(sink, base, added, column.finish());
        }
    }

    @Override
    public void verify(Layer layer) {
        SetLayer set = SetLayer.of(layer);
        Columns.verify(set.pages(), set.added());
        Columns.verify(set.pages(), set.deleted());
    }

    @Override
    public void forEachTextKey(List<Layer> layers, LongConsumer action) {
        if (layers.getFirst().entry().keyType() == KeyType.TEXT) {
            forEachKey(layers, action);
        }
    }

    @Override
    public long count(List<Layer> layers) {
        if (layers.size() == 1) {
            SetLayer only = SetLayer.of(layers.getFirst());
            return new ColumnSeek(only.pages(), only.added()).size();
        }
        long[] count = {0};
        forEachKey(layers, _ -> count[0]++);
        return count[0];
    }

    /** Gives {@code action} the keys that {@code layers} leave in the set, in order and in stored form. */
    public static void forEachKey(List<Layer> layers, LongConsumer action) {
        if (layers.size() == 1) {
            SetLayer only = SetLayer.of(layers.getFirst());
            Columns.forEach(only.pages(), only.added(), action);
        } else {
            resolve(layers, action, _ -> {});
        }
    }

    /** Hands each key that any layer mentions to the side that the newest mention puts it on. */
    private static void resolve(List<Layer> layers, LongConsumer added, LongConsumer deleted) {
        List<Tuples> newestFirst = new ArrayList<>();
        for (Layer layer : layers.reversed()) {
            SetLayer set = SetLayer.of(layer);
            newestFirst.add(new ColumnTuples(set.pages(), set.added()));
            newestFirst.add(new ColumnTuples(set.pages(), set.deleted()));
        }
        Merge<Tuples> merge = new Merge<>(newestFirst);
        long previous = 0;
        for (boolean first = true; merge.next(); first = false) {
            long key = merge.current().lead();
            if (first || key != previous) {
                (merge.source() % 2 == 0 ? added : deleted).accept(key);
                previous = key;
            }
        }
    }
}
