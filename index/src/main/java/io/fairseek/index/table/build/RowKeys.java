package io.fairseek.index.table.build;

import io.fairseek.index.catalog.Draft;
import io.fairseek.index.scratch.LongArray;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.index.sort.TupleSorter;
import io.fairseek.index.sort.Tuples;
import io.fairseek.index.text.TextSorter;
import io.fairseek.store.file.Tape;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The key of each row of a build, and once they are written, its rank. */
final class RowKeys implements AutoCloseable {
    private final Draft draft;
    private final Workspace workspace;

    /** The keys of the rows after the first {@link #consecutive} ones. For text, they are provisional ids. */
    private final Tape rest;

    private @Nullable TextSorter texts;
    private long first;
    private long consecutive;

    private boolean inOrder = true;

    /** Null if each row's rank is its number. */
    private @Nullable LongArray rankByRow;

    RowKeys(Draft draft, Workspace workspace) {
        this.draft = draft;
        this.workspace = workspace;
        this.rest = draft.sink().newTape();
    }

    /** Starts a row with a key in stored form. */
    void add(long key) {
        first = consecutive == 0 ? key : first;
        if (rest.size() == 0 && key == first + consecutive && key >= first) {
            consecutive++;
        } else {
            rest.add(key);
        }
    }

    void add(String key) {
        if (texts == null) {
            texts = new TextSorter(workspace);
        }
        add(texts.add(key));
    }

    long rows() {
        return consecutive + rest.size();
    }

    /** Writes the distinct keys. The caller closes the result. */
    LayerKeys write() {
        LongArray ids = texts == null ? null : draft.assignTextIds(texts);
        Consumer<LongConsumer> rows =
                ids == null ? this::forEach : action -> forEach(provisional -> action.accept(ids.get(provisional)));
        Order order = new Order();
        rows.accept(order);
        inOrder = !order.descends;
        if (inOrder && !order.repeats) {
            return LayerKeys.write(draft.sink(), workspace, rows);
        }
        LongArray ranks = new LongArray(rows(), workspace);
        rankByRow = ranks;
        return LayerKeys.write(draft.sink(), workspace, column -> rank(rows, new Ranking(ranks, column)));
    }

    /** Returns whether ranks never descend from one row to the next. */
    boolean isInOrder() {
        return inOrder;
    }

    long rank(long row) {
        return rankByRow == null ? row : rankByRow.get(row);
    }

    /** Gives {@code action} the distinct keys in order, in the place of writing them. */
    void forEachDistinct(LongConsumer action) {
        try (TupleSorter sorter = TupleSorter.distinct(1, workspace)) {
            Order order = new Order();
            forEach(order);
            forEach(order.descends || order.repeats ? sorter::add : action);
            for (Tuples sorted = sorter.sorted(); sorted.next(); ) {
                action.accept(sorted.tuple[0]);
            }
        }
    }

    @Override
    public void close() {
        try (rest;
                TextSorter _ = texts;
                LongArray _ = rankByRow) {
            texts = null;
        }
    }

    private void forEach(LongConsumer action) {
        for (long row = 0; row < consecutive; row++) {
            action.accept(first + row);
        }
        rest.replay(action);
    }

    private void rank(Consumer<LongConsumer> rows, Ranking ranking) {
        long[] row = {0};
        if (inOrder) {
            rows.accept(key -> ranking.add(key, row[0]++));
            return;
        }
        try (TupleSorter sorter = TupleSorter.keepingRepeats(2, workspace)) {
            rows.accept(key -> sorter.add(key, row[0]++));
            for (Tuples sorted = sorter.sorted(); sorted.next(); ) {
                ranking.add(sorted.tuple[0], sorted.tuple[1]);
            }
        }
    }

    /** Watches keys go by. */
    private static final class Order implements LongConsumer {
        private boolean started;
        private long previous;
        private boolean descends;
        private boolean repeats;

        @Override
        public void accept(long key) {
            descends |= started && key < previous;
            repeats |= started && key == previous;
            started = true;
            previous = key;
        }
    }

    /** Takes rows in the order of their keys, notes their ranks, and passes on each key once. */
    private static final class Ranking {
        private final LongArray ranks;
        private final LongConsumer column;
        private long rank = -1;
        private long previous;

        Ranking(LongArray ranks, LongConsumer column) {
            this.ranks = ranks;
            this.column = column;
        }

        void add(long key, long row) {
            if (rank < 0 || key != previous) {
                column.accept(key);
                previous = key;
                rank++;
            }
            ranks.set(row, rank);
        }
    }
}
