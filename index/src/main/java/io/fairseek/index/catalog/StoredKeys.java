package io.fairseek.index.catalog;

import io.fairseek.index.KeyType;

/** Columns hold keys in signed order. An unsigned key is stored with its top bit flipped, and a text key as its id. */
public final class StoredKeys {
    private StoredKeys() {}

    /** Returns the bits to flip to turn an integer key of {@code type} into its stored form, or back. */
    public static long flip(KeyType type) {
        return type == KeyType.UINT64 ? Long.MIN_VALUE : 0;
    }
}
