package io.fairseek.tools.bench.sets;

import io.fairseek.tools.bench.peer.RoaringPeer;
import io.fairseek.tools.bench.peer.Tree;
import io.fairseek.tools.bench.row.Case;
import io.fairseek.tools.bench.row.Consume;
import io.fairseek.tools.bench.row.Row;
import io.fairseek.tools.bench.row.Setup;
import io.fairseek.tools.bench.row.Target;
import io.fairseek.tools.bench.row.Work;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Row S2: two dense sets intersected, which is all bitmap work. The ratio to a bare scan is the share of bandwidth. */
public final class DensePair implements Row {
    /** Two bitmaps over this range take 128 MiB, which no cache holds. */
    private static final long LARGE_RANGE = 1L << 29;

    private static final List<Tree> BOTH = List.of(Tree.set("half").and(Tree.set("third")));

    @Override
    public String title() {
        return "Two dense sets intersected";
    }

    @Override
    public List<Target> targets() {
        return List.of(Target.each(RoaringPeer.NAME, 0.9));
    }

    @Override
    public List<Case> cases(Setup setup) throws Exception {
        Corpus small = corpus(setup, Generator.RANGE);
        return List.of(
                small.againstRoaring("range 30 million", BOTH, Consume.COUNT)
                        .beside("bare scan", scan(Generator.RANGE)),
                small.againstRoaring("range 30 million", BOTH, Consume.READ),
                corpus(setup, LARGE_RANGE)
                        .againstRoaring("range 537 million", BOTH, Consume.COUNT)
                        .beside("bare scan", scan(LARGE_RANGE)));
    }

    private static Corpus corpus(Setup setup, long range) throws Exception {
        return Corpus.generated(
                setup,
                "dense-" + range,
                Map.of("half", new Generator.Uniform(1, range, 0.5), "third", new Generator.Uniform(2, range, 0.3)));
    }

    /** Reads as many bytes as the two bitmaps have, in a loop that the compiler turns into vector loads. */
    private static Work scan(long range) {
        long[] left = new SplittableRandom(1).longs(range / Long.SIZE).toArray();
        long[] right = left.clone();
        return () -> {
            long folded = 0;
            for (int i = 0; i < left.length; i++) {
                folded ^= left[i] & right[i];
            }
            return folded;
        };
    }
}
