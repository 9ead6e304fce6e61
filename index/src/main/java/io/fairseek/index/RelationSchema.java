package io.fairseek.index;

import io.fairseek.store.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The shape of a relation to build. Immutable: each method that refines it returns a new schema.
 *
 * {@snippet :
 * RelationSchema roads = RelationSchema.of(KeyType.TEXT, KeyType.TEXT).symmetric().weighted(WeightType.INT, Duplicates.MIN);
 * }
 *
 * @param columns the type of each column, of which there are 1 to {@value #MOST_COLUMNS}
 * @param weights what each tuple carries
 * @param duplicates what becomes of a tuple with several weights
 * @param isSymmetric whether each pair is also added reversed
 * @param extraOrders column orders to store beside the given one and, for a pair, its reverse; columns count from 0
 */
public record RelationSchema(
        List<KeyType> columns,
        WeightType weights,
        Duplicates duplicates,
        boolean isSymmetric,
        List<List<Integer>> extraOrders) {
    /** The limit on a relation's columns. */
    public static final int MOST_COLUMNS = 32;

    /** Checks that the parts fit together, and throws {@link InvalidInputException} if not. */
    public RelationSchema {
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(duplicates, "duplicates");
        columns = List.copyOf(columns);
        extraOrders = extraOrders.stream().map(List::copyOf).toList();
        if (columns.isEmpty() || columns.size() > MOST_COLUMNS) {
            throw new InvalidInputException(
                    "a relation has from 1 to the limit of " + MOST_COLUMNS + " columns, not " + columns.size());
        }
        if (isSymmetric && (columns.size() != 2 || columns.getFirst() != columns.getLast())) {
            throw new InvalidInputException("a symmetric relation needs two columns of one type, not " + columns);
        }
        List<Integer> all = IntStream.range(0, columns.size()).boxed().toList();
        for (List<Integer> order : extraOrders) {
            if (order.size() != all.size() || !order.containsAll(all)) {
                throw new InvalidInputException("an order must name each of the " + all.size() + " columns once");
            }
        }
    }

    /** Returns the schema of a relation with these columns and no weights. */
    public static RelationSchema of(KeyType... columns) {
        return of(List.of(columns));
    }

    /** Returns the schema of a relation with these columns and no weights. */
    public static RelationSchema of(List<KeyType> columns) {
        return new RelationSchema(columns, WeightType.NONE, Duplicates.REFUSE, false, List.of());
    }

    /** Gives each tuple a weight. */
    public RelationSchema weighted(WeightType type, Duplicates rule) {
        return new RelationSchema(columns, type, rule, isSymmetric, extraOrders);
    }

    /** Adds each pair reversed as well. */
    public RelationSchema symmetric() {
        return new RelationSchema(columns, weights, duplicates, true, extraOrders);
    }

    /** Stores the tuples in one more order, for joins that bind the columns in it. Columns count from 0. */
    public RelationSchema alsoOrderedBy(int... order) {
        List<List<Integer>> orders = new ArrayList<>(extraOrders);
        orders.add(Arrays.stream(order).boxed().toList());
        return new RelationSchema(columns, weights, duplicates, isSymmetric, orders);
    }
}
