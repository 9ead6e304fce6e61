package io.fairseek.index.write;

import io.fairseek.index.KeyType;
import io.fairseek.index.catalog.Draft;
import io.fairseek.index.catalog.StoredKeys;
import io.fairseek.index.table.Table;
import io.fairseek.index.table.build.TableWriter;
import io.fairseek.store.InvalidInputException;

/**
 * Takes keys to remove from a table, in any order and with repeats. Those that it lacks are ignored. For one thread.
 *
 * <p>The change counts only once {@link #finish} has returned. A method that throws discards it.
 */
public final class TableDeletion {
    private final Draft draft;
    private final TableWriter writer;

    TableDeletion(Draft draft) {
        this.draft = draft;
        this.writer = new TableWriter(draft, Table.of(draft.beneath()).schema(), false);
    }

    /** Takes an integer key. */
    public TableDeletion add(long key) {
        return take(false, () -> writer.row(key ^ StoredKeys.flip(draft.keyType())));
    }

    /** Takes all of {@code keys}. */
    public TableDeletion add(long[] keys) {
        for (long key : keys) {
            add(key);
        }
        return this;
    }

    /** Takes a text key. */
    public TableDeletion add(String key) {
        return take(true, () -> {
            long id = draft.textKeys().id(key);
            if (id >= 0) {
                writer.row(id);
            }
        });
    }

    /** Completes the change, for the next {@link StoreWriter#commit}, and returns how many keys it removes. */
    public long finish() {
        draft.requireOpen();
        try {
            return writer.finishDeleting();
        } catch (RuntimeException e) {
            throw draft.fail(e);
        }
    }

    /** Gives up the change, unless it is finished, so that the writer can go on without it. */
    public void discard() {
        draft.discard();
    }

    private TableDeletion take(boolean text, Runnable step) {
        draft.requireOpen();
        try {
            if (text != (draft.keyType() == KeyType.TEXT)) {
                throw new InvalidInputException("the table " + draft.name() + " has " + draft.keyType() + " keys");
            }
            step.run();
            return this;
        } catch (RuntimeException e) {
            throw draft.fail(e);
        }
    }
}
