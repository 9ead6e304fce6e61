package io.fairseek.query;

import io.fairseek.index.KeyType;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.SetBuilder;
import io.fairseek.index.write.StoreWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Small stores of sets, for tests. */
final class SetStores {
    private SetStores() {}

    /** Stores {@code sets} as s0, s1 and so on, replacing any of those names, and opens the store. */
    static Store of(Path folder, List<long[]> sets) {
        try (StoreWriter writer = StoreWriter.open(folder)) {
            for (int i = 0; i < sets.size(); i++) {
                writer.set("s" + i, KeyType.INT64, WriteMode.REPLACE)
                        .add(sets.get(i))
                        .finish();
            }
            writer.commit();
        }
        return Store.open(folder);
    }

    static void put(Path folder, String name, KeyType type, WriteMode mode, long... keys) {
        try (StoreWriter writer = StoreWriter.open(folder)) {
            writer.set(name, type, mode).add(keys).finish();
            writer.commit();
        }
    }

    static void putTexts(Path folder, String name, String... keys) {
        try (StoreWriter writer = StoreWriter.open(folder)) {
            SetBuilder set = writer.set(name, KeyType.TEXT, WriteMode.CREATE);
            Arrays.stream(keys).forEach(set::add);
            set.finish();
            writer.commit();
        }
    }
}
