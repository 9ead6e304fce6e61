package io.fairseek.tools.input.parquet;

import dev.hardwood.reader.ColumnReader;
import dev.hardwood.reader.LayerKind;
import dev.hardwood.reader.Validity;
import io.fairseek.tools.input.row.Row;
import java.util.ArrayList;
import java.util.List;

/** The decoded values of one column for a run of records, which are handed out a record at a time. */
final class PageBatch {
    private final ColumnReader reader;

    /** For each list that the values are inside, from the outermost: where the elements of each start. */
    private final List<int[]> listOffsets = new ArrayList<>();

    private Validity validity = Validity.NO_NULLS;
    private int records;
    private int next;

    PageBatch(ColumnReader reader) {
        this.reader = reader;
    }

    boolean isSpent() {
        return next == records;
    }

    /** Decodes the next run of records, and tells whether there was one. */
    boolean load() {
        if (!reader.nextBatch()) {
            return false;
        }
        records = reader.getRecordCount();
        next = 0;
        validity = reader.getLeafValidity();
        listOffsets.clear();
        for (int layer = 0; layer < reader.getLayerCount(); layer++) {
            if (reader.getLayerKind(layer) == LayerKind.REPEATED) {
                listOffsets.add(reader.getLayerOffsets(layer));
            }
        }
        return true;
    }

    void addNextRecord(Leaf leaf, Row row) {
        int from = next;
        int to = ++next;
        for (int depth = 0; depth < listOffsets.size(); depth++) {
            from = listOffsets.get(depth)[from];
            to = listOffsets.get(depth)[to];
        }
        for (int index = from; index < to; index++) {
            if (validity.isNotNull(index)) {
                leaf.add(reader, index, row);
            }
        }
    }

    void close() {
        reader.close();
    }
}
