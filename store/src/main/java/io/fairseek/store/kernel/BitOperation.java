package io.fairseek.store.kernel;

/** How a source of bits changes a target. */
public enum BitOperation {
    COPY,
    AND,
    OR,
    XOR,
    AND_NOT;

    public long apply(long target, long source) {
        return switch (this) {
            case COPY -> source;
            case AND -> target & source;
            case OR -> target | source;
            case XOR -> target ^ source;
            case AND_NOT -> target & ~source;
        };
    }

    /** Returns whether the target loses its bits where the source has none. */
    public boolean clearsGaps() {
        return this == COPY || this == AND;
    }
}
