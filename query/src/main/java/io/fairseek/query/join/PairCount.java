package io.fairseek.query.join;

import io.fairseek.store.file.Pages;
import java.util.List;

/** Counts a neighbourhood of two variables with one atom between them, as in a triangle, straight from that atom's nodes. */
final class PairCount extends Neighbourhood {
    /** Loading more keys than this would be too long a step. */
    private static final int MOST_KEYS = 1 << 14;

    private final TrieLevel from;
    private final TrieLevel to;
    private final int order;

    // The ranks of the keys that are left for the first variable.
    private int next;
    private int end;

    /** Takes an {@code order} that is positive if the second variable must be the greater, and negative if the less. */
    PairCount(Supply supply, Atom atom, int order) {
        super(supply, List.of(atom), MOST_KEYS);
        this.from = atom.from();
        this.to = atom.to();
        this.order = order;
    }

    @Override
    void start(long[] binding) {
        next = order < 0 ? 1 : 0;
        end = keys.size() - (order > 0 ? 1 : 0);
    }

    @Override
    int advance(int budget) {
        Children children = from.children();
        long lowest = keys.keyAt(0);
        long highest = keys.keyAt(keys.size() - 1);
        Pages pages = to.pages();
        long pairs = 0;
        int rank = next;
        int work = 0;
        for (; rank < end && work < budget; rank++, work++) {
            long node = children.of(keys.keyAt(rank));
            long first = order > 0 ? keys.keyAt(rank + 1) : lowest;
            long last = order < 0 ? keys.keyAt(rank - 1) : highest;
            if (keys.readsThrough(node)) {
                pairs += keys.countShort(pages, node, first, last);
            } else {
                to.aim(node);
                pairs += keys.count(to, first, last);
                work += keys.takeWork();
            }
        }
        next = rank;
        count += pairs;
        isBusy = next < end;
        return work;
    }
}
