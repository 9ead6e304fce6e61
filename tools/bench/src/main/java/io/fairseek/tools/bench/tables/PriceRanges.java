package io.fairseek.tools.bench.tables;

import io.fairseek.tools.bench.peer.DuckDbPeer;
import io.fairseek.tools.bench.row.Candidate;
import io.fairseek.tools.bench.row.Case;
import io.fairseek.tools.bench.row.Consume;
import io.fairseek.tools.bench.row.Lazy;
import io.fairseek.tools.bench.row.Row;
import io.fairseek.tools.bench.row.Setup;
import io.fairseek.tools.bench.row.Target;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.roaringbitmap.BatchIterator;
import org.roaringbitmap.RangeBitmap;
import org.roaringbitmap.RoaringBitmap;

/** Row T2: ranges of lineitem's 933,900 different prices, alone and under a filter that passes one row in 350. */
public final class PriceRanges implements Row {
    private static final String RANGE_BITMAP = "RangeBitmap";
    private static final String[] SELECTIVE = {"quantity = 24", "shipmode = 'AIR'"};

    /** Prices in cents, both ends included, which hold about {@code share} of the rows. */
    private record Range(String share, long low, long high) {
        String text() {
            return "extendedprice BETWEEN " + BigDecimal.valueOf(low, 2) + " AND " + BigDecimal.valueOf(high, 2);
        }
    }

    private static final List<Range> RANGES = List.of(
            new Range("0.1%", 3_000_000, 3_007_400),
            new Range("10%", 3_000_000, 3_740_000),
            new Range("50%", 2_000_000, 5_750_000));

    /** Roaring's index of the prices, and a bitmap for each condition of the filter. */
    private record Bitmaps(RangeBitmap prices, RoaringBitmap first, RoaringBitmap second) {
        static Bitmaps of(Dataset data) {
            long[] cents = data.column("(extendedprice::DECIMAL(18, 2) * 100)::BIGINT", "TRUE")
                    .toArray();
            RangeBitmap.Appender prices =
                    RangeBitmap.appender(LongStream.of(cents).max().orElseThrow());
            LongStream.of(cents).forEach(prices::add);
            return new Bitmaps(prices.build(), matching(data, SELECTIVE[0]), matching(data, SELECTIVE[1]));
        }

        long answer(Range range, boolean filtered, Consume consume) {
            if (!filtered) {
                return consume == Consume.COUNT
                        ? prices.betweenCardinality(range.low, range.high)
                        : sum(prices.between(range.low, range.high));
            }
            RoaringBitmap context = RoaringBitmap.and(first, second);
            return consume == Consume.COUNT
                    ? prices.betweenCardinality(range.low, range.high, context)
                    : sum(prices.between(range.low, range.high, context));
        }

        private static RoaringBitmap matching(Dataset data, String condition) {
            RoaringBitmap rows = RoaringBitmap.bitmapOf(
                    data.column("rowid", condition).mapToInt(Math::toIntExact).toArray());
            rows.runOptimize();
            return rows;
        }

        private static long sum(RoaringBitmap rows) {
            int[] batch = new int[Consume.BATCH];
            long sum = 0;
            for (BatchIterator batches = rows.getBatchIterator(); batches.hasNext(); ) {
                sum += Consume.sum(batch, batches.nextBatch(batch));
            }
            return sum;
        }
    }

    @Override
    public String title() {
        return "Ranges on a column with many values";
    }

    @Override
    public List<Target> targets() {
        return List.of(Target.each(DuckDbPeer.NAME, 2), Target.each(RANGE_BITMAP, 1));
    }

    @Override
    public List<Case> cases(Setup setup) throws Exception {
        Dataset data = Dataset.lineItems(setup);
        Lazy<Bitmaps> bitmaps = new Lazy<>(() -> Bitmaps.of(data));
        List<Case> cases = new ArrayList<>();
        for (boolean filtered : new boolean[] {false, true}) {
            for (Range range : RANGES) {
                for (Consume consume : Consume.values()) {
                    cases.add(of(data, bitmaps, range, filtered, consume));
                }
            }
        }
        return cases;
    }

    private static Case of(Dataset data, Lazy<Bitmaps> bitmaps, Range range, boolean filtered, Consume consume) {
        String filter = range.text() + (filtered ? " AND " + String.join(" AND ", SELECTIVE) : "");
        return Case.of(
                        consume.label(range.share + (filtered ? " under a filter" : " alone")),
                        consume.ours(List.of(data.query(filter))))
                .againstBestOf(DuckDbPeer.NAME, () -> data.duckDbWays(filter, consume))
                .againstBestOf(RANGE_BITMAP, () -> {
                    Bitmaps built = bitmaps.get();
                    return List.of(new Candidate("", () -> built.answer(range, filtered, consume)));
                });
    }
}
