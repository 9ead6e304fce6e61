package io.fairseek.index.table;

import io.fairseek.store.file.Pages;
import io.fairseek.store.file.Sink;

/**
 * Where the parts of one field lie in one layer. It is stored as these numbers, in this order.
 *
 * @param distinct the number of values. A value's <i>code</i> is its position among them, and this code means none
 * @param values a text dictionary, or the stored numbers less {@code base}, packed
 * @param postings for each code, the reference of the column of keys that have it
 * @param before for each code and one more, how many keys the postings before it hold together
 * @param present the column of keys that have a value
 * @param repeated the column of keys that were given a value more than once, be it the same or another
 * @param domain the ranked column whose ranks index the codes: the layer's keys, or {@code present}
 * @param codes packed, by rank; or if there are {@code starts}, ascending from the start of each rank
 * @param starts 0 unless a key has several values
 * @param sketch a byte for each rank that ascends with the code, or 0 if a key has several values
 * @param zones the reference of the {@link Zones}
 * @param bytes how much of the segment all this takes
 */
public record FieldHeader(
        long distinct,
        long values,
        long base,
        long postings,
        long before,
        long present,
        long repeated,
        long domain,
        long codes,
        long starts,
        long sketch,
        long zones,
        long bytes) {
    private static final int NUMBERS = 13;

    static FieldHeader read(Pages pages, long reference) {
        long[] at = new long[NUMBERS];
        for (int i = 0; i < NUMBERS; i++) {
            at[i] = pages.getLong(reference + (long) i * Long.BYTES);
        }
        return new FieldHeader(
                at[0], at[1], at[2], at[3], at[4], at[5], at[6], at[7], at[8], at[9], at[10], at[11], at[12]);
    }

    /** Writes the header, and returns the field's reference. */
    public long write(Sink sink) {
        return sink.writeHeader(
                distinct, values, base, postings, before, present, repeated, domain, codes, starts, sketch, zones,
                bytes);
    }
}
