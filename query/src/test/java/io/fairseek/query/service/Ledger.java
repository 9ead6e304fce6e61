package io.fairseek.query.service;

import static io.fairseek.index.KeyType.INT64;
import static io.fairseek.index.KeyType.TEXT;
import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.RelationSchema;
import io.fairseek.index.TableSchema;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.RelationBuilder;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.index.write.TableBuilder;
import io.fairseek.query.Rows;
import io.fairseek.query.Store;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;

/** A history in which every commit changes every kind of name, and its number says what the whole store must hold. */
final class Ledger {
    private static final int ACCOUNTS = 40;
    private static final int KEPT_COMMITS = 8;
    private static final TableSchema SCHEMA = TableSchema.keyed(INT64, new Field("commit", FieldType.INT));

    private Ledger() {}

    /** Makes the commit with {@code number}, counted from 0. Every seventh is also a compaction. */
    static void commit(StoreWriter writer, long number) {
        writer.set("newest", INT64, WriteMode.REPLACE).add(number).finish();
        writer.set("recent", INT64, WriteMode.APPEND)
                .add(keys(number).toArray())
                .finish();
        writer.deleteFromSet("recent")
                .add(keys(number - KEPT_COMMITS).toArray())
                .finish();
        writer.set("label", TEXT, WriteMode.REPLACE).add("commit " + number).finish();
        TableBuilder accounts = writer.table("accounts", SCHEMA, WriteMode.UPSERT);
        LongStream.range(0, ACCOUNTS).forEach(key -> accounts.row(key).put("commit", number));
        accounts.finish();
        RelationBuilder steps = writer.relation("step", RelationSchema.of(INT64, INT64), WriteMode.APPEND);
        steps.add(number - 1, number).finish();
        if (number % 7 == 6) {
            writer.compact();
        }
        writer.commit();
    }

    static long newest(Store store) {
        return store.query("newest").first(1)[0];
    }

    /** Checks a store that nobody refreshes meanwhile, and returns the number of its commit. */
    static long check(Store store) {
        long number = newest(store);
        checkOneRun(store);
        assertThat(store.query("label").keyText(store.query("label").first(1)[0]))
                .isEqualTo("commit " + number);
        assertThat(store.rules("r(-1). r(y) :- r(x), step(x, y).").count()).isEqualTo(number + 2);
        try (Rows groups = store.query("TRUE").groupBy("commit").rows()) {
            assertThat(groups.next()).isTrue();
            assertThat(groups.values()).isEqualTo(List.of(number, (long) ACCOUNTS));
        }
        return number;
    }

    /** Checks that single runs across several names see one whole commit, whichever that is. */
    static void checkOneRun(Store store) {
        long[] keys = store.query("newest OR recent").toArray();
        long number = keys[0];
        LongStream recent = LongStream.rangeClosed(Math.max(0, number - KEPT_COMMITS + 1), number)
                .flatMap(Ledger::keys);
        assertThat(keys)
                .isEqualTo(LongStream.concat(LongStream.of(number), recent.sorted())
                        .toArray());
        assertThat(store.rules("a(k) :- newest(n), step(_, n), accounts.commit(k, n), label(_).")
                        .count())
                .isEqualTo(ACCOUNTS);
    }

    /** These are far above every commit's number, and enough that segments of several sizes stand side by side. */
    private static LongStream keys(long number) {
        return new Random(number).longs(1000, 1L << 40, Long.MAX_VALUE);
    }
}
