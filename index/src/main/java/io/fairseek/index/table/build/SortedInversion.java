package io.fairseek.index.table.build;

import io.fairseek.index.scratch.Workspace;
import io.fairseek.index.sort.TupleSorter;
import io.fairseek.index.sort.Tuples;

/** Inverts any field, by sorting it twice. */
final class SortedInversion implements Inversion {
    private final long most;
    private final TupleSorter byValue;
    private final TupleSorter byRank;

    SortedInversion(FieldSource source, Workspace workspace) {
        this.most = source.most();
        this.byValue = TupleSorter.keepingRepeats(2, workspace.share(2));
        this.byRank = TupleSorter.keepingRepeats(2, workspace.share(2));
        try {
            Pairs pairs = source.pairs();
            for (int size; (size = pairs.next()) > 0; ) {
                for (int i = 0; i < size; i++) {
                    byValue.add(pairs.values[i], pairs.ranks[i]);
                }
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    @Override
    public Pairs byValue() {
        Tuples sorted = byValue.sorted();
        return new Pairs(most) {
            private long code = -1;
            private long number;

            @Override
            int next() {
                int size = 0;
                for (; size < ranks.length && sorted.next(); size++) {
                    code += code < 0 || sorted.tuple[0] != number ? 1 : 0;
                    number = sorted.tuple[0];
                    values[size] = number;
                    ranks[size] = sorted.tuple[1];
                    byRank.add(ranks[size], code);
                }
                return size;
            }
        };
    }

    @Override
    public Pairs byRank() {
        byValue.close();
        Tuples sorted = byRank.sorted();
        return new Pairs(most) {
            @Override
            int next() {
                int size = 0;
                for (; size < ranks.length && sorted.next(); size++) {
                    ranks[size] = sorted.tuple[0];
                    values[size] = sorted.tuple[1];
                }
                return size;
            }
        };
    }

    @Override
    public void close() {
        try (byValue) {
            byRank.close();
        }
    }
}
