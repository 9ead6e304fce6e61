package io.fairseek.index.table;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.text.TextDictionary;
import io.fairseek.store.column.PackedLongs;
import io.fairseek.store.column.Ranks;
import io.fairseek.store.file.Pages;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One field in one layer, read in place as its {@link FieldHeader} describes it. Safe to share. */
public final class FieldLayer {
    private final Pages pages;
    private final FieldHeader header;
    private final @Nullable TextDictionary texts;
    private final PackedLongs numbers;
    private final PackedLongs postings;
    private final PackedLongs before;
    private final PackedLongs codes;
    private final PackedLongs starts;
    private final long factor;

    /** Opens a field whose stored numbers are to be read as {@code factor} times as large. */
    FieldLayer(Pages pages, long reference, Field field, long factor) {
        this.factor = factor;
        this.pages = pages;
        this.header = FieldHeader.read(pages, reference);
        this.texts = field.type() == FieldType.TEXT ? new TextDictionary(pages, header.values()) : null;
        this.numbers = new PackedLongs(pages, header.values());
        this.postings = new PackedLongs(pages, header.postings());
        this.before = new PackedLongs(pages, header.before());
        this.codes = new PackedLongs(pages, header.codes());
        this.starts = new PackedLongs(pages, header.starts());
    }

    public Pages pages() {
        return pages;
    }

    public FieldHeader header() {
        return header;
    }

    /** Returns the number of values, which is also the code of a key that has none. */
    public long distinct() {
        return header.distinct();
    }

    public boolean hasSeveral() {
        return header.starts() != 0;
    }

    /** Returns the values of a text field, whose ranks are its codes. */
    public TextDictionary texts() {
        return Objects.requireNonNull(texts, "the field is not text");
    }

    /** Returns the stored number of a code, in a field that is not text. */
    public long number(long code) {
        return (header.base() + numbers.get(code)) * factor;
    }

    /** Returns the first code whose stored number is at least {@code number}, or {@link #distinct()}. */
    public long atLeast(long number) {
        long low = 0;
        for (long high = distinct(); low < high; ) {
            long middle = (low + high) >>> 1;
            if (number(middle) < number) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns the reference of the column of keys that have {@code code}. */
    public long posting(long code) {
        return postings.get(code);
    }

    /** Returns how many keys the postings of the codes below {@code code} hold together. */
    public long before(long code) {
        return before.get(code);
    }

    /** Returns where the codes of {@code rank} start in {@link #codes()}. They end where those of the next start. */
    public long start(long rank) {
        return hasSeveral() ? starts.get(rank) : rank;
    }

    public PackedLongs codes() {
        return codes;
    }

    /** Returns the bin of the {@link Sketch} that {@code code} falls in. */
    public int bin(long code) {
        if (Sketch.isExact(distinct())) {
            return (int) code;
        }
        return code == distinct() ? Sketch.BINS : Sketch.bin(before(code), before(code + 1), before(distinct()));
    }

    public PackedLongs sketch() {
        return new PackedLongs(pages, header.sketch());
    }

    public Zones zones() {
        return new Zones(pages, header.zones());
    }

    /** Returns a new cursor over the keys whose ranks index the codes. */
    public Ranks ranks() {
        return new Ranks(pages, header.domain());
    }

    /** Puts the {@link #number} of each of the first {@code count} codes into {@code out}. */
    void numbers(long[] someCodes, int count, long[] out) {
        Gather.scattered(pages, numbers, distinct(), someCodes, count, out);
        long base = header.base();
        for (int i = 0; i < count; i++) {
            out[i] += base;
        }
        for (int i = 0; i < count && factor != 1; i++) {
            out[i] *= factor;
        }
    }
}
