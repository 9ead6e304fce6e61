package io.fairseek.query.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.fairseek.index.write.StoreWriter;
import io.fairseek.query.Keys;
import io.fairseek.query.Query;
import io.fairseek.query.StoppedException;
import io.fairseek.query.Store;
import io.fairseek.store.StorageException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a second JVM can show. */
class OtherProcessTest {
    private static final int KILLS = Integer.getInteger("fairseek.rounds", 2);

    @TempDir
    Path folder;

    @Test
    void aKilledWriterLosesNoCommitAndLeavesNoLockOrLitter() throws IOException, InterruptedException {
        try (StoreWriter writer = StoreWriter.open(folder)) {
            Ledger.commit(writer, 0);
        }
        Random random = new Random(1);
        try (Store store = Store.open(folder)) {
            for (int kill = 0; kill < KILLS; kill++) {
                long reported = killWriter(store, random);
                store.refresh();
                store.verify();
                assertThat(Ledger.check(store)).isBetween(reported, reported + 1);
                StoreWriter.open(folder).close();
                assertThat(Sample.files(folder)).hasSize(1 + store.footprint().segments());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"wide XOR dense", "score < 0.9 AND plan != 'plan0'", "mails"})
    void aStoppedQueryGoesOnInAnotherProcessAfterACompaction(String filter) throws IOException {
        List<String> all = new ArrayList<>();
        List<String> seen = new ArrayList<>();
        StoppedException stopped;
        try (Store store = Store.open(Sample.buildLayered(folder, 6000))) {
            store.query(filter).forEachText(all::add);
            try (Keys keys =
                    store.query(filter).cancelWhen(() -> seen.size() > 20).iterator()) {
                Query spelling = store.query(filter);
                stopped = catchThrowableOfType(
                        StoppedException.class,
                        () -> keys.forEachRemaining((long key) -> seen.add(spelling.keyText(key))));
            }
        }
        try (StoreWriter writer = StoreWriter.open(folder)) {
            writer.compact();
            writer.commit();
        }
        try (BufferedReader rest =
                start(Reader.class, List.of(filter, stopped.resumeText())).inputReader()) {
            rest.lines().forEach(seen::add);
        }
        assertThat(seen).isEqualTo(all);
    }

    /** Follows a writer for a few commits, kills it at a random moment, and returns the last commit that it reported. */
    private long killWriter(Store store, Random random) throws IOException, InterruptedException {
        Process writer = start(Writer.class, List.of());
        try (BufferedReader commits = writer.inputReader()) {
            long reported = 0;
            for (int turns = 2 + random.nextInt(4); turns > 0; turns--) {
                reported = Long.parseLong(commits.readLine());
                store.refresh();
                assertThat(Ledger.check(store)).isGreaterThanOrEqualTo(reported);
            }
            assertThatThrownBy(() -> StoreWriter.open(folder)).isInstanceOf(StorageException.class);
            Thread.sleep(random.nextInt(30));
            writer.toHandle().destroyForcibly();
            writer.waitFor();
            return commits.lines().mapToLong(Long::parseLong).max().orElse(reported);
        } finally {
            writer.destroyForcibly();
        }
    }

    private Process start(Class<?> main, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName(),
                folder.toString()));
        command.addAll(arguments);
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    /** Commits for as long as anyone listens, and prints the number of each commit once it is made. */
    static final class Writer {
        private Writer() {}

        public static void main(String[] arguments) {
            Path folder = Path.of(arguments[0]);
            try (StoreWriter writer = StoreWriter.open(folder);
                    Store store = Store.open(folder)) {
                for (long number = Ledger.newest(store) + 1; !System.out.checkError(); number++) {
                    Ledger.commit(writer, number);
                    System.out.print(number + "\n");
                }
            }
        }
    }

    /** Prints the keys of a filter from a key on. */
    static final class Reader {
        private Reader() {}

        public static void main(String[] arguments) {
            try (Store store = Store.open(Path.of(arguments[0]))) {
                store.query(arguments[1]).from(arguments[2]).forEachText(System.out::println);
            }
        }
    }
}
