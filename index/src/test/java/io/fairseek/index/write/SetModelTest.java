package io.fairseek.index.write;

import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.index.BuildOptions;
import io.fairseek.index.KeyType;
import io.fairseek.index.WriteMode;
import io.fairseek.index.catalog.Stored;
import io.fairseek.index.commit.Snapshot;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random histories of changes to sets, against a map of hash sets. */
class SetModelTest {
    private static final String TEXT_SET = "../c";
    private static final List<String> NAMES = List.of("a", "a/b", TEXT_SET, "A", "é", "ab");

    @TempDir
    Path folder;

    private final Map<Long, Object> textsById = new HashMap<>();
    private Map<String, Set<Object>> committed = new TreeMap<>();
    private Map<String, Set<Object>> model = new TreeMap<>();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aStoreHoldsWhatItsCommitsSaid(int seed) {
        Random random = new Random(seed);
        Path store = folder.resolve("store");
        BuildOptions options = BuildOptions.defaults();
        for (int session = 0; session < 40; session++) {
            try (StoreWriter writer =
                    Stores.open(store, seed % 3 == 0 ? options.memory(8192).spillTo(folder) : options)) {
                // A large first segment keeps the later ones from merging into it.
                for (int changes = session == 0 ? 6 : random.nextInt(4); changes > 0; changes--) {
                    change(writer, random, session == 0 ? 20_000 : 1 << random.nextInt(13));
                }
                if (session == 0 || random.nextInt(6) > 0) {
                    writer.commit();
                    committed = model;
                }
            }
            model = new TreeMap<>();
            committed.forEach((name, keys) -> model.put(name, new HashSet<>(keys)));
            assertThat(Stores.read(store, this::check))
                    .isEqualTo(Stores.segments(store).size());
        }
    }

    private void change(StoreWriter writer, Random random, int size) {
        int index = random.nextInt(NAMES.size());
        String name = NAMES.get(index);
        KeyType type = List.of(KeyType.values()).get(index % 3);
        int choice = model.containsKey(name) ? random.nextInt(20) : -1;
        if (choice == 0) {
            writer.drop(name);
            model.remove(name);
        } else if (choice == 1) {
            writer.compact();
        } else if (choice == 2) {
            SetBuilder builder = writer.set(name, type, WriteMode.REPLACE);
            fill(builder, type, random, size);
            builder.discard();
        } else if (choice >= 13) {
            SetBuilder builder = writer.deleteFromSet(name);
            model.get(name).removeAll(fill(builder, type, random, size));
            builder.finish();
        } else {
            SetBuilder builder = writer.set(name, type, choice == 3 ? WriteMode.REPLACE : WriteMode.APPEND);
            Set<Object> keys = fill(builder, type, random, size);
            assertThat(builder.finish()).isEqualTo(keys.size());
            if (choice > 3) {
                keys.addAll(model.get(name));
            }
            model.put(name, keys);
        }
    }

    private static Set<Object> fill(SetBuilder builder, KeyType type, Random random, int size) {
        Set<Object> keys = new HashSet<>();
        int sortedKeys = random.nextInt(2 * size);
        for (int i = random.nextInt(8) == 0 ? size : 0; i < size; i++) {
            long key = i < sortedKeys ? i * 3L / 2 : random.nextInt(-9000, 9000) * (i % 2 == 0 ? 1 : 1L << 50);
            if (type == KeyType.TEXT) {
                builder.add("key " + key % 3000);
                keys.add("key " + key % 3000);
            } else {
                builder.add(key);
                keys.add(key);
            }
        }
        return keys;
    }

    private int check(Snapshot snapshot) {
        snapshot.verify();
        assertThat(Stores.contents(snapshot).equals(committed)).isTrue();
        for (String name : NAMES) {
            Stored stored = snapshot.find(name);
            assertThat(stored == null ? -1 : snapshot.count(stored))
                    .isEqualTo(committed.containsKey(name) ? committed.get(name).size() : -1);
        }
        assertThat(snapshot.list("a"))
                .extracting(Stored::name)
                .isEqualTo(committed.keySet().stream()
                        .filter(name -> name.startsWith("a"))
                        .toList());
        for (Object key : committed.getOrDefault(TEXT_SET, Set.of())) {
            long id = snapshot.textKeys().id((String) key);
            assertThat(snapshot.textKeys().text(id)).isEqualTo(key);
            assertThat(textsById.computeIfAbsent(id, _ -> key))
                    .as("an id has one meaning for ever")
                    .isEqualTo(key);
        }
        return snapshot.segmentCount();
    }
}
