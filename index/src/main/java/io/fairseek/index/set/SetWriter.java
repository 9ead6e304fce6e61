package io.fairseek.index.set;

import io.fairseek.index.catalog.Draft;
import io.fairseek.index.scratch.LongArray;
import io.fairseek.index.text.TextSorter;
import org.jspecify.annotations.Nullable;

/** Builds one layer of a set, which adds keys or deletes them. Any failure discards the draft. */
public final class SetWriter {
    private final Draft draft;
    private final boolean deletes;
    private final SortingColumnWriter keys;
    private @Nullable TextSorter texts;

    private SetWriter(Draft draft, boolean deletes) {
        this.draft = draft;
        this.deletes = deletes;
        this.keys = new SortingColumnWriter(draft);
    }

    public static SetWriter adding(Draft draft) {
        return new SetWriter(draft, false);
    }

    /** Returns a writer whose keys leave the layers beneath the draft. */
    public static SetWriter deleting(Draft draft) {
        return new SetWriter(draft, true);
    }

    /** Takes a key in stored form. One build takes text keys either as ids or as text, not both. */
    public void add(long storedKey) {
        draft.requireOpen();
        try {
            keys.add(storedKey);
        } catch (RuntimeException e) {
            throw draft.fail(e);
        }
    }

    public void add(String key) {
        draft.requireOpen();
        try {
            if (!deletes) {
                texts().add(key);
                return;
            }
            long id = draft.textKeys().id(key);
            if (id >= 0) {
                keys.add(id);
            }
        } catch (RuntimeException e) {
            throw draft.fail(e);
        }
    }

    /** Finishes the draft, and returns the number of distinct keys in its layer. */
    public long finish() {
        draft.requireOpen();
        try {
            if (texts != null) {
                LongArray ids = draft.assignTextIds(texts);
                for (long provisional = 0; provisional < ids.length(); provisional++) {
                    keys.add(ids.get(provisional));
                }
            }
            long column = keys.finish();
            boolean base = draft.beneath().isEmpty();
            draft.finish(SetLayer.write(draft.sink(), base, deletes ? 0 : column, deletes ? column : 0));
            return keys.count();
        } catch (RuntimeException e) {
            throw draft.fail(e);
        }
    }

    private TextSorter texts() {
        if (texts == null) {
            texts = new TextSorter(draft.workspace());
            draft.atEnd(texts::close);
        }
        return texts;
    }
}
