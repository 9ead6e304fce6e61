package io.fairseek.query.derive;

import io.fairseek.index.sort.Tuples;
import io.fairseek.query.runs.Pile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Orders of columns. Level i of a trie in an order holds the column {@code order.get(i)}. */
final class Orders {
    private Orders() {}

    static List<Integer> natural(int arity) {
        return startingWith(List.of(), arity);
    }

    /** Returns the order that starts with {@code columns} and has the rest as they were given. */
    static List<Integer> startingWith(List<Integer> columns, int arity) {
        List<Integer> order = new ArrayList<>(columns);
        for (int column = 0; column < arity; column++) {
            if (!columns.contains(column)) {
                order.add(column);
            }
        }
        return order;
    }

    /** Returns the first of {@code orders} that starts with {@code columns}. */
    static @Nullable List<Integer> find(Collection<List<Integer>> orders, List<Integer> columns) {
        for (List<Integer> order : orders) {
            if (order.subList(0, columns.size()).equals(columns)) {
                return order;
            }
        }
        return null;
    }

    /** Puts {@code tuples} on {@code pile} with their keys in {@code order}. A weight stays last. */
    static void rearrange(Tuples tuples, List<Integer> order, Pile pile) {
        int[] columns = order.stream().mapToInt(Integer::intValue).toArray();
        long[] moved = new long[tuples.tuple.length];
        while (tuples.next()) {
            for (int level = 0; level < moved.length; level++) {
                moved[level] = tuples.tuple[level < columns.length ? columns[level] : level];
            }
            pile.add(moved);
        }
    }
}
