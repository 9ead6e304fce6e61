package io.fairseek.tools.bench.peer;

import io.fairseek.tools.bench.peer.Tree.Operator;
import io.fairseek.tools.bench.row.Consume;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.roaringbitmap.ImmutableBitmapDataProvider;
import org.roaringbitmap.PeekableIntIterator;

/** The usual, unfair iterator: {@link #advance} must come back with a match, however long finding one takes. */
@FunctionalInterface
public interface Leapfrog {
    /** Stands for the end of the keys. */
    int END = Integer.MAX_VALUE;

    /** Returns the first key at or above {@code target}, which never falls from one call to the next. */
    int advance(int target);

    /** Counts or sums up to {@code limit} keys. */
    default long consume(Consume consume, long limit) {
        long answer = 0;
        int key = -1;
        for (long taken = 0; taken < limit && (key = advance(key + 1)) != END; taken++) {
            answer += consume == Consume.COUNT ? 1 : key;
        }
        return answer;
    }

    /** Returns a source of iterators, bracketed as {@code tree} is, that gallop over sorted arrays. */
    static Supplier<Leapfrog> overArrays(Tree tree, Function<String, int[]> sets) {
        return of(tree, name -> {
            int[] keys = sets.apply(name);
            return () -> new Galloping(keys);
        });
    }

    /** Returns a source of iterators, bracketed as {@code tree} is, over Roaring's own. */
    static Supplier<Leapfrog> overBitmaps(Tree tree, Function<String, ? extends ImmutableBitmapDataProvider> sets) {
        return of(tree, name -> {
            ImmutableBitmapDataProvider bitmap = sets.apply(name);
            return () -> over(bitmap.getIntIterator());
        });
    }

    private static Leapfrog over(PeekableIntIterator keys) {
        return target -> {
            keys.advanceIfNeeded(target);
            return keys.hasNext() ? keys.peekNext() : END;
        };
    }

    private static Supplier<Leapfrog> of(Tree tree, Function<String, Supplier<Leapfrog>> leaves) {
        return switch (tree) {
            case Tree.Leaf(String name) -> leaves.apply(name);
            case Tree.Branch(Operator operator, List<Tree> inputs) ->
                inputs.stream()
                        .map(input -> of(input, leaves))
                        .reduce((left, right) -> () -> combine(operator, left.get(), right.get()))
                        .orElseThrow();
        };
    }

    private static Leapfrog combine(Operator operator, Leapfrog left, Leapfrog right) {
        Leapfrog search = switch (operator) {
            case AND -> target -> nextInBoth(left, right, target);
            case OR -> target -> Math.min(left.advance(target), right.advance(target));
            case EXCEPT -> target -> nextInLeftOnly(left, right, target);
        };
        int[] found = {-1};
        return target -> {
            if (found[0] < target) {
                found[0] = search.advance(target);
            }
            return found[0];
        };
    }

    private static int nextInBoth(Leapfrog left, Leapfrog right, int target) {
        int key = left.advance(target);
        for (int other; key != END && (other = right.advance(key)) != key; ) {
            key = other == END ? END : left.advance(other);
        }
        return key;
    }

    private static int nextInLeftOnly(Leapfrog left, Leapfrog right, int target) {
        int key = left.advance(target);
        while (key != END && right.advance(key) == key) {
            key = left.advance(key + 1);
        }
        return key;
    }

    /** A leaf over a sorted array. */
    final class Galloping implements Leapfrog {
        private final int[] keys;
        private int index;

        private Galloping(int[] keys) {
            this.keys = keys;
        }

        @Override
        public int advance(int target) {
            int step = 1;
            int from = index;
            for (; index < keys.length && keys[index] < target; step *= 2) {
                from = index + 1;
                index = Math.min(keys.length, index + step);
            }
            int place = Arrays.binarySearch(keys, from, index, target);
            index = place < 0 ? -place - 1 : place;
            return index < keys.length ? keys[index] : END;
        }
    }
}
