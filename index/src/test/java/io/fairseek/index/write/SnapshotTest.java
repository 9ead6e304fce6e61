package io.fairseek.index.write;

import static io.fairseek.index.KeyType.INT64;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.fairseek.index.WriteMode;
import io.fairseek.index.catalog.Kind;
import io.fairseek.index.catalog.Stored;
import io.fairseek.index.commit.Snapshot;
import io.fairseek.store.file.Pages;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnapshotTest {
    @TempDir
    Path folder;

    @Test
    void aRefreshSharesSegmentsAndTheLastHolderUnmapsThem() {
        Stores.commitSet(
                folder, "a", WriteMode.CREATE, new Random(1).longs(5000).toArray());
        Snapshot first = Snapshot.open(folder);
        assertThat(first.refresh()).isSameAs(first);
        first.release();

        Stores.commitSet(folder, "b", WriteMode.CREATE, 1);
        Snapshot second = first.refresh();
        Pages shared = second.find("a").layers().getFirst().pages();
        assertThat(first.find("a").layers().getFirst().pages()).isSameAs(shared);
        assertThat(first.find("b")).isNull();

        first.release();
        assertThat(first.tryAcquire()).isFalse();
        assertThat(shared.memory().scope().isAlive()).isTrue();
        second.release();
        assertThat(shared.memory().scope().isAlive()).isFalse();
    }

    @Test
    void aSnapshotOutlivesItsFilesUntilItIsClosedByForce() {
        Stores.commitSet(folder, "a", WriteMode.CREATE, 1);
        Snapshot old = Snapshot.open(folder);
        Stores.commitSet(folder, "a", WriteMode.REPLACE, 2);
        Snapshot newer = old.refresh();
        assertThat(Stores.contents(old)).isEqualTo(Map.of("a", Set.of(1L)));
        assertThat(Stores.contents(newer)).isEqualTo(Map.of("a", Set.of(2L)));

        newer.closeAll();
        assertThatIllegalStateException().isThrownBy(() -> old.find("a"));
        assertThatIllegalStateException().isThrownBy(old::verify);
        old.release();
        newer.release();
    }

    @Test
    void aWriterSeesItsOwnChangesBeforeReadersDo() {
        Stores.commitSet(folder, "a", WriteMode.CREATE, 1);
        try (StoreWriter writer = Stores.open(folder)) {
            writer.set("a", INT64, WriteMode.APPEND).add(2).finish();
            Snapshot own = writer.transaction().snapshot();
            assertThat(Stores.contents(own)).isEqualTo(Map.of("a", Set.of(1L, 2L)));
            assertThat(Stores.verifiedContents(folder)).isEqualTo(Map.of("a", Set.of(1L)));
            own.release();
        }
    }

    @Test
    void theListOfTablesLeavesOutThoseDroppedOrReplaced() {
        try (StoreWriter writer = Stores.open(folder)) {
            writer.set("large", INT64, WriteMode.CREATE)
                    .add(new Random(1).longs(5000).toArray())
                    .finish();
            for (String name : List.of("z", "dropped", "replaced", "a")) {
                writer.transaction()
                        .begin(name, Kind.TABLE, INT64, WriteMode.CREATE)
                        .finish(0);
            }
            writer.drop("dropped");
            writer.set("replaced", INT64, WriteMode.REPLACE).finish();
            writer.commit();
        }
        assertThat(Stores.read(folder, Snapshot::tables))
                .extracting(Stored::name)
                .containsExactly("a", "z");
    }

    @Test
    void readersSeeWholeCommitsWhileMergesRemoveFiles() {
        Stores.commitSet(folder, "a", WriteMode.CREATE);
        Stores.commitSet(folder, "b", WriteMode.CREATE);
        CompletableFuture<Void> writing = CompletableFuture.runAsync(() -> {
            try (StoreWriter writer = Stores.open(folder)) {
                for (int i = 0; i < 300; i++) {
                    writer.set("a", INT64, WriteMode.APPEND).add(i).finish();
                    writer.set("b", INT64, WriteMode.APPEND).add(i).finish();
                    writer.commit();
                }
            }
        });
        for (int seen = 0; !writing.isDone(); ) {
            Map<String, Set<Object>> contents = Stores.verifiedContents(folder);
            assertThat(contents.get("a")).isEqualTo(contents.get("b")).hasSizeGreaterThanOrEqualTo(seen);
            seen = contents.get("a").size();
        }
        writing.join();
        assertThat(Stores.verifiedContents(folder).get("a")).hasSize(300);
    }
}
