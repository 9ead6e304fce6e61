package io.fairseek.query.derive;

import io.fairseek.index.relation.Trie;
import io.fairseek.index.sort.Tuples;
import io.fairseek.query.join.Arithmetic;
import io.fairseek.query.join.Level;
import io.fairseek.query.join.Relation;
import io.fairseek.query.join.TrieLevel;
import io.fairseek.query.join.UnionLevel;
import io.fairseek.query.program.Symbol;
import io.fairseek.query.runs.Pile;
import io.fairseek.query.runs.Space;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** A relation that is complete: a stored one, or one from an earlier stratum. It builds the orders that it lacks. */
final class TrieRelation implements Relation {
    /** Sorting a tuple and writing it to a trie costs about as much as reading this many keys. */
    static final double SORTING = 16;

    /** What a join is to do with the weights of the tries. */
    enum Weights {
        IGNORED,
        READ,
        /** They are integers, and the program's are floating. */
        WIDENED
    }

    private final String name;
    private final Weights weights;
    private final Context context;
    private final int arity;
    private final long size;
    private final long[] distinct;

    /** The layers, newest first, in each order. The natural order comes first. */
    private final Map<List<Integer>, List<Trie>> orders;

    TrieRelation(String name, Map<List<Integer>, List<Trie>> orders, Weights weights, Context context) {
        this.name = name;
        this.orders = new LinkedHashMap<>(orders);
        this.weights = weights;
        this.context = context;
        this.arity = natural().getFirst().arity();
        this.size = keyCount(natural(), arity - 1);
        this.distinct = new long[arity];
        Arrays.setAll(distinct, this::countDistinct);
    }

    /** Writes ascending {@code tuples}, with their weights if they are {@code weighted}, as a temporary relation. */
    static TrieRelation of(Symbol symbol, Tuples tuples, boolean weighted, Context context) {
        Trie trie = context.space().trie(tuples, symbol.width(), weighted);
        Map<List<Integer>, List<Trie>> orders = Map.of(Orders.natural(symbol.width()), List.of(trie));
        return new TrieRelation(symbol.name(), orders, weighted ? Weights.READ : Weights.IGNORED, context);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isWeighted() {
        return weights != Weights.IGNORED;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public long distinct(int column) {
        return distinct[column];
    }

    @Override
    public double orderingCost(List<Integer> columns) {
        return Orders.find(orders.keySet(), columns) == null ? SORTING * size : 0;
    }

    @Override
    public List<Level> open(List<Integer> columns) {
        List<Integer> order = Orders.find(orders.keySet(), columns);
        List<Trie> layers =
                orders.computeIfAbsent(order == null ? Orders.startingWith(columns, arity) : order, this::sort);
        return UnionLevel.ofTries(layers.stream()
                .map(trie -> TrieLevel.of(trie, columns.size(), weights == Weights.WIDENED))
                .toList());
    }

    private List<Trie> natural() {
        return orders.values().iterator().next();
    }

    private List<Trie> sort(List<Integer> order) {
        Space space = context.space();
        // The tuples are distinct, so no weight is ever added: the arithmetic only says whether there is one.
        Pile pile = new Pile(arity, isWeighted() ? Arithmetic.COUNTING : Arithmetic.NONE, space, space.share(2));
        int width = natural().getFirst().isWeighted() ? arity + 1 : arity;
        Orders.rearrange(
                Tuples.union(width, natural().stream().map(Trie::tuples).toList()), order, pile);
        Trie trie = space.trie(pile.sorted(), arity, isWeighted());
        pile.clear();
        context.journal()
                .note("built a temporary order of " + name + " by the columns "
                        + order.stream()
                                .map(column -> Integer.toString(column + 1))
                                .collect(Collectors.joining(",")));
        return List.of(trie);
    }

    /** Where no trie starts with the column, it is taken to be about as varied as the first. */
    private long countDistinct(int column) {
        List<Integer> order = Orders.find(orders.keySet(), List.of(column));
        if (order != null) {
            return keyCount(Objects.requireNonNull(orders.get(order)), 0);
        }
        return Math.max(keyCount(natural(), 0), natural().getLast().widestNode(column));
    }

    private static long keyCount(List<Trie> layers, int level) {
        return layers.stream().mapToLong(trie -> trie.keyCount(level)).sum();
    }
}
