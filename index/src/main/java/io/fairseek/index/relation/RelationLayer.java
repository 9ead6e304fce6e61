package io.fairseek.index.relation;

import io.fairseek.index.KeyType;
import io.fairseek.index.WeightType;
import io.fairseek.index.catalog.Layer;
import io.fairseek.store.file.Pages;
import io.fairseek.store.file.Sink;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One layer of a relation. All its layers have the same columns, weights and orders. A tuple is in two layers only if
 * an append changed its weight, and then the newer holds the whole weight. So unweighted layers are disjoint.
 *
 * @param tries by column order, the given order first. Level i of a trie holds the column {@code order.get(i)}. Both
 *     orders of a symmetric layer have the same trie
 */
@SuppressWarnings("EnumOrdinal") // The file format fixes the order of the key types and the weight types.
public record RelationLayer(List<KeyType> columns, WeightType weights, Map<List<Integer>, Trie> tries) {
    /** Reads a layer, which is numbers of eight bytes in the order that {@link #write} gives them. */
    public static RelationLayer of(Layer layer) {
        Reader in = new Reader(layer.pages(), layer.payload());
        int arity = (int) in.next();
        List<KeyType> columns = new ArrayList<>();
        while (columns.size() < arity) {
            columns.add(KeyType.values()[(int) in.next()]);
        }
        WeightType weights = WeightType.values()[(int) in.next()];
        Map<List<Integer>, Trie> tries = new LinkedHashMap<>();
        Map<Long, Trie> byReference = new LinkedHashMap<>();
        for (long left = in.next(); left > 0; left--) {
            List<Integer> order = new ArrayList<>();
            while (order.size() < arity) {
                order.add((int) in.next());
            }
            tries.put(order, byReference.computeIfAbsent(in.next(), reference -> new Trie(layer.pages(), reference)));
        }
        return new RelationLayer(columns, weights, tries);
    }

    public static List<RelationLayer> of(List<Layer> layers) {
        return layers.stream().map(RelationLayer::of).toList();
    }

    public int arity() {
        return columns.size();
    }

    /** Returns the trie whose levels are the columns as they were given. */
    public Trie primary() {
        return tries.values().iterator().next();
    }

    /** Returns the trie for one of the stored orders. */
    public Trie trie(List<Integer> order) {
        Trie trie = tries.get(order);
        if (trie == null) {
            throw new IllegalStateException("a relation's layer lacks the order " + order);
        }
        return trie;
    }

    /** Returns whether the layer holds pairs, each of them in both directions. */
    public boolean isSymmetric() {
        return arity() == 2 && primary().equals(tries.get(List.of(1, 0)));
    }

    /** Writes the header of a layer with the {@code tries} that have these references, and returns its payload. */
    static long write(Sink sink, List<KeyType> columns, WeightType weights, Map<List<Integer>, Long> tries) {
        long payload = sink.writeHeader(columns.size());
        columns.forEach(type -> sink.writeLong(type.ordinal()));
        sink.writeLong(weights.ordinal());
        sink.writeLong(tries.size());
        tries.forEach((order, reference) -> {
            order.forEach(sink::writeLong);
            sink.writeLong(reference);
        });
        return payload;
    }

    private static final class Reader {
        private final Pages pages;
        private long offset;

        Reader(Pages pages, long offset) {
            this.pages = pages;
            this.offset = offset;
        }

        long next() {
            offset += Long.BYTES;
            return pages.getLong(offset - Long.BYTES);
        }
    }
}
