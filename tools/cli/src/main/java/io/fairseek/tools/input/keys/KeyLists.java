package io.fairseek.tools.input.keys;

import io.fairseek.index.KeyType;
import io.fairseek.tools.input.ReadOptions;
import io.fairseek.tools.input.source.Source;
import io.fairseek.tools.input.source.Text;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Reads the keys of one set, in the order of the file and with its repeats, in one pass and constant memory. */
public final class KeyLists {
    private KeyLists() {}

    /** Reads a list of integers or a Roaring file. {@code type} is {@code INT64} or {@code UINT64}. */
    public static void readIntegers(Source source, KeyType type, ReadOptions options, LongConsumer keys) {
        if (RoaringFile.holds(source)) {
            RoaringFile.read(source, type, keys);
        } else {
            IntegerList.read(new Text(source, options), type, options, keys);
        }
    }

    /** Reads each line that is not blank as a key. */
    public static void readText(Source source, ReadOptions options, Consumer<String> keys) {
        if (RoaringFile.holds(source)) {
            throw source.error(0, "a Roaring file holds integers; pass --key-type int64 or uint64");
        }
        TextList.read(new Text(source, options), options, keys);
    }
}
