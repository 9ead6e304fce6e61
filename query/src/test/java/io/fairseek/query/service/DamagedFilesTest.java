package io.fairseek.query.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.fairseek.query.Store;
import io.fairseek.store.DamagedStoreException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever has happened to a file, a reader gets the right answer or an error that names the file. */
class DamagedFilesTest {
    private static final int PAGE_BYTES = 1 << 14;

    @TempDir
    Path folder;

    private Map<Question, List<Object>> expected;
    private int rightAnswers;

    @Test
    void eachByteFlippedAndEachLengthCut() throws IOException {
        build(8);
        for (Path path : Sample.files(folder)) {
            byte[] sound = Files.readAllBytes(path);
            try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
                for (int i = sound.length - 1; i >= 0; i--) {
                    overwrite(file, i, (byte) (sound[i] ^ (1 << (i % 8))));
                    assertRightOrNamed(path);
                    overwrite(file, i, sound[i]);
                }
                for (int length = sound.length - 1; length >= 0; length--) {
                    file.setLength(length);
                    assertRightOrNamed(path);
                }
                overwrite(file, 0, sound);
            }
        }
    }

    /** In a larger store most pages are first touched by a query, so one that is read unchecked gives itself away. */
    @Test
    void eachPageScrambled() throws IOException {
        build(5000);
        Random random = new Random(1);
        for (Path path : Sample.files(folder)) {
            byte[] sound = Files.readAllBytes(path);
            try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
                for (int start = 0; start < sound.length; start += PAGE_BYTES) {
                    byte[] noise = new byte[Math.min(PAGE_BYTES, sound.length - start)];
                    random.nextBytes(noise);
                    overwrite(file, start, noise);
                    assertRightOrNamed(path);
                    overwrite(file, 0, sound);
                }
            }
        }
        assertThat(rightAnswers).as("answers that did not need the page").isPositive();
    }

    private void build(int size) {
        try (Store store = Store.open(Sample.buildLayered(folder, size))) {
            expected = Question.answers(store);
        }
    }

    private void assertRightOrNamed(Path file) {
        try (Store store = Store.open(folder)) {
            expected.forEach((question, answer) -> assertRightOrNamed(file, store, question, answer));
            store.verify();
            throw new AssertionError("verify found nothing wrong with " + file);
        } catch (DamagedStoreException damage) {
            assertThat(damage.getMessage()).contains(file.toString());
        }
    }

    private void assertRightOrNamed(Path file, Store store, Question question, List<Object> answer) {
        try {
            question.check(store, answer);
            rightAnswers++;
        } catch (DamagedStoreException damage) {
            assertThat(damage.getMessage()).contains(file.toString());
        }
    }

    private static void overwrite(RandomAccessFile file, long position, byte... bytes) throws IOException {
        file.seek(position);
        file.write(bytes);
    }
}
