package io.fairseek.index.table;

/**
 * Sorts a field's codes into bins that fit in a byte, so that a range is scanned at a byte for each key and only the
 * bins at its two ends need a look at the code. Where codes fit in a byte, they are their own bins. Otherwise the bins
 * hold about equal numbers of keys.
 */
public final class Sketch {
    /** The number of bins for values, which is also the bin of a key that has none. */
    public static final int BINS = 255;

    private Sketch() {}

    /** Returns whether a field with so many values has no sketch beside its codes. */
    public static boolean isExact(long distinct) {
        return distinct <= BINS;
    }

    /**
     * Returns the bin of a code whose keys are those from {@code start} up to {@code end} of the {@code total} in all
     * the postings. It goes by their middle, so that a very common value has a bin to itself.
     */
    public static int bin(long start, long end, long total) {
        return (int) ((start + end) * BINS / (2 * total));
    }
}
