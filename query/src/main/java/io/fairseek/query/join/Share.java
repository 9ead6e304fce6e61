package io.fairseek.query.join;

/** A part of a join: the bindings whose first variables have a given prefix, and whose next has a key in a range. */
public final class Share {
    /** All of a join. */
    public static final Share WHOLE = new Share(new long[0], Long.MIN_VALUE, Long.MAX_VALUE);

    private final long[] prefix;
    private final long first;
    private final long last;

    Share(long[] prefix, long first, long last) {
        this.prefix = prefix;
        this.first = first;
        this.last = last;
    }

    /** Returns the deepest variable that is not free to take all its keys. */
    int depth() {
        return prefix.length;
    }

    long low(int depth) {
        return depth < prefix.length ? prefix[depth] : depth == prefix.length ? first : Long.MIN_VALUE;
    }

    long high(int depth) {
        return depth < prefix.length ? prefix[depth] : depth == prefix.length ? last : Long.MAX_VALUE;
    }
}
