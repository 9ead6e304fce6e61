package io.fairseek.store.file;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * What a manifest knows about a segment.
 *
 * @param id a random number that names the file and seeds its checksums
 * @param bytes the length of the file
 */
public record SegmentFile(long id, long bytes) implements Serializable {
    private static final String ENDING = ".segment";
    private static final int DIGITS = 16;

    /** Returns where the segment with {@code id} lies in a store's {@code folder}. */
    static Path path(Path folder, long id) {
        return folder.resolve(HexFormat.of().toHexDigits(id).concat(ENDING));
    }

    /** Returns whether {@code file} is named as segments are. */
    static boolean isSegment(Path file) {
        String name = file.getFileName().toString();
        boolean matches = name.length() == DIGITS + ENDING.length() && name.endsWith(ENDING);
        for (int i = 0; matches && i < DIGITS; i++) {
            matches = HexFormat.isHexDigit(name.charAt(i));
        }
        return matches;
    }
}
