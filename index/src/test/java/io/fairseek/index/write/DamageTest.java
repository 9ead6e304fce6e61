package io.fairseek.index.write;

import static io.fairseek.index.KeyType.INT64;
import static io.fairseek.index.KeyType.TEXT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fairseek.index.RelationSchema;
import io.fairseek.index.WriteMode;
import io.fairseek.index.catalog.Kind;
import io.fairseek.index.commit.Snapshot;
import io.fairseek.store.DamagedStoreException;
import io.fairseek.store.NewerFormatException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamageTest {
    @TempDir
    Path folder;

    @Test
    void everyFlippedByteAndEveryCutIsNoticedAndNamesItsFile() throws IOException {
        try (StoreWriter writer = Stores.open(folder)) {
            writer.set("a", INT64, WriteMode.CREATE).add(1).add(1L << 40).finish();
            writer.relation("e", RelationSchema.of(TEXT, INT64), WriteMode.CREATE)
                    .key("x")
                    .key(2)
                    .finish();
            writer.commit();
        }
        for (Path file : Stores.files(folder)) {
            byte[] sound = Files.readAllBytes(file);
            for (int i = 0; i < sound.length; i++) {
                byte[] flipped = sound.clone();
                flipped[i] = (byte) (flipped[i] ^ (1 << (i % 8)));
                assertNoticed(Files.write(file, flipped));
                assertNoticed(Files.write(file, Arrays.copyOf(sound, i)));
            }
            Files.write(file, sound);
        }
        assertThat(Stores.verifiedContents(folder)).containsOnlyKeys("a", "e");
    }

    @Test
    void aDamagedPageHarmsOnlyThoseWhoReadIt() throws IOException {
        Path segment = commitLargeSet(folder);
        byte[] bytes = Files.readAllBytes(segment);
        bytes[bytes.length / 2] ^= 1;
        Files.write(segment, bytes);
        assertThat(Stores.<Long>read(folder, snapshot -> snapshot.count(snapshot.find("a"))))
                .isEqualTo(20_000);
        assertThatThrownBy(() -> Stores.read(folder, Stores::contents)).isInstanceOf(DamagedStoreException.class);
        try (StoreWriter writer = Stores.open(folder)) {
            assertThatThrownBy(writer::compact).isInstanceOf(DamagedStoreException.class);
        }
    }

    @Test
    void aSegmentSwappedForItsTwinFromAnotherStoreIsNoticed() throws IOException {
        Path twin = commitLargeSet(folder.resolve("other"));
        Files.copy(twin, commitLargeSet(folder.resolve("store")), StandardCopyOption.REPLACE_EXISTING);
        assertThatThrownBy(() -> Snapshot.open(folder.resolve("store"))).isInstanceOf(DamagedStoreException.class);
    }

    @Test
    void aMissingFileIsDamageAndAWriterLeavesTheRestAlone() throws IOException {
        commitLargeSet(folder);
        for (Path file : new Path[] {Stores.segments(folder).getFirst(), folder.resolve("fairseek.manifest")}) {
            byte[] sound = Files.readAllBytes(file);
            Files.delete(file);
            assertNoticed(file);
            assertThatThrownBy(() -> Stores.open(folder)).isInstanceOf(DamagedStoreException.class);
            Files.write(file, sound);
        }
        assertThat(Stores.verifiedContents(folder)).containsOnlyKeys("a");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5000, 100_000})
    void aFileCutUnderItsMappingIsNamed(int lostBytes) throws IOException {
        Path segment = commitLargeSet(folder);
        Snapshot snapshot = Snapshot.open(folder);
        assertThat(Stores.contents(snapshot).get("a")).hasSize(20_000);
        try (RandomAccessFile file = new RandomAccessFile(segment.toFile(), "rw")) {
            file.setLength(file.length() - lostBytes);
        }
        assertThatThrownBy(snapshot::confirmIntact).hasMessageContaining(segment.toString());
        assertThatThrownBy(snapshot::verify).hasMessageContaining(segment.toString());
        assertThat(snapshot.damaged(new InternalError())).hasMessageContaining(segment.toString());
        snapshot.release();
    }

    @Test
    void verifyNoticesABadStructureUnderGoodChecksums() {
        try (StoreWriter writer = Stores.open(folder)) {
            var draft = writer.transaction().begin("e", Kind.RELATION, INT64, WriteMode.CREATE);
            draft.finish(draft.sink().writeHeader(1, 99));
            writer.commit();
        }
        assertNoticed(Stores.segments(folder).getFirst());
    }

    @Test
    void aNewerFormatIsNotCalledDamage() throws IOException {
        commitLargeSet(folder);
        Path manifest = folder.resolve("fairseek.manifest");
        byte[] bytes = Files.readAllBytes(manifest);
        ByteBuffer fields =
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(8, 2);
        CRC32C checksum = new CRC32C();
        checksum.update(bytes, 0, bytes.length - 4);
        fields.putInt(bytes.length - 4, (int) checksum.getValue());
        Files.write(manifest, bytes);
        assertThatThrownBy(() -> Snapshot.open(folder)).isInstanceOf(NewerFormatException.class);
        assertThatThrownBy(() -> Stores.open(folder)).isInstanceOf(NewerFormatException.class);
    }

    private static Path commitLargeSet(Path store) {
        Stores.commitSet(
                store, "a", WriteMode.CREATE, new Random(1).longs(20_000).toArray());
        return Stores.segments(store).getFirst();
    }

    private void assertNoticed(Path file) {
        assertThatThrownBy(() -> Stores.verifiedContents(folder))
                .isInstanceOf(DamagedStoreException.class)
                .hasMessageContaining(file.toString());
    }
}
