package io.fairseek.query.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fairseek.query.Rules;
import io.fairseek.query.Semirings;
import io.fairseek.query.Store;
import io.fairseek.store.DamagedStoreException;
import io.fairseek.store.FairseekException;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.LimitException;
import io.fairseek.store.NewerFormatException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32C;

/** Jazzer's targets, which {@code tools/fuzz} runs. Each accepts any bytes, and throws only if it has found a fault. */
public final class Fuzzing {
    private static final Duration PATIENCE = Duration.ofMillis(200);
    private static final Store SOUND = Store.open(newSample());

    private Fuzzing() {}

    /** Any text is a filter or is refused, and a filter counts as many keys as it lists. */
    public static final class Filters {
        private Filters() {}

        public static void fuzzerTestOneInput(byte[] input) {
            try {
                String filter = new String(input, UTF_8);
                long count = SOUND.query(filter).timeout(PATIENCE).limit(1000).count();
                if (SOUND.query(filter).first(1000).length != count) {
                    throw new AssertionError("counting and listing disagree");
                }
            } catch (InvalidInputException | LimitException _) {
                // A refusal is an answer.
            }
        }
    }

    /** Any text is a program or is refused, with and without a semiring. */
    public static final class Programs {
        private static final List<Semirings> SEMIRINGS = List.of(Semirings.values());

        private Programs() {}

        public static void fuzzerTestOneInput(byte[] input) {
            try {
                Rules rules = SOUND.rules(new String(input, UTF_8)).timeout(PATIENCE);
                rules.limit(1000).toList();
                rules.semiring(SEMIRINGS.get(input.length % SEMIRINGS.size())).count();
            } catch (InvalidInputException | LimitException _) {
                // A refusal is an answer.
            }
        }
    }

    /** The input is laid over a sound manifest by XOR, or makes it longer, and is given a good checksum. */
    public static final class Manifests {
        private static final Path FILE = newSample().resolve("fairseek.manifest");
        private static final byte[] BYTES = read(FILE);

        private Manifests() {}

        public static void fuzzerTestOneInput(byte[] input) throws IOException {
            byte[] body = Arrays.copyOf(Arrays.copyOf(BYTES, BYTES.length - Integer.BYTES), input.length);
            for (int i = 0; i < input.length; i++) {
                body[i] ^= input[i];
            }
            CRC32C checksum = new CRC32C();
            checksum.update(body);
            ByteBuffer sealed = ByteBuffer.allocate(body.length + Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            Files.write(FILE, sealed.put(body).putInt((int) checksum.getValue()).array());
            verifyAndAsk(FILE.getParent());
        }
    }

    /** Each three bytes of the input are a place in a sound segment's one page and a new byte. Its checksum is mended. */
    public static final class Segments {
        private static final Path FILE = Sample.largestFile(newSample());
        private static final byte[] BYTES = read(FILE);
        private static final int CHECKSUM_AND_TRAILER_BYTES = 28;

        private Segments() {}

        public static void fuzzerTestOneInput(byte[] input) throws IOException {
            int bodyBytes = BYTES.length - CHECKSUM_AND_TRAILER_BYTES;
            ByteBuffer segment = ByteBuffer.wrap(BYTES.clone()).order(ByteOrder.LITTLE_ENDIAN);
            for (ByteBuffer changes = ByteBuffer.wrap(input); changes.remaining() >= 3; ) {
                segment.put(changes.getChar() % bodyBytes, changes.get());
            }
            long id = HexFormat.fromHexDigitsToLong(FILE.getFileName().toString(), 0, 16);
            CRC32C checksum = new CRC32C();
            checksum.update(ByteBuffer.allocate(Long.BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putLong(0, id));
            checksum.update(segment.array(), 0, bodyBytes);
            Files.write(
                    FILE, segment.putInt(bodyBytes, (int) checksum.getValue()).array());
            verifyAndAsk(FILE.getParent());
        }
    }

    /** A store is called damaged, or else it can be read in every way. A name or a type may have changed. */
    private static void verifyAndAsk(Path folder) {
        try (Store store = Store.open(folder)) {
            store.verify();
            for (Question question : Question.values()) {
                try {
                    question.answer(store);
                } catch (FairseekException _) {
                    // A refusal is an answer.
                }
            }
        } catch (DamagedStoreException | NewerFormatException _) {
            // So is this.
        }
    }

    private static Path newSample() {
        try {
            Path folder = Sample.build(Files.createTempDirectory("fairseek-fuzz"), 16);
            folder.toFile().deleteOnExit();
            folder.resolve("fairseek.lock").toFile().deleteOnExit();
            Sample.files(folder).forEach(file -> file.toFile().deleteOnExit());
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
