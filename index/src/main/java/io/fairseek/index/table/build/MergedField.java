package io.fairseek.index.table.build;

import io.fairseek.index.scratch.LongArray;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.index.sort.ColumnTuples;
import io.fairseek.index.sort.Tuples;
import io.fairseek.index.table.FieldLayer;
import io.fairseek.index.table.TableField;
import io.fairseek.index.text.TextDictionaryWriter;
import io.fairseek.store.column.ColumnSeek;
import io.fairseek.store.file.Sink;
import io.fairseek.store.file.Tape;
import java.util.ArrayList;
import java.util.List;

/** A field whose values come from the layers that are being merged. Its numbers are their ordinals. */
final class MergedField implements FieldSource {
    private final TableField field;
    private final LayerKeys keys;

    /** The ordinal of each id, and then an id for each ordinal. */
    private final LongArray translations;

    MergedField(TableField field, LayerKeys keys, Workspace workspace) {
        this.field = field;
        this.keys = keys;
        this.translations = new LongArray(2 * field.noValue(), workspace);
        try {
            for (long id = 0; id < field.noValue(); id++) {
                long ordinal = field.ordinal(id);
                translations.set(id, ordinal);
                translations.set(field.noValue() + ordinal, id);
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    @Override
    public long most() {
        long most = 0;
        for (TableField.Part part : field.parts()) {
            FieldLayer values = part.values();
            most += values.before(values.distinct());
            most += new ColumnSeek(values.pages(), values.header().repeated()).size();
        }
        return most;
    }

    @Override
    public long least() {
        return 0;
    }

    @Override
    public long greatest() {
        return field.noValue() - 1;
    }

    @Override
    public boolean isInRankOrder() {
        return true;
    }

    @Override
    public Pairs pairs() {
        Pairs stored = new StoredPairs(field, candidates(), keys);
        return new Pairs(stored) {
            @Override
            int next() {
                int size = stored.next();
                for (int i = 0; i < size; i++) {
                    values[i] = translations.get(values[i]);
                }
                return size;
            }
        };
    }

    @Override
    public Values writeValues(Sink sink, Tape ordinals) {
        if (!field.isText()) {
            long greatest = Long.MIN_VALUE;
            for (TableField.Part part : field.parts()) {
                greatest = Math.max(greatest, part.values().number(part.values().distinct() - 1));
            }
            return Values.pack(sink, ordinals, field.number(id(0)), greatest, ordinal -> field.number(id(ordinal)));
        }
        try (TextDictionaryWriter dictionary = new TextDictionaryWriter(sink)) {
            ordinals.replay(ordinal -> {
                byte[] text = field.bytes(id(ordinal));
                dictionary.number(text, text.length);
            });
            return new Values(dictionary.finish(), 0, 0);
        }
    }

    @Override
    public void close() {
        translations.close();
    }

    /** Returns every key of the new layer, or where few have a value, the keys that have one in any old layer. */
    private Tuples candidates() {
        if (most() >= keys.size() / 2) {
            return keys.inOrder();
        }
        List<Tuples> present = new ArrayList<>();
        for (TableField.Part part : field.parts()) {
            present.add(new ColumnTuples(
                    part.values().pages(), part.values().header().present()));
        }
        return Tuples.union(1, present);
    }

    private long id(long ordinal) {
        return translations.get(field.noValue() + ordinal);
    }
}
