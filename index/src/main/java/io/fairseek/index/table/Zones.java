package io.fairseek.index.table;

import io.fairseek.store.file.Pages;

/** The least code, the greatest code and the last key of each stretch of a field's ranks. Safe to share. */
public record Zones(Pages pages, long reference) {
    public static final int SHIFT = 12;
    public static final int RANKS = 1 << SHIFT;

    private static final int LEAST = 0;
    private static final int GREATEST = 8;
    private static final int LAST_KEY = 16;
    private static final int ZONE_BYTES = 24;

    public long least(long zone) {
        return pages.getLong(reference + zone * ZONE_BYTES + LEAST);
    }

    /** Returns the greatest code, which is the one for no value if a key of the zone has none. */
    public long greatest(long zone) {
        return pages.getLong(reference + zone * ZONE_BYTES + GREATEST);
    }

    public long lastKey(long zone) {
        return pages.getLong(reference + zone * ZONE_BYTES + LAST_KEY);
    }
}
