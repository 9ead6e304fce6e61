package io.fairseek.query;

import io.fairseek.query.source.IndexedSeek;
import io.fairseek.query.syntax.Expression;
import io.fairseek.query.syntax.Expression.Operator;
import io.fairseek.query.syntax.FilterParser;
import io.fairseek.query.syntax.Language;
import io.fairseek.query.syntax.Literal;
import io.fairseek.query.syntax.Name;
import io.fairseek.query.syntax.Place;
import io.fairseek.query.syntax.Tokens;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.Seek;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.Supplier;

/**
 * A question about keys, built in Java or parsed from text. Immutable, and not tied to any store.
 *
 * {@snippet :
 * Filter audience = set("buyers").and(field("age").between(25, 34)).except(set("churned"));
 * }
 *
 * <p>Names and values are passed as they are, so nothing needs quoting. Names are looked up when a query first runs.
 * A chain of calls may be as long as you like, but filters nest at most 1,000 deep.
 */
public final class Filter {
    final Expression expression;
    final int depth;

    Filter(Expression expression) {
        this(expression, 0);
    }

    private Filter(Expression expression, int depth) {
        if (depth > Tokens.DEEPEST_NESTING) {
            throw Tokens.tooDeep(Place.NOWHERE);
        }
        this.expression = expression;
        this.depth = depth;
    }

    /**
     * Parses the filter language. Each {@code ?} stands for the next of {@code parameters}, which are numbers, strings,
     * booleans or {@code java.time} dates and times, and are never read as part of the query's text.
     *
     * @throws InvalidInputException with a caret under the mistake
     */
    public static Filter parse(String text, Object... parameters) {
        List<Literal> literals = new ArrayList<>();
        for (Object parameter : parameters) {
            literals.add(Literal.of(parameter));
        }
        Tokens tokens = new Tokens(text, Language.FILTER, literals);
        return new Filter(FilterParser.parse(tokens), tokens.deepest());
    }

    /** Returns the keys of a stored set. */
    public static Filter set(String name) {
        return new Filter(new Expression.Reference(Name.of(name)));
    }

    /** Returns every key of the table. */
    public static Filter everything() {
        return new Filter(new Expression.Constant(true));
    }

    /** Starts a condition on a table's field, given as {@code field} or {@code table.field}. */
    public static Subject field(String name) {
        return new Subject(name);
    }

    /** Starts a condition on the key. */
    public static Subject key() {
        return new Subject("_key");
    }

    /** Returns the keys of an array in strictly ascending signed order, which is read in place and must not change. */
    public static Filter keys(long... keys) {
        IndexedSeek.requireAscending(keys);
        return keys(() -> IndexedSeek.of(keys));
    }

    /**
     * Returns keys that you hold, as in {@code keys(() -> Cursors.of(bitmap))}. The supplier is called at least once
     * for each run and each thread, and must give a fresh cursor every time. Keys are as {@link Query#cursor()}
     * gives them, so text keys are ids, and mean something only in the store that they came from.
     */
    public static Filter keys(Supplier<? extends Seek> cursors) {
        return new Filter(new Expression.External("your cursor", cursors));
    }

    /** Returns the keys in any of the sets whose names match {@code glob}, with its {@code *} and {@code ?}. */
    public static Filter any(String glob) {
        return matching(1, glob);
    }

    /** Returns the keys in any of {@code filters}. */
    public static Filter any(List<Filter> filters) {
        return among(1, filters);
    }

    /** Returns the keys in all of the sets whose names match {@code glob}. */
    public static Filter all(String glob) {
        return matching(Expression.AtLeast.ALL, glob);
    }

    /** Returns the keys in all of {@code filters}. */
    public static Filter all(List<Filter> filters) {
        return among(Expression.AtLeast.ALL, filters);
    }

    /** Returns the keys in at least {@code needed} of the sets whose names match {@code glob}. */
    public static Filter atLeast(int needed, String glob) {
        return matching(positive(needed), glob);
    }

    /** Returns the keys in at least {@code needed} of {@code filters}. */
    public static Filter atLeast(int needed, List<Filter> filters) {
        return among(positive(needed), filters);
    }

    /** Returns the keys for which {@code filter} is false. As in SQL, a comparison with a missing value is neither. */
    public static Filter not(Filter filter) {
        return new Filter(new Expression.Not(filter.expression), filter.depth + 1);
    }

    /** Returns the keys in both. */
    public Filter and(Filter other) {
        return combine(Operator.AND, other);
    }

    /** Returns the keys in either. */
    public Filter or(Filter other) {
        return combine(Operator.OR, other);
    }

    /** Returns the keys in exactly one of the two. */
    public Filter xor(Filter other) {
        return combine(Operator.XOR, other);
    }

    /** Returns the keys in this and not in {@code other}, including those that {@code other} has no value for. */
    public Filter except(Filter other) {
        return combine(Operator.EXCEPT, other);
    }

    /** Returns the keys that also pass {@code test}, which may be called from several threads and twice for a key. */
    public Filter where(LongPredicate test) {
        return new Filter(new Expression.Where(expression, test), depth + 1);
    }

    private Filter combine(Operator operator, Filter other) {
        boolean startsNewChain = expression instanceof Expression.Binary chain
                && (chain.operator() == Operator.AND) != (operator == Operator.AND);
        return new Filter(
                new Expression.Binary(operator, expression, other.expression),
                Math.max(depth + (startsNewChain ? 1 : 0), other.depth + 1));
    }

    private static Filter matching(int needed, String glob) {
        return new Filter(new Expression.AtLeast(needed, List.of(new Expression.Glob(Name.of(glob)))));
    }

    private static Filter among(int needed, List<Filter> filters) {
        return new Filter(
                new Expression.AtLeast(
                        needed,
                        filters.stream().map(filter -> filter.expression).toList()),
                1 + filters.stream().mapToInt(filter -> filter.depth).max().orElse(0));
    }

    private static int positive(int needed) {
        if (needed < 1) {
            throw new IllegalArgumentException("needed must be at least 1, not " + needed);
        }
        return needed;
    }
}
