package io.fairseek.query.format;

import static io.fairseek.index.KeyType.INT64;
import static io.fairseek.index.KeyType.TEXT;
import static io.fairseek.index.KeyType.UINT64;

import io.fairseek.index.BuildOptions;
import io.fairseek.index.Duplicates;
import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.KeyType;
import io.fairseek.index.RelationSchema;
import io.fairseek.index.TableSchema;
import io.fairseek.index.WeightType;
import io.fairseek.index.WriteMode;
import io.fairseek.index.shard.ShardWriters;
import io.fairseek.index.write.RelationBuilder;
import io.fairseek.index.write.SetBuilder;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.index.write.TableBuilder;
import io.fairseek.store.file.Manifest;
import io.fairseek.store.file.SegmentFile;
import io.fairseek.store.file.Shard;
import io.fairseek.store.file.ShardList;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * What the stores in {@code testdata/stores} hold: every encoding, type and structure. It must never change, since the
 * stores of released formats are never written again. Its {@link #main} writes those of a new format.
 */
final class Specimen {
    static final int USERS = 600;
    static final int SHARD_ROWS = 20;

    /** The users from here on come in a second layer. */
    static final int LATE = 580;

    /** The user that the second layer deletes, and the one whose values it replaces by those of {@link #USERS}. */
    static final int DELETED = 7;

    static final int REPLACED = 11;

    static final TableSchema SCHEMA = TableSchema.keyed(
            INT64,
            new Field("int", FieldType.INT),
            new Field("uint", FieldType.UINT),
            new Field("float", FieldType.FLOAT),
            new Field("decimal", FieldType.DECIMAL, 2),
            new Field("bool", FieldType.BOOL),
            new Field("date", FieldType.DATE),
            new Field("timestamp", FieldType.TIMESTAMP),
            new Field("text", FieldType.TEXT),
            new Field("rare", FieldType.INT),
            new Field("several", FieldType.TEXT),
            new Field("never", FieldType.INT));

    private Specimen() {}

    /** Takes the folder to write the two stores into. */
    public static void main(String[] arguments) throws IOException {
        Path plain = Path.of(arguments[0], "plain");
        try (StoreWriter writer = StoreWriter.open(plain)) {
            writeBase(writer);
            writer.commit();
            writer.drop("retired");
            writer.compact();
            writer.commit();
            writeChanges(writer);
            writer.commit();
        }
        Files.delete(plain.resolve("fairseek.lock"));
        writeShards(Path.of(arguments[0], "sharded"));
    }

    /** Returns the sets of integers that have one layer, by name. */
    static Map<String, long[]> sets() {
        return new TreeMap<>(Map.of(
                "empty", new long[0],
                "bare 16", new long[] {3, 5, 65_535},
                "bare 32", new long[] {3, 70_000, (1L << 32) - 1},
                "bare 64", new long[] {Long.MIN_VALUE, -1, 0, Long.MAX_VALUE},
                "offsets 16", keys(1L << 40, 60_000, key -> key % 601 == 0),
                "offsets 32",
                        LongStream.range(0, 100)
                                .map(i -> (1L << 40) + i * 1_000_003)
                                .toArray(),
                "offsets 64",
                        LongStream.concat(LongStream.range(-9, 0).map(i -> i << 50), LongStream.range(0, 5000))
                                .toArray(),
                "runs", keys(-70_000, 140_000, key -> Math.floorMod(key, 9000) < 700),
                "bitmap", keys(60_000, 10_000, key -> key % 3 > 0)));
    }

    static long keyOf(int user) {
        return 3L * user - 100;
    }

    /** Returns the values of a user in the order of {@link #SCHEMA}, as a query gives them back. */
    static List<@Nullable Object> valuesOf(int user) {
        return Arrays.asList(
                user % 9 == 0 ? null : user * 1_000_003L - 5_000_000,
                BigInteger.TWO.pow(64).subtract(BigInteger.valueOf(1 + user % 5)),
                user == 1 ? Double.NaN : user == 2 ? Double.NEGATIVE_INFINITY : (user - 300) / 8.0,
                BigDecimal.valueOf(user % 300 - 50, 2),
                user % 4 == 0,
                LocalDate.of(1969, 12, 20).plusDays(user % 40),
                LocalDateTime.of(2024, 2, 29, 23, 59).plusNanos(user * 1000L),
                user % 50 == 0 ? "" : "é" + user % 7,
                user % 100 == 3 ? Long.valueOf(user) : null,
                user % 2 == 0 ? List.of("a", "b" + user % 3) : List.of("c"),
                null);
    }

    /** Returns whether the relation {@code edge} has a pair, once both its layers are written. */
    static boolean isEdge(long from, long to) {
        return (from >= 0 && from < 400 && from % 3 > 0) ? to == from + 1 || to == 0 : from == 3 && to == 3;
    }

    private static long[] keys(long first, long range, LongPredicate test) {
        return LongStream.range(first, first + range).filter(test).toArray();
    }

    private static void writeBase(StoreWriter writer) {
        sets().forEach((name, keys) -> create(writer, name, INT64).add(keys).finish());
        create(writer, "unsigned", UINT64)
                .add(new long[] {0, -1, Long.MIN_VALUE})
                .finish();
        create(writer, "changed", INT64).add(new long[] {1, 2, 3}).finish();
        create(writer, "dropped", INT64).add(1).finish();
        create(writer, "retired", TEXT).add("gone").add("zoe").finish();
        create(writer, "people", TEXT).add("zoe").add("ann").add("😀").finish();
        addUsers(writer, WriteMode.CREATE, 0, LATE).finish();

        TableSchema notes = TableSchema.numbered(new Field("n", FieldType.INT));
        writer.table("notes", notes, WriteMode.CREATE)
                .row()
                .put("n", List.of(4, 4))
                .row()
                .finish();
        TableSchema ages = TableSchema.keyed(TEXT, new Field("age", FieldType.INT));
        writer.table("ages", ages, WriteMode.CREATE)
                .row("zoe")
                .put("age", 31)
                .row("bob")
                .put("age", 45)
                .finish();

        RelationBuilder edges = writer.relation("edge", RelationSchema.of(INT64, INT64), WriteMode.CREATE);
        LongStream.range(0, 400)
                .filter(from -> from % 3 > 0)
                .forEach(from -> edges.add(from, from + 1).add(from, 0));
        edges.finish();
        roads(writer, WriteMode.CREATE)
                .key("Bern")
                .key("Thun")
                .weight(28)
                .key("Thun")
                .key("Spiez")
                .weight(11)
                .finish();
        RelationSchema tensor = RelationSchema.of(INT64, UINT64, INT64)
                .weighted(WeightType.FLOAT, Duplicates.SUM)
                .alsoOrderedBy(2, 0, 1);
        writer.relation("tensor", tensor, WriteMode.CREATE)
                .add(1, -1, 9)
                .weight(0.5)
                .add(2, 7, 8)
                .weight(-4.25)
                .finish();
    }

    private static void writeChanges(StoreWriter writer) {
        writer.deleteFromSet("changed").add(2).finish();
        writer.set("changed", INT64, WriteMode.APPEND).add(9).finish();
        writer.set("people", TEXT, WriteMode.APPEND).add("cy").finish();
        writer.drop("dropped");
        writer.deleteFromTable("users").add(keyOf(DELETED)).finish();
        putUser(addUsers(writer, WriteMode.UPSERT, LATE, USERS).row(keyOf(REPLACED)), USERS)
                .finish();
        writer.relation("edge", RelationSchema.of(INT64, INT64), WriteMode.APPEND)
                .add(3, 3)
                .finish();
        roads(writer, WriteMode.APPEND).key("Bern").key("Thun").weight(25).finish();
    }

    private static void writeShards(Path root) throws IOException {
        List<Shard> shards = new ArrayList<>();
        for (int number = 0; number < 2; number++) {
            Path draft = root.resolve("draft");
            int first = number * SHARD_ROWS;
            try (StoreWriter writer = ShardWriters.open(draft, BuildOptions.defaults(), number)) {
                TableBuilder table =
                        writer.table("users", new TableSchema(TEXT, "id", SCHEMA.fields()), WriteMode.CREATE);
                IntStream.range(first, first + SHARD_ROWS).forEach(user -> putUser(table.row(textKeyOf(user)), user));
                table.finish();
                writer.commit();
            }
            Files.delete(draft.resolve("fairseek.lock"));
            SegmentFile segment = Manifest.read(draft).segments().getFirst();
            shards.add(new Shard(number, 1, segment, SHARD_ROWS, textKeyOf(first), textKeyOf(first + SHARD_ROWS - 1)));
            Files.move(draft, root.resolve(shards.getLast().folder()));
        }
        Files.write(root.resolve(ShardList.PREFIX + 1), new ShardList(1, "", shards).encode());
    }

    static String textKeyOf(int user) {
        return "u" + (100 + user);
    }

    private static SetBuilder create(StoreWriter writer, String name, KeyType type) {
        return writer.set(name, type, WriteMode.CREATE);
    }

    private static RelationBuilder roads(StoreWriter writer, WriteMode mode) {
        return writer.relation(
                "road", RelationSchema.of(TEXT, TEXT).symmetric().weighted(WeightType.INT, Duplicates.MIN), mode);
    }

    private static TableBuilder addUsers(StoreWriter writer, WriteMode mode, int from, int to) {
        TableBuilder table = writer.table("users", SCHEMA, mode);
        IntStream.range(from, to).forEach(user -> putUser(table.row(keyOf(user)), user));
        return table;
    }

    private static TableBuilder putUser(TableBuilder row, int user) {
        List<@Nullable Object> values = valuesOf(user);
        for (int i = 0; i < values.size(); i++) {
            row.put(SCHEMA.fields().get(i).name(), values.get(i));
        }
        return row;
    }
}
