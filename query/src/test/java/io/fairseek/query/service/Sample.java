package io.fairseek.query.service;

import static io.fairseek.index.KeyType.INT64;
import static io.fairseek.index.KeyType.TEXT;

import io.fairseek.index.Duplicates;
import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.RelationSchema;
import io.fairseek.index.TableSchema;
import io.fairseek.index.WeightType;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.RelationBuilder;
import io.fairseek.index.write.SetBuilder;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.index.write.TableBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A seeded store of any size with every structure: sets in each encoding, text keys, a table and relations. */
final class Sample {
    static final TableSchema USERS = TableSchema.keyed(
            INT64,
            new Field("plan", FieldType.TEXT),
            new Field("mail", FieldType.TEXT),
            new Field("age", FieldType.INT),
            new Field("score", FieldType.FLOAT),
            new Field("tag", FieldType.INT));

    private static final RelationSchema ROADS =
            RelationSchema.of(INT64, INT64).weighted(WeightType.INT, Duplicates.MIN);

    private Sample() {}

    /** Builds it in one commit, with about {@code size} keys, rows or tuples under each name. */
    static Path build(Path folder, int size) {
        Random random = new Random(size);
        try (StoreWriter writer = StoreWriter.open(folder)) {
            put(writer, "dense", random.longs(size, 0, 2L * size));
            put(writer, "runs", LongStream.range(0, 2L * size).filter(key -> key % 100 < 60));
            put(writer, "sparse", random.longs(size, 0, 200L * size));
            put(writer, "wide", LongStream.concat(random.longs(size), random.longs(size / 4, 0, size)));
            putTexts(writer.set("mails", TEXT, WriteMode.CREATE), random, size);
            putUsers(writer.table("users", USERS, WriteMode.CREATE), random, LongStream.range(0, size));
            putRoads(writer.relation("road", ROADS, WriteMode.CREATE), random, size, size / 4);
            RelationBuilder owners = writer.relation("owner", RelationSchema.of(TEXT, INT64), WriteMode.CREATE);
            random.ints(size / 2, 0, size)
                    .forEach(user -> owners.key(mail(user)).key(user));
            owners.finish();
            writer.commit();
        }
        return folder;
    }

    /** Builds it, and then changes every kind of name a little, so that a large one has layers and deletions. */
    static Path buildLayered(Path folder, int size) {
        Random random = new Random(-size);
        int few = Math.max(2, size / 50);
        try (StoreWriter writer = StoreWriter.open(build(folder, size))) {
            writer.deleteFromSet("dense")
                    .add(random.longs(few, 0, size).toArray())
                    .finish();
            putTexts(writer.set("mails", TEXT, WriteMode.APPEND), random, few);
            putUsers(writer.table("users", USERS, WriteMode.UPSERT), random, random.longs(few, 0, size));
            putRoads(writer.relation("road", ROADS, WriteMode.APPEND), random, few, size / 4);
            writer.commit();
        }
        return folder;
    }

    static void putUsers(TableBuilder users, Random random, LongStream keys) {
        for (long key : keys.distinct().toArray()) {
            users.row(key).put("plan", "plan" + random.nextInt(4)).put("mail", mail(key));
            users.put("age", random.nextInt(9) == 0 ? null : random.nextInt(90)).put("score", random.nextDouble());
            users.put("tag", random.nextInt(20)).put("tag", random.nextInt(20));
        }
        users.finish();
    }

    /** Returns the files that hold data: the manifest and the segments. */
    static List<Path> files(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !file.endsWith("fairseek.lock"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path largestFile(Path folder) {
        return files(folder).stream()
                .reduce((one, other) -> one.toFile().length() > other.toFile().length() ? one : other)
                .orElseThrow();
    }

    private static void put(StoreWriter writer, String name, LongStream keys) {
        writer.set(name, INT64, WriteMode.CREATE).add(keys.toArray()).finish();
    }

    private static void putTexts(SetBuilder set, Random random, int size) {
        random.ints(size, 0, 2 * size).forEach(user -> set.add(mail(user)));
        set.finish();
    }

    private static void putRoads(RelationBuilder roads, Random random, int size, int towns) {
        for (int i = 0; i < size; i++) {
            int from = random.nextInt(towns);
            roads.add(from, (from + 1 + random.nextInt(12)) % towns).weight(1 + random.nextInt(9));
        }
        roads.finish();
    }

    private static String mail(long user) {
        return "someone.with.a.long.name." + user + "@example.org";
    }
}
