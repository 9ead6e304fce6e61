package io.fairseek.query.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.fairseek.query.Store;
import io.fairseek.store.DamagedStoreException;
import io.fairseek.store.LimitException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Pulls the ground from under a thread that asks one question over and over. It may stop, but never be misled. */
@Tag("kernels")
class MidQueryTest {
    /** More rounds give the compiler time for its fastest code, and the races more chances. */
    private static final int ROUNDS = Integer.getInteger("fairseek.rounds", 2);

    @TempDir
    static Path folder;

    private static Map<Question, List<Object>> expected;

    private final Random random = new Random(1);

    private interface Upset {
        void strike(Thread reader) throws IOException;
    }

    @BeforeAll
    static void build() {
        try (Store store = Store.open(Sample.buildLayered(folder, 4000))) {
            expected = Question.answers(store);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFileCutUnderItsMappingIsNamed(Question question) throws Exception {
        assumeTrue(
                ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty(),
                "the JVM can die of a fault in the vector module's own compiled methods");
        Path segment = Sample.largestFile(folder);
        byte[] sound = Files.readAllBytes(segment);
        for (int round = 0; round < ROUNDS; round++) {
            int length = round % 2 == 0 ? random.nextInt(8192) : random.nextInt(sound.length);
            try (Store store = Store.open(folder);
                    RandomAccessFile file = new RandomAccessFile(segment.toFile(), "rw")) {
                assertThat(endOf(question, store, _ -> file.setLength(length)))
                        .isInstanceOf(DamagedStoreException.class)
                        .hasMessageContaining(segment.toString());
                assertThatThrownBy(() -> question.answer(store)).isInstanceOf(DamagedStoreException.class);
            } finally {
                Files.write(segment, sound);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void closingTheStoreEndsTheRunAndAllLaterOnes(Question question) throws Exception {
        for (int round = 0; round < ROUNDS; round++) {
            Store store = Store.open(folder);
            assertThat(endOf(question, store, _ -> store.close()))
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContaining(folder + " is closed");
            assertThatThrownBy(() -> question.answer(store)).hasMessageContaining(folder + " is closed");
        }
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"CURSOR", "TRIE", "NAMES", "SUMMARY"})
    void anInterruptStopsOneQueryAndHarmsNoOther(Question question) throws Exception {
        try (Store store = Store.open(folder)) {
            assertThat(endOf(question, store, Thread::interrupt))
                    .isInstanceOf(LimitException.class)
                    .hasMessageContaining("interrupted");
            question.check(store, expected.get(question));
            store.verify();
        }
    }

    /** Returns what ended the reader, which has had one right answer by the time of the {@code upset}. */
    private Throwable endOf(Question question, Store store, Upset upset) throws Exception {
        CountDownLatch warm = new CountDownLatch(1);
        CompletableFuture<Throwable> end = new CompletableFuture<>();
        Thread reader = Thread.ofPlatform()
                .daemon()
                .uncaughtExceptionHandler((_, failure) -> end.complete(failure))
                .start(() -> {
                    while (!end.isDone()) {
                        question.check(store, expected.get(question));
                        warm.countDown();
                    }
                });
        try {
            assertThat(warm.await(1, TimeUnit.MINUTES)).isTrue();
            LockSupport.parkNanos(random.nextInt(3_000_000));
            upset.strike(reader);
            return end.get(1, TimeUnit.MINUTES);
        } finally {
            end.cancel(false);
        }
    }
}
