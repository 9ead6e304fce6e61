package io.fairseek.index.relation;

import io.fairseek.index.KeyType;
import io.fairseek.index.catalog.Draft;
import io.fairseek.index.scratch.LongArray;
import io.fairseek.index.text.TextSorter;
import io.fairseek.store.file.Tape;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Tuples that wait, with provisional ids in their text columns, until all the text of a build is known. */
final class TextTuples {
    private final Draft draft;
    private final TextSorter texts;
    private final Tape waiting;
    private final List<KeyType> columns;
    private final int width;

    TextTuples(Draft draft, List<KeyType> columns, int width) {
        this.draft = draft;
        this.texts = new TextSorter(draft.workspace());
        this.waiting = new Tape(draft.workspace().folder());
        this.columns = columns;
        this.width = width;
        draft.atEnd(texts::close);
        draft.atEnd(waiting::close);
    }

    long provisionalId(String text) {
        return texts.add(text);
    }

    void add(long[] tuple) {
        for (int i = 0; i < width; i++) {
            waiting.add(tuple[i]);
        }
    }

    /** Gives the texts their ids in the store, and hands every tuple on in stored form. */
    void release(Consumer<long[]> action) {
        LongArray ids = draft.assignTextIds(texts);
        long[] tuple = new long[width];
        waiting.replay(new LongConsumer() {
            private int column;

            @Override
            public void accept(long value) {
                boolean isText = column < columns.size() && columns.get(column) == KeyType.TEXT;
                tuple[column] = isText ? ids.get(value) : value;
                if (++column == width) {
                    action.accept(tuple);
                    column = 0;
                }
            }
        });
    }
}
