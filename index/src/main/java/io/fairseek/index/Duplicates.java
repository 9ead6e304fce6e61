package io.fairseek.index;

/** What becomes of a tuple that is given more than one weight, in one build or by a later append. */
public enum Duplicates {
    /** Equal weights count once, and different ones are an error. */
    REFUSE,
    /** The weights are added. Integer overflow is an error. */
    SUM,
    /** The smallest is kept. */
    MIN,
    /** The largest is kept. */
    MAX
}
