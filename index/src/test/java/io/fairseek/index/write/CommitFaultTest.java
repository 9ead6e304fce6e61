package io.fairseek.index.write;

import static io.fairseek.index.KeyType.INT64;
import static io.fairseek.index.KeyType.TEXT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fairseek.index.BuildOptions;
import io.fairseek.index.RelationSchema;
import io.fairseek.index.WriteMode;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.StorageException;
import io.fairseek.store.file.Disk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommitFaultTest {
    private static final Map<String, Set<Object>> NO_STORE = Map.of();

    /** Enough to fill the segment's buffer, so that a write also fails in the middle of a build. */
    private static final long[] KEYS = new Random(1).longs(9000).toArray();

    enum Job {
        FIRST_BUILD,
        COMMIT,
        COMPACTION
    }

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "FIRST_BUILD,false",
        "FIRST_BUILD,true",
        "COMMIT,false",
        "COMMIT,true",
        "COMPACTION,false",
        "COMPACTION,true"
    })
    void aFaultAtAnyStepLeavesTheOldCommitOrTheNew(Job job, boolean crash) throws IOException {
        Path sound = prepare(job, "sound");
        Map<String, Set<Object>> before = contents(sound);
        FailingDisk counting = new FailingDisk(Integer.MAX_VALUE, false);
        assertThat(run(job, sound, counting)).isTrue();
        Map<String, Set<Object>> after = contents(sound);
        int rename = counting.operations().indexOf("rename");
        assertThat(counting.operations().subList(rename - 2, rename + 2))
                .containsExactly("sync", "sync folder", "rename", "sync folder");

        for (int step = 0; step < counting.operations().size(); step++) {
            Path store = prepare(job, "store" + step);
            FailingDisk disk = new FailingDisk(step, crash);
            boolean committed = run(job, store, disk) || step > rename;
            assertThat(disk.hasFailed()).isTrue();
            if (crash) {
                disk.loseUnsyncedBytes();
            } else if (job == Job.FIRST_BUILD && !committed) {
                assertThat(store).doesNotExist();
            }
            assertThat(contents(store).equals(committed ? after : before))
                    .as("after a fault at step %d of %s", step, counting.operations())
                    .isTrue();
            Stores.commitSet(store, "next", WriteMode.CREATE, 1);
            assertThat(Stores.files(store)).hasSize(2 + Stores.read(store, snapshot -> snapshot.segmentCount()));
        }
    }

    @Test
    void aSegmentWithAFailedWriteCannotBeCommitted() {
        Stores.commitSet(folder, "a", WriteMode.CREATE, 1);
        FailingDisk counting = new FailingDisk(Integer.MAX_VALUE, false);
        try (StoreWriter writer = Stores.open(folder, BuildOptions.defaults(), counting)) {
            writer.set("big", INT64, WriteMode.CREATE).add(KEYS).finish();
        }
        Disk disk = new FailingDisk(counting.operations().indexOf("write"), false);
        try (StoreWriter writer = Stores.open(folder, BuildOptions.defaults(), disk)) {
            writer.set("small", INT64, WriteMode.CREATE).add(1).finish();
            SetBuilder big = writer.set("big", INT64, WriteMode.CREATE).add(KEYS);
            assertThatThrownBy(big::finish).hasMessageContaining("No space left");
            assertThatThrownBy(writer::commit).isInstanceOf(StorageException.class);
        }
        assertThat(contents(folder)).containsOnlyKeys("a");
    }

    private Path prepare(Job job, String name) {
        Path store = folder.resolve(name);
        if (job != Job.FIRST_BUILD) {
            Stores.commitSet(
                    store, "a", WriteMode.CREATE, new Random(2).longs(3000).toArray());
            Stores.commitSet(store, "a", WriteMode.APPEND, 1, 2, 3);
        }
        return store;
    }

    /** Returns whether the commit reported success. */
    private static boolean run(Job job, Path store, Disk disk) {
        try (StoreWriter writer = Stores.open(store, BuildOptions.defaults(), disk)) {
            if (job == Job.COMPACTION) {
                writer.compact();
            } else {
                writer.set("a", INT64, WriteMode.APPEND).add(KEYS).finish();
                writer.relation("e", RelationSchema.of(TEXT), WriteMode.CREATE)
                        .key("x")
                        .finish();
            }
            writer.commit();
            return true;
        } catch (StorageException e) {
            assertThat(e).hasMessageContaining("No space left");
            return false;
        }
    }

    private static Map<String, Set<Object>> contents(Path store) {
        try {
            return Stores.verifiedContents(store);
        } catch (InvalidInputException _) {
            return NO_STORE;
        }
    }
}
