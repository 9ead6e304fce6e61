package io.fairseek.query;

import io.fairseek.index.KeyType;
import io.fairseek.index.WeightType;
import io.fairseek.index.catalog.Kind;
import io.fairseek.index.catalog.Stored;
import io.fairseek.index.catalog.StoredKeys;
import io.fairseek.index.commit.Snapshot;
import io.fairseek.index.relation.RelationLayer;
import io.fairseek.index.relation.Trie;
import io.fairseek.query.bind.KeyCodec;
import io.fairseek.query.bind.Names;
import io.fairseek.query.bind.Spelling;
import io.fairseek.query.drive.Relay;
import io.fairseek.query.source.UnsignedSeek;
import io.fairseek.query.syntax.Name;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.Seek;
import io.fairseek.store.column.ColumnSeek;
import io.fairseek.store.column.Ranks;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A stored relation as a trie of cursors, with one level for each column. Safe to share between threads, though each
 * cursor is for one. Neither its nodes nor their cursors may be used once it is closed.
 *
 * {@snippet :
 * try (OpenRelation edge = store.relation("edge")) {
 *     edge.root().cursor().forEach((from, targets) -> targets.cursor().forEach((to, _) -> use(from, to)));
 * }
 * }
 *
 * <p>Keys are as {@link Query#cursor()} has them: text as ids, and {@code uint64} in signed order.
 */
public final class OpenRelation implements AutoCloseable {
    /** A node of the trie of one layer. Below the last level it is the weight. */
    private record Part(Trie trie, long node) {}

    private final Snapshot snapshot;
    private final WeightType weights;
    private final List<KeyType> levels;
    private final Node root;
    private volatile boolean closed;

    /** Takes over the hold on {@code snapshot}. */
    OpenRelation(Snapshot snapshot, String name, List<Integer> order) {
        Names names = new Names(snapshot);
        Stored stored = names.find(Name.of(name));
        if (stored == null || stored.kind() != Kind.RELATION) {
            throw new InvalidInputException(
                    "there is no relation named " + name + (stored == null ? Spelling.suggestion(name, names) : ""));
        }
        List<RelationLayer> layers = RelationLayer.of(stored.layers()).reversed();
        Set<List<Integer>> orders = layers.getFirst().tries().keySet();
        List<Integer> chosen = order.isEmpty() ? orders.iterator().next() : order;
        if (!orders.contains(chosen)) {
            throw new InvalidInputException(name + " is stored in the orders " + orders + ", not in " + order);
        }
        this.snapshot = snapshot;
        this.weights = layers.getFirst().weights();
        this.levels = chosen.stream().map(layers.getFirst().columns()::get).toList();
        this.root = new Node(
                layers.stream()
                        .map(layer -> layer.trie(chosen))
                        .map(trie -> new Part(trie, trie.root()))
                        .toList(),
                0);
    }

    /** Returns the node that holds the keys of the first level. */
    public Node root() {
        return root;
    }

    /** Spells out a key of {@code level}: the number, unsigned if need be, or the text that has this id. */
    public String keyText(int level, long key) {
        KeyCodec codec = new KeyCodec(levels.get(level), snapshot.textKeys());
        return read(() -> codec.text(codec.flip(key)));
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            snapshot.release();
        }
    }

    private <T> T read(Supplier<T> work) {
        if (closed) {
            throw new IllegalStateException("the relation is closed");
        }
        return Guard.read(snapshot, work, Supplier::get);
    }

    /** The tuples that start with the keys on the way here. Under the last level that is one tuple. Immutable. */
    public final class Node {
        /** Newest first, since the newest layer to hold a tuple has its weight. */
        private final List<Part> parts;

        private final int level;

        private Node(List<Part> parts, int level) {
            this.parts = parts;
            this.level = level;
        }

        /** Returns a new cursor over the keys of the next level, each with its node, in constant time. */
        public ValueSeek<Node> cursor() {
            if (level == levels.size()) {
                throw new IllegalStateException("the relation has only " + level + " levels");
            }
            List<ValueSeek<Node>> layers = parts.stream().map(this::cursor).toList();
            return layers.size() == 1 ? layers.getFirst() : ValueSeek.union(layers, Node::over);
        }

        /** Returns the weight of a whole tuple, in a relation with integer weights. */
        public long longWeight() {
            if (level < levels.size() || weights != WeightType.INT) {
                throw new IllegalStateException(
                        "only a whole tuple of a weighted relation has a weight, of the relation's type");
            }
            return parts.getFirst().node;
        }

        /** Returns the weight of a whole tuple, or the nearest double to an integer one. */
        public double doubleWeight() {
            return level == levels.size() && weights == WeightType.FLOAT
                    ? Double.longBitsToDouble(parts.getFirst().node)
                    : (double) longWeight();
        }

        private ValueSeek<Node> cursor(Part part) {
            Trie trie = part.trie;
            long column = read(() -> trie.column(part.node, level));
            long flip = StoredKeys.flip(levels.get(level));
            Supplier<Seek> stored =
                    () -> new Relay(() -> new ColumnSeek(trie.pages(), column), OpenRelation.this::read);
            Ranks ranks = read(() -> new Ranks(trie.pages(), column));
            return ValueSeek.of(flip == 0 ? stored.get() : new UnsignedSeek(stored), key -> {
                long child = trie.hasChildren(level) ? read(() -> trie.child(part.node, ranks.of(key ^ flip))) : 0;
                return new Node(List.of(new Part(trie, child)), level + 1);
            });
        }

        private Node over(Node older) {
            return new Node(Stream.concat(parts.stream(), older.parts.stream()).toList(), level);
        }
    }
}
