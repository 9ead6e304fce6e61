package io.fairseek.query.service;

import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the inputs that fuzzing starts from, among which it leaves each fault that it finds. */
class FuzzingTest {
    static List<Path> inputs() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/fuzz"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void anInputIsAnsweredOrRefused(Path file) throws IOException {
        byte[] input = Files.readAllBytes(file);
        assertThatNoException().isThrownBy(() -> {
            switch (file.getParent().getFileName().toString()) {
                case "Filters" -> Fuzzing.Filters.fuzzerTestOneInput(input);
                case "Programs" -> Fuzzing.Programs.fuzzerTestOneInput(input);
                case "Manifests" -> Fuzzing.Manifests.fuzzerTestOneInput(input);
                case "Segments" -> Fuzzing.Segments.fuzzerTestOneInput(input);
                default -> throw new AssertionError("no target reads " + file);
            }
        });
    }
}
