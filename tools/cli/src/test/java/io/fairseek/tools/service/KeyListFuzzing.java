package io.fairseek.tools.service;

import io.fairseek.index.KeyType;
import io.fairseek.store.InvalidInputException;
import io.fairseek.tools.input.ReadOptions;
import io.fairseek.tools.input.keys.KeyLists;
import io.fairseek.tools.input.source.Source;
import io.fairseek.tools.input.source.Sources;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;

/** A target for {@code tools/fuzz}: any bytes are a list of keys or a Roaring file, or are refused. */
public final class KeyListFuzzing {
    private static final Path TEMPORARY = Path.of(System.getProperty("java.io.tmpdir"));

    private KeyListFuzzing() {}

    public static void fuzzerTestOneInput(byte[] input) {
        for (KeyType type : KeyType.values()) {
            try (Sources sources = Sources.open(List.of("-"), new ByteArrayInputStream(input), TEMPORARY, _ -> {})) {
                Source source = sources.list().getFirst();
                ReadOptions options = new ReadOptions(_ -> {});
                if (type == KeyType.TEXT) {
                    KeyLists.readText(source, options, _ -> {});
                } else {
                    KeyLists.readIntegers(source, type, options, _ -> {});
                }
            } catch (InvalidInputException _) {
                // A refusal is an answer.
            }
        }
    }
}
