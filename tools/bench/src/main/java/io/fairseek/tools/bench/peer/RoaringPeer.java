package io.fairseek.tools.bench.peer;

import io.fairseek.tools.bench.row.Candidate;
import io.fairseek.tools.bench.row.Consume;
import io.fairseek.tools.bench.row.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.roaringbitmap.BatchIterator;
import org.roaringbitmap.ImmutableBitmapDataProvider;
import org.roaringbitmap.IntIterator;

/** Every way that RoaringBitmap has to answer a tree. */
public final class RoaringPeer {
    public static final String NAME = "Roaring";

    /** The keys of one Roaring container. */
    private static final long CONTAINER = 1 << 16;

    private record Home<B extends ImmutableBitmapDataProvider>(
            String name, Function<String, B> sets, Bitmaps<B> calls) {
        RoaringPlan<B> plan(Tree tree, Strategy strategy) {
            return new RoaringPlan<>(tree, sets, calls, strategy);
        }
    }

    private final List<Home<?>> homes;
    private final int[] batch = new int[Consume.BATCH];

    public RoaringPeer(RoaringSets sets) {
        homes = List.of(
                new Home<>("heap", sets::heap, new HeapBitmaps()),
                new Home<>("mapped", sets::mapped, new MappedBitmaps()));
    }

    /** Returns the ways, among {@code strategies}, to consume each of {@code trees} in turn. */
    public List<Candidate> ways(List<Tree> trees, Consume consume, Set<Strategy> strategies) {
        List<Tree> flat = trees.stream().map(Tree::flattened).toList();
        List<Candidate> ways = new ArrayList<>();
        for (Home<?> home : homes) {
            for (Strategy strategy : strategies) {
                if (flat.stream().anyMatch(strategy::suits)) {
                    List<RoaringPlan<?>> plans = new ArrayList<>();
                    flat.forEach(tree -> plans.add(home.plan(tree, strategy)));
                    ways.addAll(consuming(home.name + ", " + strategy, plans, consume));
                }
            }
        }
        return ways;
    }

    /** Returns the ways to intersect two sets by looking up each key of the {@code small} one. */
    public List<Candidate> lookingUp(String small, String large, Consume consume) {
        List<Candidate> ways = new ArrayList<>();
        for (Home<?> home : homes) {
            ImmutableBitmapDataProvider keys = home.sets.apply(small);
            ImmutableBitmapDataProvider members = home.sets.apply(large);
            ways.add(new Candidate(home.name + ", contains", () -> {
                long[] answer = {0};
                keys.forEach(key -> answer[0] += !members.contains(key) ? 0 : consume == Consume.COUNT ? 1 : key);
                return answer[0];
            }));
        }
        return ways;
    }

    /** Returns the ways to sum the first {@code limit} keys of {@code tree}, which are all below {@code range}. */
    public List<Candidate> first(Tree tree, int limit, long range) {
        List<Candidate> ways = new ArrayList<>();
        for (Home<?> home : homes) {
            RoaringPlan<?> whole = home.plan(tree.flattened(), Strategy.PAIRWISE);
            Supplier<Leapfrog> iterators = Leapfrog.overBitmaps(tree, home.sets);
            ways.add(new Candidate(
                    home.name + ", whole result", () -> sumEach(whole.evaluate().limit(limit))));
            ways.add(new Candidate(
                    home.name + ", iterators", () -> iterators.get().consume(Consume.READ, limit)));
            ways.add(new Candidate(home.name + ", growing ranges", byRanges(home, tree, limit, range)));
        }
        return ways;
    }

    private static <B extends ImmutableBitmapDataProvider> Work byRanges(
            Home<B> home, Tree tree, int limit, long range) {
        RoaringPlan<B> plan = home.plan(tree.flattened(), Strategy.FILTER_FIRST);
        return () -> {
            long sum = 0;
            int wanted = limit;
            for (long from = 0, to = CONTAINER; wanted > 0 && from < range; from = to, to *= 2) {
                IntIterator keys = plan.within(home.calls.range(from, to)).getIntIterator();
                for (; wanted > 0 && keys.hasNext(); wanted--) {
                    sum += keys.next();
                }
            }
            return sum;
        };
    }

    private List<Candidate> consuming(String name, List<RoaringPlan<?>> plans, Consume consume) {
        if (consume == Consume.COUNT) {
            return List.of(Candidate.inTurn(name, plans, plan -> plan::count));
        }
        return List.of(
                Candidate.inTurn(name + ", forEach", plans, plan -> () -> sumEach(plan.evaluate())),
                Candidate.inTurn(name + ", batches", plans, plan -> () -> sumBatches(plan.evaluate())));
    }

    private static long sumEach(ImmutableBitmapDataProvider bitmap) {
        long[] sum = {0};
        bitmap.forEach(key -> sum[0] += key);
        return sum[0];
    }

    private long sumBatches(ImmutableBitmapDataProvider bitmap) {
        long sum = 0;
        for (BatchIterator keys = bitmap.getBatchIterator(); keys.hasNext(); ) {
            sum += Consume.sum(batch, keys.nextBatch(batch));
        }
        return sum;
    }
}
