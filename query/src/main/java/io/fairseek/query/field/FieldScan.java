package io.fairseek.query.field;

import io.fairseek.index.table.FieldLayer;
import io.fairseek.index.table.Zones;
import io.fairseek.store.block.Batch;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.block.Window;
import io.fairseek.store.column.ColumnSeek;
import io.fairseek.store.column.Ranks;
import io.fairseek.store.kernel.BitOperation;
import io.fairseek.store.kernel.SortedKeys;
import org.jspecify.annotations.Nullable;

/**
 * The keys with a value that passes a test, found from the codes rather than the postings: one cursor, however many
 * values a range or a list has.
 *
 * <p>It never looks ahead for a match. A seek tests one key, sifting tests only the candidates, and since it is as
 * dense as the table to the eyes of an intersection, any selective input leads it.
 */
public final class FieldScan extends BlockSeek {
    /** How many zones one seek may rule out, which bounds its work. */
    private static final int MOST_ZONES_SKIPPED = 32;

    /** Scanning a window costs about as much as fetching the codes of this many keys. */
    private static final int FEW_CANDIDATES = 1024;

    private final CodeTest test;
    private final FieldLayer values;
    private final ColumnSeek domain;
    private final Ranks ranks;
    private @Nullable RankScanner scanner;

    public FieldScan(CodeTest test) {
        this.test = test;
        this.values = test.values();
        this.domain = new ColumnSeek(values.pages(), values.header().domain());
        this.ranks = values.ranks();
    }

    @Override
    protected void advance(long target) {
        seeks++;
        domain.seek(target);
        if (domain.isDone() || test.acceptsRank(domain.rank())) {
            follow(domain);
            return;
        }
        long first = domain.rank() >>> Zones.SHIFT;
        long end = Math.min(first + MOST_ZONES_SKIPPED, Math.ceilDiv(domain.size(), Zones.RANKS));
        long zone = first;
        while (zone < end && test.judgeZones(zone, zone) == CodeTest.Verdict.NONE) {
            zone++;
        }
        past(zone == first ? domain.key() : values.zones().lastKey(zone - 1));
    }

    @Override
    public long reach(long first, int keys) {
        return domain.reach(Math.max(first, key()), keys);
    }

    @Override
    public int effort(long first) {
        return isDone() || key() > Window.lastOf(first) ? 0 : domain.effort(Math.max(first, key()));
    }

    @Override
    protected void collectBlock(long first, long last, Batch out) {
        domain.seek(first);
        if (domain.isDone()) {
            done();
            return;
        }
        long rank = domain.rank();
        int kept = out.size;
        domain.collect(first, last, out);
        for (int i = kept; i < out.size; i++) {
            out.keys[kept] = out.keys[i];
            kept += test.acceptsRank(rank++) ? 1 : 0;
        }
        out.size = kept;
    }

    @Override
    protected void siftBlock(Batch batch, int from, boolean keep) {
        long[] keys = batch.keys;
        int start = SortedKeys.atLeast(keys, from, batch.size, key());
        int kept = keep ? from : start;
        if (ranks.covers(keys[start], keys[batch.size - 1])) {
            batch.size = test.sift(batch, start, ranks.first(), kept, keep);
            return;
        }
        for (int i = start; i < batch.size; i++) {
            long rank = ranks.of(keys[i]);
            keys[kept] = keys[i];
            kept += (rank != Ranks.ABSENT && test.acceptsRank(rank)) == keep ? 1 : 0;
        }
        batch.size = kept;
    }

    @Override
    protected void paintBlock(Window window, BitOperation operation) {
        if (operation == BitOperation.AND && (values.hasSeveral() || window.estimate() < FEW_CANDIDATES)) {
            super.paintBlock(window, operation);
            return;
        }
        long first = Math.max(window.first(), key());
        try (Window members = window.scratch().window(first)) {
            if (ranks.covers(Window.baseOf(first), window.last())) {
                scanner().scan(Window.baseOf(first) - ranks.first(), Window.KEYS, members);
                members.clearBelow(first);
            } else {
                paintWithGaps(members);
            }
            window.apply(operation, members);
        }
    }

    /** Paints the keys that have codes, scans as many ranks, and deals the bits of the ranks out to the keys. */
    private void paintWithGaps(Window members) {
        domain.seek(members.first());
        long rank = domain.isDone() ? 0 : domain.rank();
        domain.paint(members, BitOperation.COPY);
        try (Window byRank = members.scratch().window(members.first())) {
            long[] bits = byRank.words;
            scanner().scan(rank, members.count(), byRank);
            for (int word = 0, taken = 0; word < Window.WORDS; word++) {
                long keys = members.words[word];
                int at = taken / Long.SIZE;
                long next = bits[at] >>> taken | bits[(at + 1) % Window.WORDS] << 1 << ~taken;
                members.words[word] = keys == -1L ? next : Long.expand(next, keys);
                taken += Long.bitCount(keys);
            }
        }
    }

    private RankScanner scanner() {
        if (scanner == null) {
            scanner = new RankScanner(test);
        }
        return scanner;
    }
}
