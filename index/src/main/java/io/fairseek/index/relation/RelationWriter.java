package io.fairseek.index.relation;

import io.fairseek.index.Duplicates;
import io.fairseek.index.KeyType;
import io.fairseek.index.RelationSchema;
import io.fairseek.index.WeightType;
import io.fairseek.index.catalog.Draft;
import io.fairseek.index.catalog.StoredKeys;
import io.fairseek.index.sort.TupleSorter;
import io.fairseek.index.sort.Tuples;
import io.fairseek.index.text.TextKeys;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.file.Pages;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SequencedSet;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds one layer of a relation. The tuples are sorted and written in the given column order, and that trie is then
 * read back and sorted for each other order, so one sorter is all the memory it takes. Any failure discards the draft.
 */
public final class RelationWriter {
    private final Draft draft;
    private final RelationSchema schema;
    private final List<RelationLayer> beneath;
    private final int arity;
    private final boolean weighted;
    private final long[] scratch;
    private final TupleSorter sorter;
    private @Nullable TextTuples textTuples;

    public RelationWriter(Draft draft, RelationSchema schema) {
        this.draft = draft;
        this.schema = schema;
        this.arity = schema.columns().size();
        this.weighted = schema.weights() != WeightType.NONE;
        this.scratch = new long[weighted ? arity + 1 : arity];
        this.sorter = weighted && schema.duplicates() == Duplicates.SUM
                ? TupleSorter.keepingRepeats(scratch.length, draft.workspace())
                : TupleSorter.distinct(scratch.length, draft.workspace());
        draft.atEnd(sorter::close);
        try {
            this.beneath = RelationLayer.of(draft.beneath());
            requireSameShape();
        } catch (RuntimeException e) {
            throw draft.fail(e);
        }
    }

    /** Returns what stands for {@code text} in a tuple. A build that uses this uses it for all of its text. */
    public long provisionalId(String text) {
        draft.requireOpen();
        try {
            if (textTuples == null) {
                textTuples = new TextTuples(draft, schema.columns(), scratch.length);
            }
            return textTuples.provisionalId(text);
        } catch (RuntimeException e) {
            throw draft.fail(e);
        }
    }

    /** Takes keys in stored form, followed if there are weights by a long or the bits of a double. */
    public void add(long[] tuple) {
        draft.requireOpen();
        try {
            if (textTuples == null) {
                sort(tuple);
            } else {
                textTuples.add(tuple);
            }
        } catch (RuntimeException e) {
            throw draft.fail(e);
        }
    }

    /** Finishes the draft, and returns the number of tuples in its layer. */
    public long finish() {
        draft.requireOpen();
        try (Arena arena = Arena.ofConfined()) {
            if (textTuples != null) {
                textTuples.release(this::sort);
            }
            return writeLayer(arena);
        } catch (RuntimeException e) {
            throw draft.fail(e);
        }
    }

    private void sort(long[] tuple) {
        sorter.add(tuple);
        if (schema.isSymmetric() && tuple[0] != tuple[1]) {
            Tuples.copy(tuple, 0, scratch, 0, scratch.length);
            scratch[0] = tuple[1];
            scratch[1] = tuple[0];
            sorter.add(scratch);
        }
    }

    private long writeLayer(Arena arena) {
        SequencedSet<List<Integer>> orders = orders();
        // Layers must agree on their orders, so an append that brings a new one rewrites the relation.
        boolean rewrites =
                !beneath.isEmpty() && orders.size() > beneath.getFirst().tries().size();
        List<Trie> stored = beneath.stream().map(RelationLayer::primary).toList();
        Tuples tuples = new NewTuples(sorter.sorted(), stored, schema, tuple -> describe(tuple, arena));
        if (rewrites) {
            List<Tuples> newestFirst = new ArrayList<>(List.of(tuples));
            stored.reversed().forEach(trie -> newestFirst.add(trie.tuples()));
            tuples = Tuples.union(scratch.length, newestFirst);
        }
        long reference = TrieWriter.write(tuples, arity, weighted, draft.sink());
        Pages written = draft.sink().readBack(arena);
        Trie primary = new Trie(written, reference);
        boolean symmetric = schema.isSymmetric() && beneath.stream().allMatch(RelationLayer::isSymmetric);
        Map<List<Integer>, Long> tries = new LinkedHashMap<>();
        for (List<Integer> order : orders) {
            tries.put(order, tries.isEmpty() || symmetric ? reference : writeReordered(primary, order));
        }
        long payload = RelationLayer.write(draft.sink(), schema.columns(), schema.weights(), tries);
        if (rewrites) {
            draft.finishAsBase(payload);
        } else {
            draft.finish(payload);
        }
        return primary.size();
    }

    private SequencedSet<List<Integer>> orders() {
        SequencedSet<List<Integer>> orders = new LinkedHashSet<>();
        orders.add(IntStream.range(0, arity).boxed().toList());
        if (arity == 2) {
            orders.add(List.of(1, 0));
        }
        beneath.forEach(layer -> orders.addAll(layer.tries().keySet()));
        orders.addAll(schema.extraOrders());
        return orders;
    }

    private long writeReordered(Trie primary, List<Integer> order) {
        int[] columns = order.stream().mapToInt(Integer::intValue).toArray();
        sorter.clear();
        for (Tuples tuples = primary.tuples(); tuples.next(); sorter.add(scratch)) {
            for (int level = 0; level < scratch.length; level++) {
                scratch[level] = tuples.tuple[level < arity ? columns[level] : level];
            }
        }
        return TrieWriter.write(sorter.sorted(), arity, weighted, draft.sink());
    }

    private void requireSameShape() {
        for (RelationLayer layer : beneath) {
            if (!layer.columns().equals(schema.columns()) || layer.weights() != schema.weights()) {
                throw new InvalidInputException("cannot append " + shape(schema.columns(), schema.weights())
                        + " to the relation " + draft.name() + ", which has "
                        + shape(layer.columns(), layer.weights()));
            }
        }
    }

    private static String shape(List<KeyType> columns, WeightType weights) {
        String type = weights == WeightType.NONE ? "no" : weights.name().toLowerCase(Locale.ROOT);
        return "columns " + columns + " with " + type + " weights";
    }

    private String describe(long[] tuple, Arena arena) {
        TextKeys texts = draft.textKeysSoFar(arena);
        StringJoiner text = new StringJoiner(", ", draft.name() + "(", ")");
        for (int i = 0; i < arity; i++) {
            KeyType type = schema.columns().get(i);
            text.add(
                    switch (type) {
                        case INT64 -> Long.toString(tuple[i]);
                        case UINT64 -> Long.toUnsignedString(tuple[i] ^ StoredKeys.flip(type));
                        case TEXT -> "'" + texts.text(tuple[i]) + "'";
                    });
        }
        return text.toString();
    }
}
