package io.fairseek.index.sort;

import java.util.List;

/** A k-way merge through a tournament of losers. Equal items all come out, those of earlier inputs first. */
public final class Merge<T extends Sorted<T>> {
    private final List<T> inputs;
    private final long[] leads;
    private final boolean[] ended;

    /** The loser of the match at each inner node. Node 1 is the final, and input i is the leaf at count + i. */
    private final int[] losers;

    private int winner = -1;

    public Merge(List<? extends T> inputs) {
        this.inputs = List.copyOf(inputs);
        this.leads = new long[inputs.size()];
        this.ended = new boolean[inputs.size()];
        this.losers = new int[inputs.size()];
    }

    /** Moves to the next item, and returns whether there is one. */
    public boolean next() {
        if (winner >= 0) {
            replay();
        } else if (inputs.isEmpty()) {
            return false;
        } else {
            winner = play(1);
        }
        return !ended[winner];
    }

    /** Returns the input that stands at the current item. */
    public T current() {
        return inputs.get(winner);
    }

    /** Returns the position of {@link #current()} among the inputs. */
    public int source() {
        return winner;
    }

    private int play(int node) {
        if (node >= losers.length) {
            advance(node - losers.length);
            return node - losers.length;
        }
        int left = play(2 * node);
        int right = play(2 * node + 1);
        boolean leftWins = beats(left, right);
        losers[node] = leftWins ? right : left;
        return leftWins ? left : right;
    }

    private void replay() {
        int best = winner;
        advance(best);
        for (int node = (best + losers.length) >> 1; node > 0; node >>= 1) {
            int rival = losers[node];
            // Swaps by a mask: on shuffled input a branch here is mispredicted half of the time.
            int swap = (rival ^ best) & (beats(rival, best) ? -1 : 0);
            losers[node] = rival ^ swap;
            best ^= swap;
        }
        winner = best;
    }

    private void advance(int index) {
        T input = inputs.get(index);
        ended[index] = ended[index] || !input.next();
        leads[index] = ended[index] ? Long.MAX_VALUE : input.lead();
    }

    private boolean beats(int first, int second) {
        return leads[first] == leads[second] ? winsTie(first, second) : leads[first] < leads[second];
    }

    private boolean winsTie(int first, int second) {
        if (ended[first] || ended[second]) {
            return ended[second];
        }
        int order = inputs.get(first).compareCurrent(inputs.get(second));
        return order < 0 || (order == 0 && first < second);
    }
}
