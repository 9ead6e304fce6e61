package io.fairseek.tools.bench.row;

/** Says that a row cannot be measured here, and why. */
public final class SkippedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SkippedException(String reason) {
        super(reason);
    }
}
