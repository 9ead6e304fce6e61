package io.fairseek.tools.spark.write;

import io.fairseek.index.KeyType;
import java.io.Serializable;
import org.apache.spark.unsafe.types.UTF8String;

/** The key of a row. Keys of one type order as they do in Spark and in a store. */
sealed interface Key extends Comparable<Key>, Serializable {
    /** Reads what {@link #value()} prints as. */
    static Key parse(KeyType type, String spelling) {
        return type == KeyType.TEXT ? new Text(spelling) : new Whole(Long.parseLong(spelling));
    }

    /** Returns a {@code Long} or a {@code String}. */
    Object value();

    record Whole(long number) implements Key {
        @Override
        public Object value() {
            return number;
        }

        @Override
        public int compareTo(Key other) {
            return Long.compare(number, ((Whole) other).number);
        }
    }

    record Text(String value, UTF8String bytes) implements Key {
        Text(String value) {
            this(value, UTF8String.fromString(value));
        }

        @Override
        public int compareTo(Key other) {
            return bytes.binaryCompare(((Text) other).bytes);
        }
    }
}
