package io.fairseek.index.table.build;

import io.fairseek.index.FieldType;
import io.fairseek.index.TableSchema;
import io.fairseek.index.catalog.Draft;
import io.fairseek.index.catalog.StoredKeys;
import io.fairseek.index.scratch.LongArray;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.index.sort.ColumnTuples;
import io.fairseek.index.table.Table;
import io.fairseek.index.table.TableField;
import io.fairseek.index.table.TableLayer;
import io.fairseek.index.text.TextDictionaryWriter;
import io.fairseek.store.column.ColumnSeek;
import io.fairseek.store.column.ColumnWriter;
import io.fairseek.store.file.Pages;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Builds one layer of a table from rows. Keys and values are in stored form. The caller discards the draft on failure. */
public final class TableWriter {
    private final Draft draft;
    private final @Nullable Table beneath;
    private final TableSchema schema;
    private final boolean keepsOldValues;

    private final RowKeys rows;
    private final Spool spool;
    private final FieldTexts texts;

    private long row = -1;
    private long nextRow;

    /**
     * Starts a layer with the fields of {@code given} after any others that the table has.
     *
     * @param keepsOldValues whether a key that the table has keeps its values beside the new ones
     */
    public TableWriter(Draft draft, TableSchema given, boolean keepsOldValues) {
        this.draft = draft;
        this.beneath = draft.beneath().isEmpty() ? null : Table.of(draft.beneath());
        this.schema = beneath == null ? given : Schemas.extend(draft.name(), beneath, given);
        this.keepsOldValues = keepsOldValues;
        this.nextRow = beneath == null ? 0 : beneath.layers().getLast().nextRow();

        Workspace workspace = draft.workspace();
        this.rows = new RowKeys(draft, workspace.withMemory(workspace.memory() * 3 / 8));
        draft.atEnd(rows::close);
        this.spool = new Spool(schema.fields().size(), workspace.share(8));
        draft.atEnd(spool::close);
        this.texts = new FieldTexts(schema.fields().size(), workspace.share(2));
        draft.atEnd(texts::close);
    }

    public TableSchema schema() {
        return schema;
    }

    /** Returns the number above that of every row so far, including those that were deleted. */
    public long nextRow() {
        return nextRow;
    }

    public boolean hasRow() {
        return row >= 0;
    }

    public void row(long key) {
        rows.add(key);
        row++;
        long number = key ^ StoredKeys.flip(schema.keyType());
        nextRow = Math.max(nextRow, number == Long.MAX_VALUE ? number : number + 1);
    }

    public void row(String key) {
        rows.add(key);
        row++;
    }

    public void put(int field, long number) {
        spool.add(field, row, number);
    }

    public void put(int field, String text) {
        spool.add(field, row, texts.add(field, text));
    }

    /** Finishes the draft, and returns the number of distinct keys in its layer. */
    public long finish() {
        try (LayerKeys keys = rows.write()) {
            long replaced = writeHeld(action -> {
                for (long rank = 0; rank < keys.size(); rank++) {
                    action.accept(keys.key(rank));
                }
            });
            boolean carries = keepsOldValues && replaced != 0;
            if (carries) {
                carryOldValues(keys, replaced);
            }
            spool.finish();
            List<FieldSource> sources = sources(rows.isInOrder() && !carries);
            long[] fields = FieldsWriter.write(draft.sink(), keys, sources.size(), sources::get, draft.workspace());
            draft.finish(TableLayer.write(draft.sink(), keys.column(), replaced, nextRow, schema, fields));
            return keys.size();
        }
    }

    /** Finishes the draft as the deletion of the rows' keys, and returns how many of them the table had. */
    public long finishDeleting() {
        long deleted = writeHeld(rows::forEachDistinct);
        long count;
        try (Arena arena = Arena.ofConfined()) {
            count = deleted == 0 ? 0 : new ColumnSeek(draft.sink().readBack(arena), deleted).size();
        }
        long unchanged = Objects.requireNonNull(beneath).layers().getLast().nextRow();
        draft.finish(TableLayer.write(
                draft.sink(),
                0,
                deleted,
                unchanged,
                schema,
                new long[schema.fields().size()]));
        return count;
    }

    /** Writes the column of those of the {@code ascending} keys that the layers beneath have. */
    private long writeHeld(Consumer<LongConsumer> ascending) {
        if (beneath == null) {
            return 0;
        }
        LongPredicate held = beneath.membership();
        try (ColumnWriter column = new ColumnWriter(draft.sink(), true)) {
            ascending.accept(key -> {
                if (held.test(key)) {
                    column.add(key);
                }
            });
            return column.finish();
        }
    }

    /** Copies the values of the {@code replaced} keys, so that each key goes on having all of its in one layer. */
    private void carryOldValues(LayerKeys keys, long replaced) {
        Table old = Objects.requireNonNull(beneath);
        try (Arena arena = Arena.ofConfined()) {
            Pages written = draft.sink().readBack(arena);
            for (int position = 0; position < old.schema().fields().size(); position++) {
                TableField field = old.field(position);
                Pairs pairs = new StoredPairs(field, new ColumnTuples(written, replaced), keys);
                for (int size; (size = pairs.next()) > 0; ) {
                    for (int i = 0; i < size; i++) {
                        long id = pairs.values[i];
                        long number = field.isText() ? texts.add(position, field.bytes(id)) : field.number(id);
                        spool.add(position, rows.rows() + pairs.ranks[i], number);
                    }
                }
            }
        }
    }

    /** Writes every dictionary first, which frees the heap that the texts held for sorting the fields. */
    private List<FieldSource> sources(boolean inRankOrder) {
        List<FieldSource> sources = new ArrayList<>();
        for (int position = 0; position < schema.fields().size(); position++) {
            boolean hasTexts = schema.fields().get(position).type() == FieldType.TEXT && spool.count(position) > 0;
            sources.add(
                    new SpooledField(spool, position, rows, inRankOrder, hasTexts ? writeDictionary(position) : null));
        }
        return sources;
    }

    private SpooledField.Dictionary writeDictionary(int position) {
        long start = draft.sink().position();
        try (TextDictionaryWriter dictionary = new TextDictionaryWriter(draft.sink())) {
            LongArray codes = texts.sorter(position).finish(dictionary);
            draft.atEnd(codes::close);
            long reference = dictionary.finish();
            return new SpooledField.Dictionary(
                    reference, dictionary.size(), draft.sink().position() - start, codes);
        }
    }
}
