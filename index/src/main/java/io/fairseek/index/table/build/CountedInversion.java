package io.fairseek.index.table.build;

import io.fairseek.index.scratch.LongArray;
import io.fairseek.index.scratch.Workspace;

/** Inverts a field whose ranks are in order and whose numbers lie close together, by a counting sort. */
final class CountedInversion implements Inversion {
    /** With more counters than this for each pair, walking them costs more than sorting. */
    private static final int MOST_COUNTERS = 4;

    private final FieldSource source;
    private final long least;

    /** For each number: its count, then the end of its ranks in {@link #sorted}, and finally its code. */
    private final LongArray cells;

    private final LongArray sorted;

    CountedInversion(FieldSource source, long keys, Workspace workspace) {
        this.source = source;
        this.least = source.least();
        this.cells = LongArray.ofCounts(source.greatest() - least + 1, source.most(), workspace.share(2));
        try {
            this.sorted = LongArray.ofCounts(source.most(), keys, workspace.share(2));
        } catch (RuntimeException e) {
            cells.close();
            throw e;
        }
        try {
            count();
            scatter();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    static boolean suits(FieldSource source) {
        return source.isInRankOrder()
                && Long.compareUnsigned(source.greatest() - source.least(), MOST_COUNTERS * source.most()) < 0;
    }

    @Override
    public Pairs byValue() {
        return new Pairs(source.most()) {
            private long cell = -1;
            private long codes;
            private long position;
            private long end;

            @Override
            int next() {
                int size = 0;
                for (; size < ranks.length && (position < end || nextNumber()); size++) {
                    values[size] = least + cell;
                    ranks[size] = sorted.get(position++);
                }
                return size;
            }

            private boolean nextNumber() {
                while (position == end && cell + 1 < cells.length()) {
                    end = cells.get(++cell);
                }
                if (position < end) {
                    cells.set(cell, codes++);
                }
                return position < end;
            }
        };
    }

    @Override
    public Pairs byRank() {
        Pairs pairs = source.pairs();
        return new Pairs(pairs) {
            @Override
            int next() {
                int size = pairs.next();
                for (int i = 0; i < size; i++) {
                    values[i] = cells.get(values[i] - least);
                }
                return size;
            }
        };
    }

    @Override
    public Pairs ranks() {
        return source.pairs();
    }

    @Override
    public void close() {
        try (cells) {
            sorted.close();
        }
    }

    /** Leaves in each cell where the ranks of its number start. */
    private void count() {
        Pairs pairs = source.pairs();
        for (int size; (size = pairs.next()) > 0; ) {
            for (int i = 0; i < size; i++) {
                long cell = pairs.values[i] - least;
                cells.set(cell, cells.get(cell) + 1);
            }
        }
        for (long cell = 0, start = 0; cell < cells.length(); cell++) {
            long count = cells.get(cell);
            cells.set(cell, start);
            start += count;
        }
    }

    private void scatter() {
        Pairs pairs = source.pairs();
        for (int size; (size = pairs.next()) > 0; ) {
            for (int i = 0; i < size; i++) {
                long cell = pairs.values[i] - least;
                long position = cells.get(cell);
                cells.set(cell, position + 1);
                sorted.set(position, pairs.ranks[i]);
            }
        }
    }
}
