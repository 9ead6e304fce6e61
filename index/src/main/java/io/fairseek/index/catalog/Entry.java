package io.fairseek.index.catalog;

import io.fairseek.index.KeyType;

/**
 * What one segment says about one name.
 *
 * @param keyType of a set or a table, or of a relation's first column
 * @param payload a reference into the segment, which the kind's {@link LayerFormat} reads
 * @param bytes how much of the segment the entry takes
 */
public record Entry(Kind kind, KeyType keyType, Marker marker, long payload, long bytes) {
    /** The entry of a name that has been removed. */
    public static final Entry DROPPED = new Entry(Kind.SET, KeyType.INT64, Marker.DROP, 0, 0);

    private static final Kind[] KINDS = Kind.values();
    private static final KeyType[] KEY_TYPES = KeyType.values();
    private static final Marker[] MARKERS = Marker.values();

    /** How an entry stands to those of older segments. The order of the constants is part of the file format. */
    public enum Marker {
        /** Starts the name afresh. */
        BASE,
        /** Changes what they hold. */
        APPEND,
        /** Removes the name. */
        DROP
    }

    static Entry of(long tag, long payload, long bytes) {
        int bits = (int) tag;
        return new Entry(KINDS[bits & 3], KEY_TYPES[bits >> 2 & 3], MARKERS[bits >> 4], payload, bytes);
    }

    /** Returns the kind, the key type and the marker, at two bits each. */
    @SuppressWarnings("EnumOrdinal") // The format fixes the order of all three.
    int tag() {
        return kind.ordinal() | keyType.ordinal() << 2 | marker.ordinal() << 4;
    }
}
