package io.fairseek.store.file;

import io.fairseek.store.DamagedStoreException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One shard: an ordinary store of one segment, in a folder of its own, with the table's keys in one range.
 *
 * @param number ascends with the keys, and stays when an append replaces the shard
 * @param generation that of the list which the shard was written for
 * @param keys how many it has. Only the sole shard of an empty table has none
 * @param first its least key, as text or in decimal digits
 * @param last its greatest key
 */
public record Shard(long number, long generation, SegmentFile segment, long keys, String first, String last)
        implements Serializable {
    /** Each shard has this many bits of ids for its text keys or row numbers, so that none is in two shards. */
    private static final int ID_BITS = 36;

    private static final Pattern FOLDER = Pattern.compile("shard-\\d+-(\\d{1,18})-\\p{XDigit}{16}");

    /** Returns the id of the first text key, or the first row number, of the shard with {@code number}. */
    public static long firstId(long number) {
        return Math.multiplyExact(number, 1L << ID_BITS);
    }

    /** Returns the generation that a folder was written for, if it is named as shards are. */
    public static OptionalLong generationOf(String folder) {
        Matcher name = FOLDER.matcher(folder);
        return name.matches() ? OptionalLong.of(Long.parseLong(name.group(1))) : OptionalLong.empty();
    }

    /** Returns the name of its folder, which the segment's random id keeps apart from that of any other attempt. */
    public String folder() {
        return "shard-" + number + "-" + generation + "-" + HexFormat.of().toHexDigits(segment.id());
    }

    /** Throws unless the store in {@code folder}, which may be a copy, has exactly this shard's segment. */
    public void confirm(Path folder) {
        if (!Manifest.read(folder).segments().equals(List.of(segment))) {
            throw new DamagedStoreException(folder, "it has changed since the list of shards was written");
        }
    }
}
