package io.fairseek.tools.output;

import java.util.Locale;

/** How a result is written. */
public enum Format {
    TABLE,
    TSV,
    CSV,
    JSONL,
    ROARING,
    ROARING64;

    public boolean isRoaring() {
        return this == ROARING || this == ROARING64;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
