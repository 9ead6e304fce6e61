package io.fairseek.index.relation;

import io.fairseek.index.KeyType;
import io.fairseek.index.catalog.Layer;
import io.fairseek.index.catalog.LayerFormat;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.index.sort.Tuples;
import io.fairseek.store.column.Columns;
import io.fairseek.store.file.SegmentWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** Merges, verifies and counts the layers of a relation. */
public final class RelationFormat implements LayerFormat {
    /** Returns the tuples of all {@code layers} in one of their stored orders, each once and with its newest weight. */
    public static Tuples tuples(List<RelationLayer> layers, List<Integer> order) {
        List<Tuples> newestFirst = layers.reversed().stream()
                .map(layer -> layer.trie(order).tuples())
                .toList();
        return Tuples.union(newestFirst.getFirst().tuple.length, newestFirst);
    }

    @Override
    public long merge(List<Layer> layers, SegmentWriter sink, Workspace workspace) {
        List<RelationLayer> relations = RelationLayer.of(layers);
        RelationLayer first = relations.getFirst();
        boolean symmetric = relations.stream().allMatch(RelationLayer::isSymmetric);
        Map<List<Integer>, Long> tries = new LinkedHashMap<>();
        long trie = 0;
        for (List<Integer> order : first.tries().keySet()) {
            if (tries.isEmpty() || !symmetric) {
                boolean weighted = first.primary().isWeighted();
                trie = TrieWriter.write(tuples(relations, order), first.arity(), weighted, sink);
            }
            tries.put(order, trie);
        }
        return RelationLayer.write(sink, first.columns(), first.weights(), tries);
    }

    @Override
    public void verify(Layer layer) {
        RelationLayer relation = RelationLayer.of(layer);
        List<Integer> columns = IntStream.range(0, relation.arity()).boxed().toList();
        if (relation.tries().isEmpty()
                || !relation.tries().keySet().stream().allMatch(order -> order.containsAll(columns))) {
            throw new IllegalStateException("a relation's orders are not orders of its columns");
        }
        for (Trie trie : relation.tries().values()) {
            if (trie.arity() != relation.arity()
                    || trie.size() != relation.primary().size()
                    || trie.size() != verify(trie, trie.root(), 0)) {
                throw new IllegalStateException("a relation's tries disagree with its header");
            }
        }
    }

    @Override
    public void forEachTextKey(List<Layer> layers, LongConsumer action) {
        for (RelationLayer layer : RelationLayer.of(layers)) {
            int[] textColumns = IntStream.range(0, layer.arity())
                    .filter(column -> layer.columns().get(column) == KeyType.TEXT)
                    .toArray();
            for (Tuples tuples = layer.primary().tuples(); textColumns.length > 0 && tuples.next(); ) {
                for (int column : textColumns) {
                    action.accept(tuples.tuple[column]);
                }
            }
        }
    }

    @Override
    public long count(List<Layer> layers) {
        List<RelationLayer> relations = RelationLayer.of(layers);
        RelationLayer first = relations.getFirst();
        if (relations.size() == 1 || !first.primary().isWeighted()) {
            return relations.stream().mapToLong(layer -> layer.primary().size()).sum();
        }
        long count = 0;
        for (Tuples all = tuples(relations, first.tries().keySet().iterator().next()); all.next(); ) {
            count++;
        }
        return count;
    }

    /** Checks a node and all below it, and returns how many tuples they hold. */
    private static long verify(Trie trie, long node, int level) {
        long keys = Columns.verify(trie.pages(), trie.column(node, level));
        if (keys == 0 && level > 0) {
            throw new IllegalStateException("a trie has a key with nothing under it");
        }
        if (level == trie.arity() - 1) {
            return keys;
        }
        long tuples = 0;
        for (long rank = 0; rank < keys; rank++) {
            tuples += verify(trie, trie.child(node, rank), level + 1);
        }
        return tuples;
    }
}
