package io.fairseek.query.field;

import io.fairseek.index.table.FieldLayer;
import io.fairseek.index.table.Gather;
import io.fairseek.index.table.Sketch;
import io.fairseek.index.table.Zones;
import io.fairseek.query.value.Ranges;
import io.fairseek.store.block.Batch;
import java.util.Arrays;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** A condition on one field in one layer, as a test of its codes, its zones and the ranks of its keys. Safe to share. */
public final class CodeTest {
    /** What a bin or a zone says about its keys. */
    enum Verdict {
        NONE,
        SOME,
        ALL
    }

    private final FieldLayer values;
    private final Ranges codes;
    private final @Nullable LongPredicate further;
    private final Zones zones;

    // Where the codes are one range and there is no further test: its start, and how many codes follow that.
    private final boolean plain;
    private final long low;
    private final long span;

    /** Accepts those of {@code codes}, of which there is at least one, that also pass any {@code further} test. */
    public CodeTest(FieldLayer values, Ranges codes, @Nullable LongPredicate further) {
        this.values = values;
        this.codes = codes;
        this.further = further;
        this.zones = values.zones();
        this.plain = codes.size() == 1 && further == null;
        this.low = codes.low(0);
        this.span = codes.high(codes.size() - 1) - low;
    }

    FieldLayer values() {
        return values;
    }

    private boolean accepts(long code) {
        boolean within = Long.compareUnsigned(code - low, span) <= 0;
        return plain ? within : within && codes.contains(code) && (further == null || further.test(code));
    }

    /** Returns whether a value of the key at {@code rank} satisfies the condition. */
    boolean acceptsRank(long rank) {
        for (long at = values.start(rank), end = values.start(rank + 1); at < end; at++) {
            if (accepts(values.codes().get(at))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Copies down to index {@code kept} those numbers of the tail that pass, or if not {@code keep} the others, and
     * returns the end of what it copied. Each number is a rank plus {@code origin}.
     */
    int sift(Batch batch, int from, long origin, int kept, boolean keep) {
        long[] keys = batch.keys;
        if (values.hasSeveral() || from == batch.size) {
            for (int i = from; i < batch.size; i++) {
                keys[kept] = keys[i];
                kept += acceptsRank(keys[i] - origin) == keep ? 1 : 0;
            }
            return kept;
        }
        // All the codes are fetched before any is tested, so that their cache misses overlap.
        try (Batch fetched = batch.scratch().batch()) {
            long[] found = fetched.reserve(batch.size - from);
            Gather.ascending(values.pages(), values.codes(), keys, from, batch.size, origin, found);
            for (int i = from; i < batch.size; i++) {
                keys[kept] = keys[i];
                kept += accepts(found[i - from]) == keep ? 1 : 0;
            }
        }
        return kept;
    }

    /** Judges the keys of the zones from {@code first} to {@code last}, which is the same zone or the next. */
    Verdict judgeZones(long first, long last) {
        long least = Math.min(zones.least(first), zones.least(last));
        long greatest = Math.max(zones.greatest(first), zones.greatest(last));
        int range = codes.firstReaching(least);
        if (range == codes.size() || codes.low(range) > greatest) {
            return Verdict.NONE;
        }
        return further == null && codes.low(range) <= least && greatest <= codes.high(range)
                ? Verdict.ALL
                : Verdict.SOME;
    }

    /** Judges each bin of the sketch. */
    Verdict[] judgeBins() {
        Verdict[] verdicts = new Verdict[Sketch.BINS + 1];
        Arrays.fill(verdicts, Verdict.NONE);
        for (int i = 0; i < codes.size(); i++) {
            int first = values.bin(codes.low(i));
            int last = values.bin(codes.high(i));
            Arrays.fill(verdicts, first, last + 1, further == null ? Verdict.ALL : Verdict.SOME);
            if (codes.low(i) > 0 && values.bin(codes.low(i) - 1) == first) {
                verdicts[first] = Verdict.SOME;
            }
            if (values.bin(codes.high(i) + 1) == last) {
                verdicts[last] = Verdict.SOME;
            }
        }
        return verdicts;
    }
}
