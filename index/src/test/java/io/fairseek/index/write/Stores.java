package io.fairseek.index.write;

import io.fairseek.index.BuildOptions;
import io.fairseek.index.KeyType;
import io.fairseek.index.WriteMode;
import io.fairseek.index.catalog.Kind;
import io.fairseek.index.catalog.Stored;
import io.fairseek.index.catalog.StoredKeys;
import io.fairseek.index.commit.Snapshot;
import io.fairseek.index.commit.Transaction;
import io.fairseek.index.relation.RelationFormat;
import io.fairseek.index.relation.RelationLayer;
import io.fairseek.index.set.SetFormat;
import io.fairseek.index.sort.Tuples;
import io.fairseek.store.file.Disk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes stores quickly and reads them back as plain collections. */
final class Stores {
    private Stores() {}

    /** Opens a writer that does not wait for the disk. */
    static StoreWriter open(Path folder, BuildOptions options) {
        return open(folder, options, new Disk() {
            @Override
            public void sync(Path path) {}
        });
    }

    static StoreWriter open(Path folder) {
        return open(folder, BuildOptions.defaults());
    }

    static StoreWriter open(Path folder, BuildOptions options, Disk disk) {
        return new StoreWriter(Transaction.open(folder, options, disk));
    }

    static void commitSet(Path folder, String name, WriteMode mode, long... keys) {
        try (StoreWriter writer = open(folder)) {
            writer.set(name, KeyType.INT64, mode).add(keys).finish();
            writer.commit();
        }
    }

    static <T> T read(Path folder, Function<Snapshot, T> reading) {
        Snapshot snapshot = Snapshot.open(folder);
        try {
            return reading.apply(snapshot);
        } finally {
            snapshot.release();
        }
    }

    static Map<String, Set<Object>> verifiedContents(Path folder) {
        return read(folder, snapshot -> {
            snapshot.verify();
            return contents(snapshot);
        });
    }

    /** Returns the keys of each set as longs or strings, and the tuples of each relation as lists of them. */
    static Map<String, Set<Object>> contents(Snapshot snapshot) {
        Map<String, Set<Object>> contents = new TreeMap<>();
        for (Stored stored : snapshot.list("")) {
            Set<Object> members = new HashSet<>();
            if (stored.kind() == Kind.SET) {
                SetFormat.forEachKey(stored.layers(), key -> members.add(plain(snapshot, stored.keyType(), key)));
            } else {
                List<RelationLayer> layers = RelationLayer.of(stored.layers());
                members.addAll(tuples(
                        snapshot,
                        layers,
                        layers.getFirst().tries().keySet().iterator().next()));
            }
            contents.put(stored.name(), members);
        }
        snapshot.confirmIntact();
        return contents;
    }

    /** Reads one stored order, putting the columns back as they were given. A weight follows as its 64 bits. */
    static List<List<Object>> tuples(Snapshot snapshot, List<RelationLayer> layers, List<Integer> order) {
        List<KeyType> columns = layers.getFirst().columns();
        List<List<Object>> all = new ArrayList<>();
        for (Tuples tuples = RelationFormat.tuples(layers, order); tuples.next(); ) {
            List<Object> tuple = new ArrayList<>();
            for (int column = 0; column < columns.size(); column++) {
                tuple.add(plain(snapshot, columns.get(column), tuples.tuple[order.indexOf(column)]));
            }
            if (tuples.tuple.length > columns.size()) {
                tuple.add(tuples.tuple[columns.size()]);
            }
            all.add(tuple);
        }
        return all;
    }

    static List<Path> files(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Path> segments(Path folder) {
        return files(folder).stream()
                .filter(file -> file.toString().endsWith(".segment"))
                .toList();
    }

    private static Object plain(Snapshot snapshot, KeyType type, long key) {
        return type == KeyType.TEXT ? snapshot.textKeys().text(key) : (Object) (key ^ StoredKeys.flip(type));
    }
}
