package io.fairseek.query.bind;

import io.fairseek.index.KeyType;
import io.fairseek.index.text.TextChunk;
import io.fairseek.query.plan.Plan;
import io.fairseek.query.plan.Plans;
import io.fairseek.query.source.IndexedSeek;
import io.fairseek.query.syntax.Condition;
import io.fairseek.query.value.IntegerOrdering;
import io.fairseek.query.value.Ranges;
import io.fairseek.query.value.TextOrdering;
import io.fairseek.query.value.Wildcards;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;

/** Plans conditions on the key itself. */
final class KeyConditions {
    private static final String SUBJECT = "the key";

    private KeyConditions() {}

    /** Returns every possible key that satisfies {@code condition}, whether or not anything stores it. */
    static Plan plan(Condition condition, KeyCodec codec) {
        String label = "key " + condition.spelling();
        if (codec.type() == KeyType.TEXT) {
            List<Plan> chunks = new ArrayList<>();
            codec.texts().chunks().forEach(chunk -> chunks.add(planText(label, condition, chunk)));
            return Plans.or(chunks);
        }
        Ranges keys = Ranges.of(condition, new IntegerOrdering(SUBJECT, codec.type() == KeyType.UINT64, 0));
        if (condition instanceof Condition.In) {
            return listed(label, keys.numbers());
        }
        List<Plan> ranges = new ArrayList<>();
        for (int i = 0; i < keys.size(); i++) {
            ranges.add(new Plan.Range(keys.low(i), keys.high(i), label));
        }
        return Plans.or(ranges);
    }

    private static Plan planText(String label, Condition condition, TextChunk chunk) {
        Ranges ranks = Ranges.of(condition, new TextOrdering(SUBJECT, chunk.dictionary()))
                .within(0, chunk.dictionary().size() - 1);
        if (condition instanceof Condition.In || ranks.size() == 0 || ranks.low(0) == ranks.high(ranks.size() - 1)) {
            return listed(
                    label,
                    ranks.numbers()
                            .map(chunk::id)
                            .filter(test(condition, ranks, chunk))
                            .sorted());
        }
        Plan ids = chunk.isInTextOrder()
                ? new Plan.Range(chunk.id(ranks.low(0)), chunk.id(ranks.high(ranks.size() - 1)), label)
                : new Plan.Range(chunk.firstId(), chunk.endId() - 1, "text keys");
        return new Plan.Where(label, ids, () -> test(condition, ranks, chunk), ids.estimate());
    }

    private static LongPredicate test(Condition condition, Ranges ranks, TextChunk chunk) {
        LongPredicate inRange = id -> ranks.contains(chunk.rank(id));
        if (condition instanceof Condition.Like like) {
            Wildcards pattern = Wildcards.like(like.pattern().value());
            return pattern.isPrefixOnly()
                    ? inRange
                    : inRange.and(id -> pattern.matches(chunk.dictionary().text(chunk.rank(id))));
        }
        return inRange;
    }

    private static Plan listed(String label, LongStream ascending) {
        long[] keys = ascending.toArray();
        return new Plan.Leaf(label, () -> IndexedSeek.of(keys), keys.length, true);
    }
}
