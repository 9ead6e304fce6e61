package io.fairseek.index.table.build;

import io.fairseek.index.scratch.LongArray;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.index.sort.Tuples;
import io.fairseek.store.column.ColumnSeek;
import io.fairseek.store.column.ColumnWriter;
import io.fairseek.store.column.Columns;
import io.fairseek.store.file.Pages;
import io.fairseek.store.file.SegmentWriter;
import java.lang.foreign.Arena;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The keys of a layer that is being written: their ranked column, and the key of each rank. */
final class LayerKeys implements AutoCloseable {
    private final long column;
    private final long size;
    private final long first;

    /** Null if the keys are consecutive. */
    private final @Nullable LongArray byRank;

    private LayerKeys(long column, long size, long first, @Nullable LongArray byRank) {
        this.column = column;
        this.size = size;
        this.first = first;
        this.byRank = byRank;
    }

    /** Writes the keys that {@code ascending} gives to its argument. */
    static LayerKeys write(SegmentWriter sink, Workspace workspace, Consumer<LongConsumer> ascending) {
        long column;
        try (ColumnWriter writer = new ColumnWriter(sink, true)) {
            ascending.accept(writer::add);
            column = writer.finish();
        }
        if (column == 0) {
            return new LayerKeys(0, 0, 0, null);
        }
        try (Arena arena = Arena.ofConfined()) {
            Pages pages = sink.readBack(arena);
            ColumnSeek keys = new ColumnSeek(pages, column);
            keys.seek(Long.MIN_VALUE);
            if (keys.last() - keys.key() == keys.size() - 1) {
                return new LayerKeys(column, keys.size(), keys.key(), null);
            }
            LongArray byRank = new LongArray(keys.size(), workspace);
            long[] rank = {0};
            Columns.forEach(pages, column, key -> byRank.set(rank[0]++, key));
            return new LayerKeys(column, keys.size(), keys.key(), byRank);
        }
    }

    long column() {
        return column;
    }

    long size() {
        return size;
    }

    long key(long rank) {
        return byRank == null ? first + rank : byRank.get(rank);
    }

    Tuples inOrder() {
        return new Tuples(1) {
            private long rank;

            @Override
            public boolean next() {
                if (rank == size) {
                    return false;
                }
                tuple[0] = key(rank++);
                return true;
            }
        };
    }

    /** Returns the rank of a key that the layer has, galloping from a rank that is not above it. */
    long rank(long key, long atLeast) {
        if (byRank == null) {
            return key - first;
        }
        long low = atLeast;
        long step = 1;
        for (; low + step < size && byRank.get(low + step) <= key; step *= 2) {
            low += step;
        }
        for (; step > 0; step /= 2) {
            low += low + step < size && byRank.get(low + step) <= key ? step : 0;
        }
        return low;
    }

    @Override
    public void close() {
        if (byRank != null) {
            byRank.close();
        }
    }
}
