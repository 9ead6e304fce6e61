package io.fairseek.index.commit;

import io.fairseek.store.file.SegmentFile;
import java.util.List;

/**
 * Decides which of the newest segments to merge. A segment is rewritten only along with enough others to grow it by a
 * fixed factor, so both the number of segments and the number of times that a byte is copied are logarithmic.
 */
final class MergePolicy {
    /** Segments this small together are always merged: that costs less than the syncs of a commit. */
    private static final long TINY_BYTES = 1 << 14;

    /** Up to this size, copying is cheap beside what another layer costs every query. */
    private static final long SMALL_BYTES = 1 << 24;

    /** A small segment merges with others that reach this part of its size. A large one waits for its equal. */
    private static final int SMALL_RATIO = 4;

    private MergePolicy() {}

    /** Returns the position from which all {@code segments} should become one, or their number if none should. */
    static int firstToMerge(List<SegmentFile> segments) {
        int first = segments.size();
        long total = 0;
        long largest = 0;
        for (int i = segments.size() - 1; i >= 0; i--) {
            total += segments.get(i).bytes();
            largest = Math.max(largest, segments.get(i).bytes());
            long others = total - largest;
            if (others > 0 && (total <= TINY_BYTES || largest <= others * (largest <= SMALL_BYTES ? SMALL_RATIO : 1))) {
                first = i;
            }
        }
        return first;
    }
}
