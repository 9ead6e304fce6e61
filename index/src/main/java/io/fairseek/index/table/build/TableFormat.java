package io.fairseek.index.table.build;

import io.fairseek.index.KeyType;
import io.fairseek.index.catalog.Layer;
import io.fairseek.index.catalog.LayerFormat;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.index.table.FieldLayer;
import io.fairseek.index.table.Table;
import io.fairseek.index.table.TableLayer;
import io.fairseek.store.column.ColumnWriter;
import io.fairseek.store.column.Columns;
import io.fairseek.store.file.SegmentWriter;
import java.util.List;
import java.util.function.LongConsumer;

/** Merges, verifies and counts the layers of a table. */
public final class TableFormat implements LayerFormat {
    @Override
    public long merge(List<Layer> layers, SegmentWriter sink, Workspace workspace) {
        Table table = Table.of(layers);
        long deleted;
        try (ColumnWriter column = new ColumnWriter(sink, true)) {
            if (!layers.getFirst().isBase()) {
                table.forEachDeleted(column::add);
            }
            deleted = column.finish();
        }
        Workspace share = workspace.share(4);
        try (LayerKeys keys = LayerKeys.write(sink, share, table::forEachKey)) {
            int count = table.schema().fields().size();
            long[] fields =
                    FieldsWriter.write(sink, keys, count, i -> new MergedField(table.field(i), keys, share), workspace);
            return TableLayer.write(
                    sink, keys.column(), deleted, table.layers().getLast().nextRow(), table.schema(), fields);
        }
    }

    @Override
    public void verify(Layer stored) {
        TableLayer layer = TableLayer.of(stored);
        Columns.verify(layer.pages(), layer.keys());
        Columns.verify(layer.pages(), layer.deleted());
        for (int position = 0; position < layer.fields().size(); position++) {
            FieldLayer values = layer.field(position, layer.schema().fields().get(position));
            if (values != null) {
                new FieldCheck(layer.schema().fields().get(position), values).verify(layer.keys());
            }
        }
    }

    @Override
    public void forEachTextKey(List<Layer> layers, LongConsumer action) {
        if (layers.getFirst().entry().keyType() == KeyType.TEXT) {
            Table.of(layers).forEachKey(action);
        }
    }

    @Override
    public long count(List<Layer> layers) {
        return Table.of(layers).size();
    }
}
