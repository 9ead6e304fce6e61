package io.fairseek.tools.service;

import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the inputs that fuzzing starts from, among which it leaves each fault that it finds. */
class KeyListFuzzingTest {
    static List<Path> inputs() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/fuzz/KeyListFuzzing"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void anInputIsReadOrRefused(Path file) {
        assertThatNoException().isThrownBy(() -> KeyListFuzzing.fuzzerTestOneInput(Files.readAllBytes(file)));
    }
}
