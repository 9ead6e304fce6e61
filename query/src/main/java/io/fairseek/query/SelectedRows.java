package io.fairseek.query;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.table.FieldReader;
import io.fairseek.index.table.StoredValues;
import io.fairseek.index.table.TableField;
import io.fairseek.query.bind.Column;
import io.fairseek.query.drive.Driver;
import io.fairseek.store.block.Batch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row for each key of a run, whose values are looked up a batch of keys at a time. */
final class SelectedRows implements RowSource {
    private final Run run;
    private final List<Field> columns;
    private final Driver driver;
    private final Batch batch;

    /** For each column, its reader, or null for the key. */
    private final @Nullable FieldReader[] readers;

    private final boolean[] lists;
    private int index;
    private boolean ended;

    SelectedRows(Run run, List<String> names) {
        List<Column> selected = run.columns(names);
        this.run = run;
        this.columns = selected.stream().map(Column::field).toList();
        this.readers = new FieldReader[selected.size()];
        this.lists = new boolean[selected.size()];
        for (int i = 0; i < readers.length; i++) {
            TableField values = selected.get(i).values();
            readers[i] = values == null ? null : new FieldReader(values);
            lists[i] = values != null && values.hasSeveral();
        }
        this.driver = run.driver(Driver.SMALL_BATCH);
        this.batch = driver.batch();
        run.explain("select", columns);
    }

    @Override
    public List<Field> columns() {
        return columns;
    }

    @Override
    public boolean isReady() {
        return ended || index < batch.size;
    }

    @Override
    public void step() {
        ended = !run.step(driver);
        index = 0;
        for (FieldReader reader : readers) {
            if (reader != null && !ended && batch.size > 0) {
                reader.load(batch.keys, batch.size);
            }
        }
    }

    @Override
    public boolean next(@Nullable Object[] row) {
        if (ended) {
            return false;
        }
        for (int i = 0; i < readers.length; i++) {
            FieldReader reader = readers[i];
            if (reader == null) {
                row[i] = key(batch.keys[index], columns.get(i));
            } else {
                row[i] = lists[i] && reader.count(index) > 0
                        ? list(reader)
                        : reader.field().value(reader.id(index, 0));
            }
        }
        index++;
        return true;
    }

    private Object key(long held, Field column) {
        return column.type() == FieldType.TEXT ? run.codec().text(held) : StoredValues.decode(column, held);
    }

    private List<@Nullable Object> list(FieldReader reader) {
        List<@Nullable Object> values = new ArrayList<>();
        for (long position = 0; position < reader.count(index); position++) {
            values.add(reader.field().value(reader.id(index, position)));
        }
        return values;
    }
}
