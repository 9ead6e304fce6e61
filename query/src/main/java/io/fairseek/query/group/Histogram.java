package io.fairseek.query.group;

import io.fairseek.index.table.FieldLayer;
import io.fairseek.index.table.TableField;
import io.fairseek.index.table.TableLayer;
import io.fairseek.store.block.Scratch;
import io.fairseek.store.block.Window;
import io.fairseek.store.column.ColumnSeek;
import io.fairseek.store.column.PackedLongs;
import io.fairseek.store.file.Layouts;
import io.fairseek.store.kernel.BitOperation;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The dense gear of a {@link Tally}. Where all the fields that it reads have few combinations of values, this counts
 * how many keys of a window have each, straight from the window's bits; groups and aggregates follow from those counts
 * at the end. It reads only a table's oldest layer, and leaves any other key in the window. For one thread.
 */
final class Histogram {
    /** A combination is numbered in 16 bits, so that a {@code long} works on four keys at once. */
    private static final int MOST_COMBINATIONS = 1 << Character.SIZE;

    private static final int LANES = Long.SIZE / Character.SIZE;

    /** With fewer keys in a window, looking up each beats reading the codes of all. */
    private static final int FEWEST_KEYS = Window.KEYS / 16;

    /** The words of a window whose combinations are worked out at once, in 8 KiB. */
    private static final int STRETCH_WORDS = 64;

    /** Takes the id in each field of one combination, and how many keys have it. */
    interface CombinationConsumer {
        void accept(long[] ids, long keys);
    }

    private final List<TableField> fields;
    private final FieldLayer[] oldest;
    private final ColumnSeek keys;
    private final List<ColumnSeek> deletions = new ArrayList<>();

    private final long[] combinations = new long[STRETCH_WORDS * Long.SIZE / LANES];
    private final long[] counts;

    /** Makes an empty histogram of fields that {@linkplain #suits suit} one. */
    Histogram(List<TableField> fields) {
        this.fields = fields;
        this.oldest = fields.stream().map(Histogram::oldest).toArray(FieldLayer[]::new);
        List<TableLayer> layers = fields.getFirst().table().layers();
        this.keys = new ColumnSeek(layers.getFirst().pages(), layers.getFirst().keys());
        layers.stream().skip(1).forEach(layer -> deletions.add(new ColumnSeek(layer.pages(), layer.deleted())));
        int size = 1;
        for (FieldLayer values : oldest) {
            size *= radix(values);
        }
        this.counts = new long[size];
    }

    /** Returns whether the fields have few combinations, and a code for each key of one table's oldest layer. */
    static boolean suits(List<TableField> fields) {
        long room = MOST_COMBINATIONS;
        for (TableField field : fields) {
            if (field.parts().isEmpty()
                    || field.parts().getFirst().level() > 0
                    || !field.table().equals(fields.getFirst().table())
                    || oldest(field).hasSeveral()
                    || oldest(field).header().domain()
                            != field.table().layers().getFirst().keys()) {
                return false;
            }
            room /= oldest(field).distinct() + 1;
        }
        return room > 0 && !fields.isEmpty();
    }

    static boolean isDense(Window window) {
        return window.estimate() >= FEWEST_KEYS;
    }

    /** Counts the keys of {@code window} that have their values in the oldest layer, and takes them out of it. */
    void take(Window window) {
        keys.seek(window.first());
        if (keys.isDone()) {
            return;
        }
        long rank = keys.rank();
        Scratch scratch = window.scratch();
        try (Window held = scratch.window(window.first());
                Window taken = scratch.window(window.first());
                Window byRank = scratch.window(window.first())) {
            keys.paint(held, BitOperation.COPY);
            taken.apply(BitOperation.COPY, held);
            taken.apply(BitOperation.AND, window);
            deletions.forEach(deleted -> deleted.paint(taken, BitOperation.AND_NOT));
            window.apply(BitOperation.AND_NOT, taken);
            int ranks = compress(taken.words, held.words, byRank.words);
            for (int done = 0; done < ranks; done += STRETCH_WORDS * Long.SIZE) {
                int size = Math.min(ranks - done, STRETCH_WORDS * Long.SIZE);
                combine(rank + done, size);
                count(byRank.words, done / Long.SIZE, Math.ceilDiv(size, Long.SIZE));
            }
        }
    }

    void forEach(CombinationConsumer action) {
        long[] ids = new long[oldest.length];
        for (int combination = 0; combination < counts.length; combination++) {
            if (counts[combination] > 0) {
                for (int i = oldest.length - 1, rest = combination; i >= 0; rest /= radix(oldest[i--])) {
                    int code = rest % radix(oldest[i]);
                    ids[i] = code == oldest[i].distinct() ? fields.get(i).noValue() : code;
                }
                action.accept(ids, counts[combination]);
            }
        }
    }

    /** Packs the bits of {@code words} that lie under {@code masks} into {@code out}, and returns how many those are. */
    private static int compress(long[] words, long[] masks, long[] out) {
        Arrays.fill(out, 0);
        int bits = 0;
        for (int i = 0; i < Window.WORDS; i++) {
            // Most tables have every key, and some processors take hundreds of cycles to compress a word.
            long packed = masks[i] == -1L ? words[i] : Long.compress(words[i], masks[i]);
            out[bits / Long.SIZE] |= packed << bits;
            out[(bits / Long.SIZE + 1) % Window.WORDS] |= packed >>> 1 >>> ~bits;
            bits += Long.bitCount(masks[i]);
        }
        return bits;
    }

    /**
     * Numbers the combinations of {@code size} ranks. The last load may take in up to three codes too many, from
     * whatever follows the array. They land in lanes that nothing reads, and carry only into one another.
     */
    private void combine(long rank, int size) {
        int longs = Math.ceilDiv(size, LANES);
        Arrays.fill(combinations, 0, longs, 0);
        for (FieldLayer values : oldest) {
            PackedLongs codes = values.codes();
            codes.check(rank, size);
            if (codes.shift() == 0) {
                appendBytes(values.pages().memory(), codes.offsetOf(rank), radix(values), longs);
            } else {
                appendChars(values.pages().memory(), codes.offsetOf(rank), radix(values), longs);
            }
        }
    }

    private void appendBytes(MemorySegment memory, long at, long radix, int longs) {
        for (int i = 0; i < longs; i++) {
            long four = Integer.toUnsignedLong(memory.get(Layouts.INT, at + (long) i * Integer.BYTES));
            long pairs = (four | four << Character.SIZE) & 0x0000ffff0000ffffL;
            combinations[i] = combinations[i] * radix + ((pairs | pairs << Byte.SIZE) & 0x00ff00ff00ff00ffL);
        }
    }

    private void appendChars(MemorySegment memory, long at, long radix, int longs) {
        for (int i = 0; i < longs; i++) {
            combinations[i] = combinations[i] * radix + memory.get(Layouts.LONG, at + (long) i * Long.BYTES);
        }
    }

    private void count(long[] words, int from, int size) {
        for (int word = 0; word < size; word++) {
            int first = word * (Long.SIZE / LANES);
            for (long rest = words[from + word]; rest != 0; rest &= rest - 1) {
                int bit = Long.numberOfTrailingZeros(rest);
                counts[(char) (combinations[first + (bit >>> 2)] >>> (bit * Character.SIZE))]++;
            }
        }
    }

    private static FieldLayer oldest(TableField field) {
        return field.parts().getFirst().values();
    }

    private static int radix(FieldLayer values) {
        return (int) values.distinct() + 1;
    }
}
