package io.fairseek.query.value;

import io.fairseek.query.syntax.Condition;
import io.fairseek.query.syntax.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A set of stored numbers, as ascending ranges that include both their ends and do not touch. Immutable. */
public final class Ranges {
    public static final Ranges NONE = new Ranges(new long[0], new long[0]);

    private static final OptionalLong START = OptionalLong.of(Long.MIN_VALUE);
    private static final OptionalLong END = OptionalLong.empty();

    private final long[] lows;
    private final long[] highs;

    private Ranges(long[] lows, long[] highs) {
        this.lows = lows;
        this.highs = highs;
    }

    public static Ranges of(long low, long high) {
        return low > high ? NONE : new Ranges(new long[] {low}, new long[] {high});
    }

    /** Returns the numbers whose values satisfy {@code condition}. For LIKE, it is those that may. */
    public static Ranges of(Condition condition, Ordering ordering) {
        return switch (condition) {
            case Condition.Compare compare -> of(compare, ordering);
            case Condition.Between(Literal low, Literal high) -> upTo(ordering.atLeast(low), ordering.above(high));
            case Condition.In(List<Literal> values) ->
                union(values.stream().map(value -> equalTo(value, ordering)).toList());
            case Condition.Like(Literal.Text pattern) -> ordering.like(pattern);
            case Condition.IsNull _ -> NONE;
        };
    }

    public int size() {
        return lows.length;
    }

    public long low(int index) {
        return lows[index];
    }

    public long high(int index) {
        return highs[index];
    }

    /** Returns how many numbers there are, which the caller knows to fit. */
    public long count() {
        long count = 0;
        for (int i = 0; i < size(); i++) {
            count += highs[i] - lows[i] + 1;
        }
        return count;
    }

    public boolean contains(long number) {
        int index = firstReaching(number);
        return index < size() && lows[index] <= number;
    }

    /** Returns the index of the first range that ends at or above {@code number}, or the size. */
    public int firstReaching(long number) {
        int index = Arrays.binarySearch(highs, number);
        return index < 0 ? -index - 1 : index;
    }

    /** Returns every number, in order. */
    public LongStream numbers() {
        return IntStream.range(0, size()).boxed().flatMapToLong(i -> LongStream.rangeClosed(lows[i], highs[i]));
    }

    /** Returns the numbers that pass {@code test}, which is asked about each. */
    public Ranges filter(LongPredicate test) {
        return union(
                numbers().filter(test).mapToObj(number -> of(number, number)).toList());
    }

    /** Returns the part that lies in {@code low..high}. */
    public Ranges within(long low, long high) {
        List<Ranges> parts = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            parts.add(of(Math.max(low, lows[i]), Math.min(high, highs[i])));
        }
        return union(parts);
    }

    /** Returns every other number. */
    public Ranges complement() {
        List<Ranges> gaps = new ArrayList<>();
        OptionalLong from = START;
        for (int i = 0; i < size(); i++) {
            gaps.add(upTo(from, OptionalLong.of(lows[i])));
            from = highs[i] == Long.MAX_VALUE ? END : OptionalLong.of(highs[i] + 1);
        }
        gaps.add(upTo(from, END));
        return union(gaps);
    }

    private static Ranges of(Condition.Compare compare, Ordering ordering) {
        Literal value = compare.value();
        return switch (compare.comparison()) {
            case EQUAL -> equalTo(value, ordering);
            case UNEQUAL -> equalTo(value, ordering).complement();
            case LESS -> upTo(START, ordering.atLeast(value));
            case AT_MOST -> upTo(START, ordering.above(value));
            case GREATER -> upTo(ordering.above(value), END);
            case AT_LEAST -> upTo(ordering.atLeast(value), END);
        };
    }

    private static Ranges equalTo(Literal value, Ordering ordering) {
        return upTo(ordering.atLeast(value), ordering.above(value));
    }

    /** Returns the numbers from {@code from} up to but not including {@code end}. Empty means past the largest. */
    private static Ranges upTo(OptionalLong from, OptionalLong end) {
        if (from.isEmpty() || end.equals(START)) {
            return NONE;
        }
        return of(from.getAsLong(), end.isEmpty() ? Long.MAX_VALUE : end.getAsLong() - 1);
    }

    /** Joins parts that have at most one range each. */
    private static Ranges union(List<Ranges> parts) {
        List<Ranges> sorted = new ArrayList<>(parts);
        sorted.removeIf(part -> part.size() == 0);
        sorted.sort(Comparator.comparingLong(part -> part.lows[0]));
        long[] lows = new long[sorted.size()];
        long[] highs = new long[sorted.size()];
        int size = 0;
        for (Ranges part : sorted) {
            if (size > 0 && (part.lows[0] <= highs[size - 1] || part.lows[0] - 1 == highs[size - 1])) {
                highs[size - 1] = Math.max(highs[size - 1], part.highs[0]);
            } else {
                lows[size] = part.lows[0];
                highs[size++] = part.highs[0];
            }
        }
        return new Ranges(Arrays.copyOf(lows, size), Arrays.copyOf(highs, size));
    }
}
