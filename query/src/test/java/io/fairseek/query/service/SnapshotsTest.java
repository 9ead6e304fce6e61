package io.fairseek.query.service;

import static io.fairseek.index.KeyType.INT64;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.fairseek.index.RelationSchema;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.query.FairStream;
import io.fairseek.query.Filter;
import io.fairseek.query.Keys;
import io.fairseek.query.OpenRelation;
import io.fairseek.query.Query;
import io.fairseek.query.Rows;
import io.fairseek.query.Rules;
import io.fairseek.query.Store;
import io.fairseek.query.Tuple;
import io.fairseek.store.Seek;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SnapshotsTest {
    private static final int COMMITS = 15 * Integer.getInteger("fairseek.rounds", 2);
    private static final String ROADS = "r(a, b) :- road(a, b).";

    @TempDir
    Path folder;

    @Test
    @EnabledOnOs(OS.LINUX)
    void readersAWriterAndCompactionTogetherKeepToTheModelAndHoldNoMoreOverTime() throws Exception {
        try (StoreWriter writer = StoreWriter.open(folder)) {
            Ledger.commit(writer, 0);
        }
        try (Store shared = Store.open(folder)) {
            Usage early = churn(shared, COMMITS / 3);
            Usage late = churn(shared, COMMITS);
            System.out.println("After " + COMMITS / 3 + " commits: " + early + ". After " + COMMITS + ": " + late);
            assertThat(late.mappings()).isEqualTo(shared.footprint().segments());
            assertThat(late.handles()).isZero();
            assertThat(late.heap()).isLessThan(early.heap() + (1 << 20));
            assertThat(Sample.files(folder)).hasSize(1 + shared.footprint().segments());
        }
        assertThat(Usage.of(folder).mappings()).isZero();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void runsKeepTheirCommitThroughARefreshAndTheLastUnmapsIt() throws IOException {
        try (Store store = Store.open(Sample.build(folder, 6000))) {
            long[] sparse = store.query("sparse").toArray();
            long roads = store.count("road");
            Keys keys = store.query("sparse").iterator();
            Rows rows = store.query("TRUE").select("mail");
            FairStream<Tuple> tuples = store.rules(ROADS).fairStream();
            try (StoreWriter writer = StoreWriter.open(folder)) {
                List.of("sparse", "users", "road").forEach(writer::drop);
                writer.compact();
                writer.commit();
            }
            assertThat(store.refresh()).isTrue();
            assertThat(store.find("users")).isEmpty();

            assertThat(LongStream.generate(keys::nextLong).limit(sparse.length).toArray())
                    .isEqualTo(sparse);
            keys.close();
            assertThat(rows.next()).isTrue();
            rows.close();
            assertThat(Usage.of(folder).mappings()).isEqualTo(2);
            assertThat(tuples.advance(Long.MAX_VALUE)).hasSize((int) roads);
            assertThat(Usage.of(folder).mappings()).isEqualTo(1);
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aQueryOrProgramThatPassesFromThreadToThreadLetsGoOfExactlyWhatItHeld() throws Exception {
        try (Store store = Store.open(Sample.build(folder, 100))) {
            Query keys = store.query("sparse");
            Rules roads = store.rules(ROADS);
            Callable<List<Long>> counts = () -> List.of(keys.count(), roads.count());
            List<Long> expected = counts.call();
            try (ExecutorService threads =
                    Executors.newThreadPerTaskExecutor(Thread.ofPlatform().factory())) {
                for (int i = 0; i < 40; i++) {
                    assertThat(threads.submit(counts).get()).isEqualTo(expected);
                    assertThat(counts.call()).isEqualTo(expected);
                }
            }
            try (StoreWriter writer = StoreWriter.open(folder)) {
                writer.drop("users");
                writer.compact();
                writer.commit();
            }
            store.refresh();
            assertThat(Usage.of(folder).mappings()).isEqualTo(1);
        }
    }

    @Test
    void whateverCameFromAClosedStoreThrows() {
        Store store = Store.open(Sample.build(folder, 100));
        Keys keys = store.query("sparse").iterator();
        Rows rows = store.query("TRUE").select("mail");
        Seek cursor = store.query("sparse").cursor();
        FairStream<Tuple> tuples = store.rules(ROADS).fairStream();
        OpenRelation road = store.relation("road");
        store.close();
        List<Runnable> uses = List.of(
                () -> keys.advance(1),
                rows::next,
                () -> cursor.seek(5000),
                tuples::step,
                () -> road.root().cursor(),
                store::refresh,
                store::verify);
        for (Runnable use : uses) {
            assertThatIllegalStateException().isThrownBy(use::run).withMessageContaining(folder + " is closed");
        }
    }

    @Test
    void aReaderNeedsNoRightToWriteAndWritesNothing() throws IOException {
        Files.delete(Sample.buildLayered(folder, 100).resolve("fairseek.lock"));
        FileTime untouched = FileTime.fromMillis(0);
        List<Path> paths = new ArrayList<>(Sample.files(folder));
        paths.add(folder);
        for (Path path : paths) {
            assertThat(Files.setLastModifiedTime(path, untouched).toFile().setReadOnly())
                    .isTrue();
        }
        try (Store store = Store.open(folder)) {
            assertThat(Question.answers(store)).hasSize(Question.values().length);
            assertThat(store.refresh()).isFalse();
            store.verify();
        } finally {
            assertThat(folder.toFile().setWritable(true)).isTrue();
        }
        for (Path path : paths) {
            assertThat(Files.getLastModifiedTime(path)).isEqualTo(untouched);
        }
    }

    @Test
    void namesWithSlashesAndDotsNeverBecomePaths() {
        Path inner = folder.resolve("store");
        List<String> names = List.of(".", "..", "../up", folder + "/root", "a/b", "a\\b", "a.b", "fairseek.manifest");
        try (StoreWriter writer = StoreWriter.open(inner)) {
            for (String name : names) {
                writer.set(name, INT64, WriteMode.CREATE)
                        .add(names.indexOf(name))
                        .finish();
                Sample.putUsers(
                        writer.table(name + "/..", Sample.USERS, WriteMode.CREATE), new Random(1), LongStream.of(7));
                writer.relation(name + "/.", RelationSchema.of(INT64), WriteMode.CREATE)
                        .key(9)
                        .finish();
            }
            writer.commit();
        }
        try (Store store = Store.open(inner)) {
            for (String name : names) {
                assertThat(store.query(Filter.set(name)).toArray()).containsExactly(names.indexOf(name));
                assertThat(store.query('"' + name + '"').toArray()).containsExactly(names.indexOf(name));
                assertThat(store.query("TRUE").table(name + "/..").toArray()).containsExactly(7);
                assertThat(store.count(name + "/.")).isOne();
            }
        }
        assertThat(Sample.files(folder)).containsExactly(inner);
        assertThat(Sample.files(inner)).hasSize(2);
    }

    /** Commits up to {@code last} while one thread refreshes a store under another, and a third keeps opening its own. */
    private Usage churn(Store shared, int last) throws Exception {
        AtomicBoolean writing = new AtomicBoolean(true);
        List<Runnable> readers = List.of(
                () -> {
                    shared.refresh();
                    Ledger.check(shared);
                },
                () -> Ledger.checkOneRun(shared),
                () -> {
                    try (Store own = Store.open(folder)) {
                        Ledger.check(own);
                    }
                });
        List<Future<?>> ends = new ArrayList<>();
        try (ExecutorService threads = Executors.newCachedThreadPool();
                StoreWriter writer = StoreWriter.open(folder)) {
            long first = Ledger.newest(shared) + 1;
            readers.forEach(reader -> ends.add(threads.submit(() -> {
                while (writing.get()) {
                    reader.run();
                }
            })));
            try {
                LongStream.rangeClosed(first, last).forEach(number -> Ledger.commit(writer, number));
            } finally {
                writing.set(false);
            }
        }
        for (Future<?> end : ends) {
            end.get();
        }
        shared.refresh();
        assertThat(Ledger.check(shared)).isEqualTo(last);
        return Usage.of(folder);
    }
}
