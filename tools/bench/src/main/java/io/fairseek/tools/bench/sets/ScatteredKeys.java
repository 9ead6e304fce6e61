package io.fairseek.tools.bench.sets;

import io.fairseek.index.KeyType;
import io.fairseek.index.WriteMode;
import io.fairseek.query.Query;
import io.fairseek.query.Store;
import io.fairseek.testdata.KeySets;
import io.fairseek.tools.bench.peer.Roaring64Peer;
import io.fairseek.tools.bench.peer.RoaringPeer;
import io.fairseek.tools.bench.row.Case;
import io.fairseek.tools.bench.row.Consume;
import io.fairseek.tools.bench.row.Lazy;
import io.fairseek.tools.bench.row.Row;
import io.fairseek.tools.bench.row.Setup;
import io.fairseek.tools.bench.row.Target;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Row S7: three sets of keys from the whole 64-bit range, as hashes are, with one key in a hundred common to all. */
public final class ScatteredKeys implements Row {
    private static final List<String> NAMES = List.of("a", "b", "c");
    private static final int KEYS = 1_600_000;
    private static final int COMMON = KEYS / 100;

    @Override
    public String title() {
        return "Three sets of random 64-bit keys";
    }

    @Override
    public List<Target> targets() {
        return List.of(Target.each(RoaringPeer.NAME, 20));
    }

    @Override
    public List<Case> cases(Setup setup) throws Exception {
        List<Query> query = List.of(query(setup));
        Lazy<Roaring64Peer> roaring = new Lazy<>(() -> new Roaring64Peer(keys("a"), keys("b"), keys("c")));
        return Stream.of(Consume.values())
                .map(consume -> Case.of(consume.label("a AND b AND c"), consume.ours(query))
                        .againstBestOf(RoaringPeer.NAME, () -> roaring.get().ways(consume)))
                .toList();
    }

    /** Returns the intersection of the three sets. */
    public static Query query(Setup setup) throws Exception {
        Store store = setup.store("scattered", KEYS + " keys, " + COMMON + " in common", writer -> {
            for (String name : NAMES) {
                writer.set(name, KeyType.INT64, WriteMode.CREATE)
                        .add(keys(name))
                        .finish();
            }
        });
        return store.query("a AND b AND c");
    }

    private static long[] keys(String name) {
        LongStream own = new SplittableRandom(NAMES.indexOf(name)).longs(KEYS - COMMON);
        return KeySets.ascending(
                LongStream.concat(own, new SplittableRandom(-1).longs(COMMON)).toArray());
    }
}
