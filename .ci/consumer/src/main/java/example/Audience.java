package example;

import io.fairseek.index.KeyType;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.query.Cursors;
import io.fairseek.query.Filter;
import io.fairseek.query.Store;
import java.nio.file.Path;

/** Builds a store in the folder that it is given, and prints the answer to one query. */
public final class Audience {
    private Audience() {}

    public static void main(String[] arguments) {
        Path folder = Path.of(arguments[0]);
        try (StoreWriter writer = StoreWriter.open(folder)) {
            writer.set("buyers", KeyType.INT64, WriteMode.CREATE).add(new long[] {7, 3, 12, 40}).finish();
            writer.set("churned", KeyType.INT64, WriteMode.CREATE).add(12).finish();
            writer.commit();
        }
        try (Store store = Store.open(folder)) {
            Filter online = Filter.keys(() -> Cursors.of(3, 12, 40));
            System.out.println(store.query(Filter.parse("buyers AND NOT churned").and(online)).toRoaring());
        }
    }
}
