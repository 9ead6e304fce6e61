package io.fairseek.index.write;

import static io.fairseek.index.KeyType.INT64;
import static io.fairseek.index.KeyType.TEXT;
import static io.fairseek.index.KeyType.UINT64;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fairseek.index.BuildOptions;
import io.fairseek.index.NameExistsException;
import io.fairseek.index.RelationSchema;
import io.fairseek.index.WriteMode;
import io.fairseek.index.commit.Snapshot;
import io.fairseek.index.set.SetFormat;
import io.fairseek.store.LimitException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreWriterTest {
    private static final BuildOptions TINY = BuildOptions.defaults().memory(4096);

    @TempDir
    Path folder;

    @Test
    void aFirstBuildThatIsNotCommittedLeavesNothing() {
        try (StoreWriter writer = StoreWriter.open(folder.resolve("deep/store"))) {
            writer.set("a", INT64, WriteMode.CREATE).add(1).finish();
            writer.set("b", INT64, WriteMode.CREATE).add(1);
        }
        assertThat(folder).isEmptyDirectory();
        assertThatThrownBy(() -> Snapshot.open(folder.resolve("deep/store"))).hasMessageContaining("no such store");
    }

    @Test
    void foreignFilesAreNeitherAdoptedNorRemoved() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.segment"), "mine");
        for (Path path : List.of(folder, notes)) {
            assertThatThrownBy(() -> StoreWriter.open(path)).hasMessageContaining("not a store");
            assertThatThrownBy(() -> Snapshot.open(path)).hasMessageContaining("not a store");
        }
        assertThat(Stores.files(folder)).containsExactly(notes);

        Path store = folder.resolve("store");
        Stores.commitSet(store, "a", WriteMode.CREATE, 1);
        Path moved = Files.move(notes, store.resolve("notes.segment"));
        Stores.commitSet(store, "a", WriteMode.REPLACE, 2);
        assertThat(moved).hasContent("mine");
    }

    @Test
    void anExistingNameNeedsAModeAndTheSameKindAndKeyType() {
        try (StoreWriter writer = Stores.open(folder)) {
            writer.set("a", INT64, WriteMode.CREATE).add(1).finish();
            assertThatThrownBy(() -> writer.set("a", INT64, WriteMode.CREATE)).isInstanceOf(NameExistsException.class);
            assertThatThrownBy(() -> writer.set("a", TEXT, WriteMode.APPEND)).hasMessageContaining("int64 keys");
            assertThatThrownBy(() -> writer.relation("a", RelationSchema.of(INT64), WriteMode.APPEND))
                    .hasMessageContaining("is a set");
            assertThatThrownBy(() -> writer.drop("b")).hasMessageContaining("nothing named b");
            writer.set("a", TEXT, WriteMode.REPLACE).add("x").finish();
            writer.commit();
        }
        assertThat(Stores.verifiedContents(folder)).isEqualTo(Map.of("a", Set.of("x")));
    }

    @Test
    void aBuildThatStopsHalfwayIsNeverCommitted() {
        try (StoreWriter writer = Stores.open(folder, TINY)) {
            SetBuilder builder = writer.set("a", INT64, WriteMode.CREATE).add(1);
            assertThatThrownBy(writer::commit).hasMessageContaining("must be finished");
            assertThatThrownBy(() -> builder.add(new Random(1).longs(5000).toArray()))
                    .isInstanceOf(LimitException.class);
            assertThatThrownBy(builder::finish).isInstanceOf(IllegalStateException.class);
            writer.commit();
        }
        assertThat(Stores.verifiedContents(folder)).isEmpty();
    }

    @Test
    void sortedInputNeedsNoSpillAndLateKeysLeaveNoWaste() {
        long[] keys = LongStream.range(0, 100_000).map(i -> i * 100).toArray();
        try (StoreWriter writer = Stores.open(folder, TINY)) {
            assertThat(writer.set("a", INT64, WriteMode.CREATE)
                            .add(keys)
                            .add(7)
                            .add(100)
                            .finish())
                    .isEqualTo(100_001);
            writer.commit();
        }
        assertThat(Stores.verifiedContents(folder).get("a").containsAll(List.of(0L, 7L, 100L)))
                .isTrue();
        assertThat(Stores.read(folder, Snapshot::bytes)).isLessThan(210_000);
    }

    @Test
    void unsignedKeysAreStoredInUnsignedOrder() {
        try (StoreWriter writer = Stores.open(folder)) {
            writer.set("a", UINT64, WriteMode.CREATE).add(-1).add(0).finish();
            writer.commit();
        }
        List<Long> stored = new ArrayList<>();
        Snapshot snapshot = Snapshot.open(folder);
        SetFormat.forEachKey(snapshot.find("a").layers(), stored::add);
        snapshot.release();
        assertThat(stored).containsExactly(Long.MIN_VALUE, Long.MAX_VALUE);
    }

    @Test
    void manyTinySetsShareOneSegmentAtAFewBytesEach() {
        try (StoreWriter writer = Stores.open(folder)) {
            for (int i = 0; i < 10_000; i++) {
                writer.set("s" + i, INT64, WriteMode.CREATE)
                        .add(i)
                        .add(i + 1)
                        .add(i + 2)
                        .finish();
            }
            writer.commit();
        }
        assertThat(Stores.segments(folder)).hasSize(1);
        assertThat(Stores.read(folder, Snapshot::bytes)).isLessThan(10_000 * 22);
    }

    @Test
    void smallAndLargeBuildsOfOneCommitAgreeOnTextIds() {
        try (StoreWriter writer = Stores.open(folder)) {
            writer.set("a", TEXT, WriteMode.CREATE).add("k7").add("z").finish();
            writer.set("b", TEXT, WriteMode.CREATE).add("z").add("").finish();
            SetBuilder large = writer.set("c", TEXT, WriteMode.CREATE);
            IntStream.range(0, 5000).forEach(i -> large.add("k" + i));
            large.finish();
            writer.set("d", TEXT, WriteMode.CREATE).add("k8").add("").finish();
            writer.commit();
        }
        assertThat(Stores.<Long>read(folder, snapshot -> snapshot.textKeys().size()))
                .isEqualTo(5002);
        assertThat(Stores.verifiedContents(folder))
                .containsEntry("a", Set.of("k7", "z"))
                .containsEntry("b", Set.of("", "z"))
                .containsEntry("d", Set.of("k8", ""));
    }

    @Test
    void compactionFreesTheTextThatNothingUsesAndKeepsTheOtherIds() throws IOException {
        try (StoreWriter writer = Stores.open(folder)) {
            writer.set("a", TEXT, WriteMode.CREATE)
                    .add("a secret")
                    .add("kept")
                    .add("my secret")
                    .add("x")
                    .finish();
            writer.relation("r", RelationSchema.of(INT64, TEXT), WriteMode.CREATE)
                    .key(1)
                    .key("x")
                    .finish();
            writer.deleteFromSet("a").add("a secret").add("my secret").add("x").finish();
            writer.compact();
            writer.commit();
            assertThat(Files.readString(Stores.segments(folder).getFirst(), StandardCharsets.ISO_8859_1))
                    .doesNotContain("secret");
            writer.set("a", TEXT, WriteMode.APPEND).add("my secret").finish();
            writer.commit();
        }
        List<Long> ids = Stores.read(
                folder,
                snapshot -> Stream.of("a secret", "kept", "x", "my secret")
                        .map(snapshot.textKeys()::id)
                        .toList());
        assertThat(ids).containsExactly(-1L, 1L, 3L, 4L);
        assertThat(Stores.verifiedContents(folder))
                .isEqualTo(Map.of("a", Set.of("kept", "my secret"), "r", Set.of(List.of(1L, "x"))));
    }

    @Test
    void aThousandAppendsLeaveAFewSegmentsAndSpareTheLargeOne() {
        Random random = new Random(1);
        Stores.commitSet(folder, "a", WriteMode.CREATE, random.longs(200_000).toArray());
        Path large = Stores.segments(folder).getFirst();
        try (StoreWriter writer = Stores.open(folder)) {
            for (int i = 0; i < 1000; i++) {
                writer.set("a", INT64, WriteMode.APPEND)
                        .add(random.longs(20).toArray())
                        .finish();
                writer.commit();
                assertThat(Stores.segments(folder)).hasSizeLessThanOrEqualTo(5).contains(large);
            }
            writer.drop("a");
            writer.compact();
            writer.commit();
        }
        assertThat(Stores.read(folder, Snapshot::bytes)).isLessThan(200);
    }

    @Test
    void anInterruptedThreadStillWritesAndReads() {
        Thread.currentThread().interrupt();
        try (StoreWriter writer = StoreWriter.open(folder, TINY.spillTo(folder))) {
            SetBuilder builder = writer.set("a", TEXT, WriteMode.CREATE);
            IntStream.range(0, 10_000).forEach(i -> builder.add("k" + i));
            builder.finish();
            writer.commit();
            assertThat(Stores.verifiedContents(folder).get("a")).hasSize(10_000);
        } finally {
            assertThat(Thread.interrupted()).as("the interrupt is kept").isTrue();
        }
    }
}
