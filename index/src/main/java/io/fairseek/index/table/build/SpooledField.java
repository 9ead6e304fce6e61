package io.fairseek.index.table.build;

import io.fairseek.index.scratch.LongArray;
import io.fairseek.store.file.Sink;
import io.fairseek.store.file.Tape;
import org.jspecify.annotations.Nullable;

/** A field whose values came in rows. */
final class SpooledField implements FieldSource {
    /** The dictionary of a text field, with the code of each provisional id. */
    record Dictionary(long reference, long size, long bytes, LongArray codes) {}

    private final Spool spool;
    private final int field;
    private final RowKeys rows;
    private final boolean inRankOrder;
    private final @Nullable Dictionary dictionary;

    /** A row from {@link RowKeys#rows()} on holds what the key of that many ranks fewer had in an older layer. */
    SpooledField(Spool spool, int field, RowKeys rows, boolean inRankOrder, @Nullable Dictionary dictionary) {
        this.spool = spool;
        this.field = field;
        this.rows = rows;
        this.inRankOrder = inRankOrder;
        this.dictionary = dictionary;
    }

    @Override
    public long most() {
        return spool.count(field);
    }

    @Override
    public long least() {
        return dictionary == null ? spool.least(field) : 0;
    }

    @Override
    public long greatest() {
        return dictionary == null ? spool.greatest(field) : dictionary.size - 1;
    }

    @Override
    public boolean isInRankOrder() {
        return inRankOrder;
    }

    @Override
    public Pairs pairs() {
        Pairs spooled = spool.pairs(field);
        long given = rows.rows();
        return new Pairs(spooled) {
            @Override
            int next() {
                int size = spooled.next();
                for (int i = 0; i < size; i++) {
                    ranks[i] = ranks[i] < given ? rows.rank(ranks[i]) : ranks[i] - given;
                }
                for (int i = 0; dictionary != null && i < size; i++) {
                    values[i] = dictionary.codes.get(values[i]);
                }
                return size;
            }
        };
    }

    @Override
    public Values writeValues(Sink sink, Tape numbers) {
        return dictionary == null
                ? Values.pack(sink, numbers, least(), greatest(), number -> number)
                : new Values(dictionary.reference, 0, dictionary.bytes);
    }
}
