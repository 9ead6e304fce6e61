package io.fairseek.tools.bench.peer;

import io.fairseek.tools.bench.row.Candidate;
import io.fairseek.tools.bench.row.Consume;
import java.util.List;
import java.util.stream.Stream;
import org.roaringbitmap.longlong.ImmutableLongBitmapDataProvider;
import org.roaringbitmap.longlong.Roaring64Bitmap;
import org.roaringbitmap.longlong.Roaring64NavigableMap;

/** The ways that Roaring's two 64-bit classes have to intersect three sets. */
public final class Roaring64Peer {
    private final List<Roaring64Bitmap> tries;
    private final List<Roaring64NavigableMap> maps;

    public Roaring64Peer(long[] first, long[] second, long[] third) {
        tries = Stream.of(first, second, third).map(Roaring64Bitmap::bitmapOf).toList();
        maps = Stream.of(first, second, third)
                .map(Roaring64NavigableMap::bitmapOf)
                .toList();
        tries.forEach(Roaring64Bitmap::runOptimize);
        maps.forEach(Roaring64NavigableMap::runOptimize);
    }

    /** Returns a way for each class. Nearly all the time goes into the first pair, which leaves few keys. */
    public List<Candidate> ways(Consume consume) {
        return List.of(
                new Candidate("Roaring64Bitmap", () -> withTries(consume)),
                new Candidate("Roaring64NavigableMap", () -> withMaps(consume)));
    }

    private long withTries(Consume consume) {
        Roaring64Bitmap common = Roaring64Bitmap.and(tries.get(0), tries.get(1));
        if (consume == Consume.COUNT) {
            return Roaring64Bitmap.andCardinality(common, tries.get(2));
        }
        common.and(tries.get(2));
        return sum(common);
    }

    private long withMaps(Consume consume) {
        Roaring64NavigableMap common = Roaring64NavigableMap.and(maps.get(0), maps.get(1));
        if (consume == Consume.COUNT) {
            return Roaring64NavigableMap.andCardinality(common, maps.get(2));
        }
        common.and(maps.get(2));
        return sum(common);
    }

    private static long sum(ImmutableLongBitmapDataProvider bitmap) {
        long[] sum = {0};
        bitmap.forEach(key -> sum[0] += key);
        return sum[0];
    }
}
